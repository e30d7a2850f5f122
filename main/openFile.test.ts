import { expect, test } from 'vitest';
import { decodeFile } from './openFile.ts';

const titled = (...parts: Buffer[]) =>
  Buffer.concat([Buffer.from('{"units": {"length": "m", "force": "N"}, "title": "'), ...parts, Buffer.from('"}')]);

test.each([
  ['Windows-1251', titled(Buffer.of(0xc1, 0xe0, 0xeb, 0xea, 0xe0)), 'Áàëêà'],
  ['UTF-8 with a stray byte', titled(Buffer.from('Träger Stütze Caf'), Buffer.of(0xe9)), 'Caf\ufffd'],
])('a model in %s is read with a warning that quotes the doubtful text', async (_, bytes, quoted) => {
  const { warnings } = await decodeFile('m.json', bytes);
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining(`"${quoted}"`)]);
});

test.each([
  ['Windows-1252', titled(Buffer.from('Größe, Façade à 5 m²', 'latin1'))],
  ['UTF-8', titled(Buffer.from('Балка'))],
])('a model in %s is read without one', async (_, bytes) => {
  expect((await decodeFile('m.json', bytes)).warnings).toEqual([]);
});
