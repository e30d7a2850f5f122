import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decode, encode } from './wire.ts';

test('typed arrays, undefined, numbers that are not finite, maps and sets cross', () => {
  const value = {
    bytes: Uint8Array.of(1, 2, 3),
    part: Float64Array.of(1, Math.PI, -Infinity).subarray(1),
    list: [undefined, Infinity, NaN, null],
    missing: undefined,
    map: new Map([['a', new Set([Int32Array.of(-1)])]]),
  };
  expect(decode(Buffer.concat([Buffer.of(0), encode(value)]).subarray(1))).toStrictEqual(value);
});

test('any key is a name, those that the encoding uses too', () => {
  const text = '{"__proto__":{"$":["number","1"],"__proto__":2},"$":["undefined"],"toJSON":1}';
  expect(JSON.stringify(decode(encode(JSON.parse(text))))).toBe(text);
});

test('any JSON crosses unchanged', () => {
  fc.assert(
    fc.property(
      fc.jsonValue({ stringUnit: 'binary' }),
      (value) => JSON.stringify(decode(encode(value))) === JSON.stringify(value),
    ),
    { seed: 1 },
  );
});
