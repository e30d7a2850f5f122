import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CLAMP, FORKS, STEEL } from '../frame/testFrames.ts';
import { solveModel } from '../testing.ts';
import { BAR, BAR_MASS, cantilever, SPAN, worstError, type BeamChanges } from './testBeams.ts';

const ALL = ['fem', 'exact', 'dfe'];
const TWO = ['fem', 'exact'];

async function solveBy(methods: string[], changes: BeamChanges, keys: object = {}) {
  const analyses = methods.map((method) => [method, { type: 'modal', modes: 5, method, loadSteps: 0, ...keys }]);
  const results = await solveModel(cantilever(Object.fromEntries(analyses), changes));
  expect(results.warnings).toEqual([]);
  return methods.map((method) => results.analyses[method]);
}

const loaded = (...loads: object[]) => ({ loadCases: { P: loads } });
const thrust = (force: number) => loaded({ type: 'node', node: 'B', force: [-force, 0, 0] });
const EULER = (Math.PI ** 2 * STEEL.E * BAR.Iz) / SPAN ** 2;
const restrained = (restraint: object) => ({ restraints: { r: { member: 'beam', ...restraint } } });

describe('the methods agree on', () => {
  const cases: [string, string[], BeamChanges, object?][] = [
    ['an offset shear centre and axis', ALL, { member: { section: 'unsymmetric', reference: [10, 40], roll: 25 } }],
    ['a taper', ALL, { member: { section: 'deep', endSection: 'shallow' } }],
    ['a taper that warps', TWO, { member: { section: 'deep', endSection: 'shallow', theory: 'warping' } }],
    ['an arc', TWO, { member: { theory: 'timoshenko', path: { type: 'arc', through: [600, 300, 0] } } }],
    ['a pretwist', TWO, { member: { pretwist: 70 } }],
    ['shear lag', TWO, { member: { section: 'deep', theory: 'shearLag' } }],
    ['distortion', TWO, { member: { section: 'deep', theory: 'distortion', distortionModes: 1 } }],
    ['an eccentric added mass', ALL, { member: { addedMass: { perLength: 2e-5, at: [30, 40] } } }],
    [
      'hinges, offsets and springs',
      ALL,
      {
        member: { releases: { to: ['ry'] }, offsets: { to: [-50, 0, 80] } },
        supports: { ...CLAMP, B: { fix: ['rx', 'ry'], springs: { uz: 300, uy: 40 } } },
        masses: { B: { mass: 0.004, inertia: [10, 20, 30] } },
      },
    ],
    ['a prop within the span', ALL, restrained({ type: 'point', s: 0.63, at: [0, 25], fix: ['uy'] })],
    ['a foundation', TWO, restrained({ type: 'continuous', range: [0.2, 0.9], springs: { uz: 0.5 } })],
    ['a free member', ALL, { supports: {}, member: { section: 'unsymmetric' } }, { modes: 9 }],
    [
      'weights as masses',
      ALL,
      loaded(
        { type: 'point', member: 'beam', s: 0.4, force: [0, 0, -80], at: [20, 0] },
        { type: 'line', member: 'beam', range: [0.5, 1], force: [0, 0, -0.1], endForce: [0, 0, -0.3] },
      ),
      { massLoads: 'P' },
    ],
    [
      'an eccentric thrust',
      TWO,
      {
        member: { section: 'unsymmetric', theory: 'warping' },
        supports: FORKS,
        ...loaded({ type: 'point', member: 'beam', s: 1, force: [-1e6, 0, 0], at: [15, 60] }),
      },
      { preload: 'P' },
    ],
    [
      'a preload that varies along the member',
      ALL,
      loaded({ type: 'line', member: 'beam', force: [-20, 0, -30], at: [0, 25] }),
      { preload: 'P' },
    ],
    ['an end moment', ALL, loaded({ type: 'node', node: 'B', moment: [5e6, 2e7, 0] }), { preload: 'P' }],
  ];
  test.each(cases.map(([title, methods, changes, keys]) => ({ title, methods, changes, keys })))(
    '$title',
    async ({ methods, changes, keys }) => {
      const [fem, ...others] = await solveBy(methods, changes, keys);
      const sumAlongZ = ({ modes }: any) => modes.reduce((sum: number, mode: any) => sum + mode.effectiveMass.uz, 0);
      for (const other of others) {
        expect(worstError(other.frequencies, fem.frequencies)).toBeLessThan(1e-4);
        expect(Math.abs(sumAlongZ(other) - sumAlongZ(fem)) / fem.totalMass.uz).toBeLessThan(2e-3);
        expect(worstError(Object.values(other.totalMass), Object.values(fem.totalMass))).toBeLessThan(1e-6);
        expect(other.modes.map(({ kind }: any) => kind)).toEqual(fem.modes.map(({ kind }: any) => kind));
      }
    },
  );
});

test.each(ALL)('%s: frequencies depend neither on the direction of a member nor on a cut in it', async (method) => {
  const member = { section: 'unsymmetric', theory: 'bernoulli' };
  const [{ frequencies }] = await solveBy([method], { member });
  const angle = fc.integer({ min: -80, max: 80 }).map((degrees) => (degrees * Math.PI) / 180);
  await fc.assert(
    fc.asyncProperty(angle, angle, fc.integer({ min: 1, max: 99 }), async (a, b, percent) => {
      const tip = [Math.cos(a) * Math.cos(b), Math.sin(a) * Math.cos(b), Math.sin(b)].map((part) => SPAN * part);
      const [turned] = await solveBy([method], {
        member,
        nodes: { B: tip, C: tip.map((part) => (part * percent) / 100), A: [0, 0, 0] },
        members: { far: { from: 'C', to: 'B', ...member }, near: { from: 'A', to: 'C', ...member } },
      });
      expect(worstError(turned.frequencies, frequencies)).toBeLessThan(1e-4);
    }),
    { seed: 7, numRuns: 4 },
  );
});

test.each([2, 3, 4])(
  'exact keeps its digits where %i equal parts of a member resonate by themselves',
  async (parts) => {
    const spring = (s: number) => ({ member: 'beam', type: 'point', s, springs: { rx: 1e6 } });
    const restraints = Object.fromEntries([1, 2, 3].slice(0, parts - 1).map((cut) => [`r${cut}`, spring(cut / parts)]));
    const [result] = await solveBy(['exact'], { supports: FORKS, restraints }, { modes: 40, rotaryInertia: false });
    const first = (Math.PI / 2 / SPAN ** 2) * Math.sqrt((STEEL.E * BAR.Iz) / BAR_MASS);
    for (let waves = 1; waves <= 12; waves++)
      expect(Math.min(...result.frequencies.map((f: number) => Math.abs(f / first / waves ** 2 - 1)))).toBeLessThan(
        1e-10,
      );
    expect(result.errorEstimate).toBeLessThan(1e-6);
  },
);

test('exact finds the repeated modes of a clamped square bar, which move no node', async () => {
  const changes = { sections: { bar: { ...BAR, Iz: BAR.Iy } }, supports: { A: { fix: 'all' }, B: { fix: 'all' } } };
  const [{ frequencies, unknowns, modes, totalMass }] = await solveBy(['exact'], changes, {
    modes: 4,
    rotaryInertia: false,
  });
  const of = (root: number) => ((root / SPAN) ** 2 * Math.sqrt((STEEL.E * BAR.Iy) / BAR_MASS)) / (2 * Math.PI);
  const [first, second] = [4.730040744862704, 7.853204624095838].map(of);
  expect(unknowns).toBe(0);
  expect(worstError(frequencies, [first, first, second, second])).toBeLessThan(1e-9);
  expect(modes[0].effectiveMass.uy / totalMass.uy).toBeCloseTo(0.6903, 4);
  expect(modes[1].effectiveMass.uz / totalMass.uz).toBeCloseTo(0.6903, 4);
});

test('one dynamic finite element is exact without coupling, and converges from above with it', async () => {
  const lowest = async (section: string, method: string, keys: object = {}) => {
    const analysis = { type: 'modal', modes: 1, method, ...keys };
    return (await solveModel(cantilever({ analysis }, { member: { section } }))).analyses.analysis.frequencies[0];
  };
  expect((await lowest('bar', 'dfe', { elements: 1 })) / (await lowest('bar', 'exact'))).toBeCloseTo(1, 9);
  const exact = await lowest('unsymmetric', 'exact');
  const errors = [];
  for (const elements of [12, 24]) errors.push((await lowest('unsymmetric', 'dfe', { elements })) / exact - 1);
  expect(errors[1]).toBeGreaterThan(1e-9);
  expect(errors[0] / errors[1]).toBeCloseTo(4, 0);
});

test.each(ALL)('%s: a stub that costs digits gives the right frequencies or a warning', async (method) => {
  const solve = (stub: number, nodes: object, members?: object) =>
    solveModel(
      cantilever(
        { a: { type: 'modal', method, modes: 2 } },
        { nodes: { A: [0, 0, 0], B: [6000 + stub, 0, 0], ...nodes }, ...(members && { members }) },
      ),
    );
  const member = { section: 'bar', theory: 'bernoulli' };
  for (const stub of [0.3, 1]) {
    const whole = await solve(stub, {});
    const cut = await solve(
      stub,
      { C: [6000, 0, 0] },
      { a: { from: 'A', to: 'C', ...member }, b: { from: 'C', to: 'B', ...member } },
    );
    const allowed = cut.warnings.length > 0 ? Infinity : 1e-4;
    expect(worstError(cut.analyses.a.frequencies, whole.analyses.a.frequencies)).toBeLessThan(allowed);
  }
});

describe('under load', () => {
  test.each(ALL)('%s: the square of the frequency of a strut falls in a line to buckling', async (method) => {
    const keys = { preload: 'P', modes: 2, loadSteps: 4 };
    const [{ criticalFactor, loadCurve }] = await solveBy([method], { supports: FORKS, ...thrust(EULER / 4) }, keys);
    expect(criticalFactor).toBeCloseTo(4, 3);
    expect(loadCurve.factors.at(-1)).toBe(criticalFactor);
    loadCurve.factors.forEach((factor: number, step: number) =>
      expect((loadCurve.frequencies[step][0] / loadCurve.frequencies[0][0]) ** 2).toBeCloseTo(1 - factor / 4, 3),
    );
  });

  test.each(ALL)('%s: a preload beyond buckling is refused with the critical factor', async (method) => {
    const solving = solveBy([method], { supports: FORKS, ...thrust(2 * EULER) }, { preload: 'P' });
    await expect(solving).rejects.toThrow(/preload is beyond buckling.*0\.500/);
  });
});

describe('masses', () => {
  test('a cantilever has its mass, its centre and the effective masses of the textbooks', async () => {
    const [{ totalMass, centreOfMass, modes }] = await solveBy(['fem'], {}, { rotaryInertia: false });
    expect(totalMass.uz / (BAR_MASS * SPAN)).toBeCloseTo(1, 10);
    expect(centreOfMass[0]).toBeCloseTo(SPAN / 2, 6);
    expect(modes.slice(0, 2).map(({ kind }: any) => kind)).toEqual(['bending about z', 'bending about y']);
    expect(modes[0].effectiveMass.uy / totalMass.uy).toBeCloseTo(0.6131, 4);
    expect(modes[2].effectiveMass.uy / totalMass.uy).toBeCloseTo(0.1883, 4);
  });

  test.each(ALL)('%s: a weight on a massless cantilever has three modes, and says so', async (method) => {
    const { analyses, warnings } = await solveModel(
      cantilever(
        { a: { type: 'modal', method, massLoads: 'P' } },
        {
          materials: { steel: { ...STEEL, density: 0 } },
          ...loaded({ type: 'node', node: 'B', force: [0, 0, -980.665] }),
        },
      ),
    );
    const springs = [(3 * BAR.Iz) / SPAN ** 3, (3 * BAR.Iy) / SPAN ** 3, BAR.A / SPAN];
    const exact = springs.map((spring) => Math.sqrt((STEEL.E * spring) / 0.1) / (2 * Math.PI));
    expect(worstError(analyses.a.frequencies, exact)).toBeLessThan(1e-7);
    expect(warnings).toEqual([expect.stringContaining('only 3 of the 6 modes')]);
  });

  test('a material without density is refused by name', async () => {
    const solving = solveBy(['fem'], { materials: { steel: { E: 210000, nu: 0.3 } } });
    await expect(solving).rejects.toThrow(/"steel" has no density/);
  });
});

test('dfe names a member that it cannot take, and the methods that can', async () => {
  const solving = solveBy(['dfe'], { member: { section: 'deep', theory: 'timoshenko' } });
  await expect(solving).rejects.toThrow(/beam.*dfe cannot take the theory timoshenko.*fem and exact can/);
});
