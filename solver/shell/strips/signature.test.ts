import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rotate } from '../../../app/geometry/edge.ts';
import type { SignatureResult } from '../../../app/results/shell.ts';
import { box, chain, lippedChannel, roundedChannel, solveSection, STEEL } from '../testSections.ts';

const signature = (section, keys = {}, rest = {}) =>
  solveSection<SignatureResult>(section, { type: 'signature', forces: { N: -1 }, ...keys }, rest);
const rigidity = (t) => (STEEL.E * t ** 3) / (12 * (1 - STEEL.nu ** 2));
// prettier-ignore
const PLATE = chain([[0, 0], [100, 0]], 1);
const HINGES = ['p0', 'p1'].map((point) => ({ point, fix: ['uz'] }));
const ONE_PLATE = (Math.PI ** 2 * rigidity(1)) / 100;

test('a hinged plate has its minimum at k = 4, in square waves, whatever lengths are asked for', async () => {
  for (const halfWavelengths of [undefined, [900, 13]]) {
    const { minima } = await signature(PLATE, { supports: HINGES, halfWavelengths });
    expect(minima[0].factor / ONE_PLATE).toBeCloseTo(4, 2);
    expect(minima[0].halfWavelength).toBeCloseTo(100, 1);
  }
});

test('stiff springs on its edges clamp a plate: k = 6.97', async () => {
  const springs = ['p0', 'p1'].map((point) => ({ point, rx: 1e9 }));
  const { minima } = await signature(PLATE, { supports: HINGES, springs, tolerance: 1e-4 });
  expect(minima[0].factor / ONE_PLATE).toBeCloseTo(6.971, 2);
});

test('strips converge with the fourth power of their width', async () => {
  const error = async (count) => {
    const points = Array.from({ length: count + 1 }, (_, index) => [(100 * index) / count, 0] as [number, number]);
    const supports = ['p0', `p${count}`].map((point) => ({ point, fix: ['uz'] }));
    const { factors } = await signature(chain(points, 1), { supports, mesh: 'asDrawn', halfWavelengths: [100] });
    return factors[0] / ONE_PLATE - 4;
  };
  expect(Math.log2((await error(4)) / (await error(8)))).toBeCloseTo(4, 0);
});

test("a tube keeps Euler's load out to a hundred thousand depths", async () => {
  const halfWavelengths = [1e5, 1e6, 1e7];
  const { factors, minima } = await signature(box(100, 100, 1), { halfWavelengths });
  const euler = (length) => (Math.PI ** 2 * STEEL.E * (2 / 3) * 1e6) / length ** 2;
  factors.forEach((factor, index) => expect(factor / euler(halfWavelengths[index])).toBeCloseTo(1, 3));
  expect(minima).toEqual([]);
});

test('the curve follows neither the place, the turn, the size nor the order of the walls', async () => {
  const [channel, halfWavelengths] = [lippedChannel(), [150, 700, 5000]];
  const forces = { N: -1, My: 40, Mz: 10, B: 500 };
  const reference = await signature(channel, { forces, halfWavelengths });
  const choices = [fc.integer({ min: 0, max: 359 }), fc.constantFrom(1e-3, 1, 40), fc.nat(31)] as const;
  const property = fc.asyncProperty(...choices, async (degrees, scale, flips) => {
    const angle = (degrees * Math.PI) / 180;
    const place = ([y, z]) => rotate([scale * (y + 5000), scale * z], angle);
    const points = Object.fromEntries(Object.entries(channel.points).map(([name, point]) => [name, place(point)]));
    const walls = channel.walls.toReversed().map((wall, index) => ({
      ...wall,
      thickness: 2 * scale,
      ...((flips >> index) & 1 && { from: wall.to, to: wall.from }),
    }));
    const [My, Mz] = rotate([forces.My * scale ** 3, forces.Mz * scale ** 3], angle);
    const { factors, shares } = await signature(
      { ...channel, points, walls },
      {
        forces: { N: -(scale ** 2), My, Mz, B: forces.B * scale ** 4 },
        halfWavelengths: halfWavelengths.map((length) => length * scale),
      },
    );
    factors.forEach((factor, index) => expect(factor / reference.factors[index]).toBeCloseTo(1, 2.7));
    shares!.D.forEach((share, index) => expect(share).toBeCloseTo(reference.shares!.D[index], 2));
  });
  await fc.assert(property, { seed: 1, numRuns: 8 });
});

test.each([
  ['sharp', lippedChannel()],
  ['rounded', roundedChannel(5)],
  ['closed', box(60, 120, 2)],
])('on a %s section, a larger space never buckles later, and a pure mode is all its own', async (_, section) => {
  const halfWavelengths = [120, 700, 5000];
  let before = halfWavelengths.map(() => Infinity);
  for (const space of ['L', 'D+L', 'G+D+L', 'G+D+L+S', 'all']) {
    const { factors } = await signature(section, { space, halfWavelengths });
    factors.forEach((factor, index) => expect(factor).toBeLessThan(1.002 * before[index]));
    before = factors;
  }
  for (const space of ['G', 'D', 'L']) {
    const { shares } = await signature(section, { space, halfWavelengths });
    for (const share of shares![space]) expect(share).toBeGreaterThan(0.999);
  }
});

test.each(['L', 'D'])('a slightly rounded corner leaves the pure %s load as it is', async (space) => {
  const [sharp, rounded] = [await signature(lippedChannel(), { space }), await signature(roundedChannel(1), { space })];
  expect(rounded.minima[0].factor / sharp.minima[0].factor).toBeCloseTo(1, 2);
});

test('what cannot buckle is refused, with the cause', async () => {
  await expect(signature(lippedChannel(), { forces: { N: 1 } })).rejects.toThrow('no wall is in compression');
  await expect(signature(PLATE, { space: 'D' })).rejects.toThrow('the space D is empty');
  await expect(signature(PLATE, { supports: [{ point: 'far', fix: ['uz'] }] })).rejects.toThrow('"far"');
});

test('a foundation and a spring at mid-wave add their closed forms to the load of a strip', async () => {
  const [length, k] = [2000, Math.PI / 2000];
  const load = async (keys) => (await signature(PLATE, { halfWavelengths: [length], ...keys })).factors[0];
  const onBothEdges = (keys) => ['p0', 'p1'].map((point) => ({ point, ...keys }));
  const bare = await load({});
  expect((await load({ springs: onBothEdges({ uz: 1e-6 }) })) - bare).toBeCloseTo(2e-6 / k ** 2, 2);
  expect((await load({ springs: onBothEdges({ uy: 1e-6, angle: 90 }) })) - bare).toBeCloseTo(2e-6 / k ** 2, 2);
  expect((await load({ discreteSprings: onBothEdges({ uz: 1e-3 }) })) - bare).toBeCloseTo(4e-3 / length / k ** 2, 2);
});

test('a slit tube whose edges are tied by constraints buckles as the closed one', async () => {
  // prettier-ignore
  const slit = chain([[0, 0], [60, 0], [60, 120], [0, 120], [0, 0]], 2);
  const constraints = ['ux', 'uy', 'uz', 'rx'].map((dof) => [
    { point: 'p0', [dof]: 1 },
    { point: 'p4', [dof]: -1 },
  ]);
  const keys = { mesh: 'asDrawn', forces: { My: 1 }, halfWavelengths: [100, 1000, 1e5], shares: false };
  const [tied, closed] = [await signature(slit, { ...keys, constraints }), await signature(box(60, 120, 2), keys)];
  tied.factors.forEach((factor, index) => expect(factor / closed.factors[index]).toBeCloseTo(1, 4));
});
