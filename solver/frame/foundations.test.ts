import { describe, expect, test } from 'vitest';
import { solveModel } from '../testing.ts';
import { relativeError, STEEL } from './testFrames.ts';

const channel = (depth) => ({
  type: 'thinWalled',
  points: { a: [70, depth], b: [0, depth], c: [0, 0], d: [40, 0] },
  walls: ['ab', 'bc', 'cd'].map(([from, to]) => ({ from, to, material: 'steel', thickness: 4 })),
});

const cantilever = (member, restraints, analysis) => ({
  materials: { steel: STEEL },
  sections: { deep: channel(160), shallow: channel(110) },
  nodes: { A: [0, 0, 0], B: [1500, 0, 0] },
  members: { arm: { from: 'A', to: 'B', section: 'deep', ...member } },
  supports: { A: { fix: 'all' } },
  restraints,
  loadCases: { F: [{ type: 'point', member: 'arm', s: 0.2, force: [0, 0, -450] }] },
  analyses: { a: { loads: 'F', ...analysis } },
});
const sheeting = (more) => ({ type: 'continuous', member: 'arm', ...more });

const held = (at, more) => sheeting({ at, fix: ['uy'], ...more });

describe.each(['bernoulli', 'vlasov', 'warping'])(
  'rigid restraints off the axis balance the support, in %s',
  (theory) => {
    test.each([
      ['on one line', {}, { one: held('top') }],
      ['on two lines in turn', {}, { one: held('top', { range: [0.4, 1] }), two: held([0, 0], { range: [0, 0.3] }) }],
      ['on two lines at once', {}, { one: held('top'), two: held('bottom', { range: [0.1, 0.6] }) }],
      ['on a sloping line of a taper', { endSection: 'shallow' }, { one: held([0, 20], { endAt: [0, 100] }) }],
    ])('%s', async (_, form, restraints) => {
      const { a } = (await solveModel(cantilever({ theory, ...form }, restraints, { type: 'static' }))).analyses;
      const sideways = Object.values(a.restraints).reduce((sum, { fy }) => sum + fy, a.reactions.A.fy);
      expect(Math.abs(sideways) / 450).toBeLessThan(1e-4);
    });
  },
);

test('buckling on ever stiffer foundations tends to that on a rigid one', async () => {
  const factor = async (holding) => {
    const restraints = { one: sheeting({ at: [0, 50], ...holding }) };
    return (await solveModel(cantilever({ theory: 'vlasov' }, restraints, { type: 'buckling', modes: 1 }))).analyses.a
      .factors[0];
  };
  const rigid = await factor({ fix: ['uy'] });
  expect(relativeError(await factor({ springs: { uy: 1e6 } }), rigid)).toBeLessThan(1e-2);
  expect(relativeError(await factor({ springs: { uy: 1e8 } }), rigid)).toBeLessThan(2e-4);
});
