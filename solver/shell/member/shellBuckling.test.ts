import { expect, test } from 'vitest';
import type { ShellBucklingResult, SignatureResult } from '../../../app/results/shell.ts';
import { box, chain, lippedChannel, solveSection, STEEL } from '../testSections.ts';

const shell = (keys = {}, section = lippedChannel()) =>
  solveSection<ShellBucklingResult>(section, { type: 'shellBuckling', length: 600, forces: { N: -1 }, ...keys });

test.each([
  ['all', lippedChannel()],
  ['D', lippedChannel()],
  ['G+S', lippedChannel()],
  ['all', box(60, 120, 2)],
])("a pinned member buckles in the strips' lowest whole wave, in the space %s", async (space, section) => {
  const forces = { N: -1, My: 60, Mz: -15 };
  const halfWavelengths = Array.from({ length: 12 }, (_, index) => 600 / (index + 1));
  const strips = await solveSection<SignatureResult>(section, { type: 'signature', forces, space, halfWavelengths });
  const { factors } = await shell({ forces, space }, section);
  expect(factors[0] / Math.min(...strips.factors)).toBeCloseTo(1, 2);
});

test("clamping the ends of a tube in the space G gives four times Euler's load, with the plates' modulus", async () => {
  const { factors } = await shell({ length: 1000, ends: 'clamped', space: 'G' }, box(20, 20, 1));
  const inertia = (2 / 3) * 20 ** 3 + 40 / 12;
  expect(factors[0] / ((4 * Math.PI ** 2 * STEEL.E * inertia) / (1 - STEEL.nu ** 2) / 1000 ** 2)).toBeCloseTo(1, 2);
});

test('a hole acts alike in its mirror images, and the walls beside it take its load', async () => {
  const one = await shell({ holes: [{ wall: 2, x: [100, 250], s: [90, 170] }] });
  const mirrored = await shell({ holes: [{ wall: 2, x: [350, 500], s: [30, 110] }] });
  expect(mirrored.factors[0] / one.factors[0]).toBeCloseTo(1, 3);
  const netArea = 2 * (390 - 80);
  expect(one.stresses.sigmaX.min).toBeLessThan(-1 / netArea);
});

test('two holes that overlap act as the one that they make', async () => {
  const holes = (...ranges) => ({ holes: ranges.map((x) => ({ wall: 2, x, s: [60, 140] })) });
  const [parts, whole] = [await shell(holes([200, 320], [280, 400])), await shell(holes([200, 400]))];
  expect(parts.factors[0] / whole.factors[0]).toBeCloseTo(1, 2);
});

test('a load on the top flange buckles a beam sooner than one hung from the bottom', async () => {
  const under = async (point) => {
    const keys = { length: 2000, forces: {}, space: 'G', lineLoads: [{ point, force: [0, -1] }] };
    return (await shell(keys)).factors[0];
  };
  expect(await under('p3')).toBeLessThan(0.7 * (await under('p2')));
});

test('holes that sever the member are refused', async () => {
  const holes = [75, 200].flatMap((width, wall) =>
    [wall, wall + 2].map((each) => ({ wall: each, x: [200, 300], s: [0, width] })),
  );
  await expect(shell({ holes }, box(75, 200, 2))).rejects.toThrow('cut the member into pieces');
});

test('a member or a space that would take hours is refused at once', async () => {
  await expect(shell({ length: 1e7 })).rejects.toThrow('shell elements');
  // prettier-ignore
  const tube = chain([[-200, 0], [200, 0]], 1, true);
  const walls = tube.walls.map((wall) => ({ ...wall, bulge: 1 }));
  await expect(shell({ space: 'D', length: 1000 }, { ...tube, walls })).rejects.toThrow('too many shapes');
});
