import { describe, expect, test } from 'vitest';
import { solveModel } from '../testing.ts';
import { beam, CLAMP, FORKS, G, IPE, L, relativeError, STEEL } from './testFrames.ts';

const { E } = STEEL;
const solve = async (model) => (await solveModel(model)).analyses.a;
const BUCKLING = { type: 'buckling', modes: 1 };
const push = (force = 1) => [{ type: 'node', node: 'B', force: [-force, 0, 0] }];
const sagging = (moment = 1) => [
  { type: 'node', node: 'A', moment: [0, moment, 0] },
  { type: 'node', node: 'B', moment: [0, -moment, 0] },
];
const euler = (I, waves = 1) => (E * I * (waves * Math.PI) ** 2) / L ** 2;
const twisting = (waves = 1) => G * IPE.J + euler(IPE.Cw, waves);
const criticalMoment = (waves = 1) => Math.sqrt(euler(IPE.Iz, waves) * twisting(waves));
const middle = { p: { member: 'beam', s: 0.5, at: 'centroid' } };

test.each([1e-3, 1e-5, 1e-8])(
  'forty modes meet a tolerance of %d, and the estimate bounds their error',
  async (tolerance) => {
    const { factors, errorEstimate } = await solve(beam(FORKS, sagging(), { type: 'buckling', modes: 40, tolerance }));
    const error = Math.max(...factors.map((factor, index) => relativeError(factor, criticalMoment(index + 1))));
    expect(factors).toHaveLength(40);
    expect(errorEstimate).toBeLessThan(tolerance);
    expect(error).toBeLessThan(errorEstimate + 1e-11);
  },
);

test('modes are named by their energy', async () => {
  expect((await solve(beam(FORKS, push(), { type: 'buckling', modes: 3 }))).modes.map(({ kind }) => kind)).toEqual([
    'flexural',
    'torsional',
    'flexural',
  ]);
  expect((await solve(beam(FORKS, sagging(), BUCKLING))).modes).toMatchObject([
    { kind: 'lateral-torsional', member: 'beam' },
  ]);
});

test("a mode gives its member's critical forces, at their peak and with the preload", async () => {
  const { critical } = (await solve(beam(FORKS, sagging(), BUCKLING))).modes[0];
  expect(relativeError(-critical.My, criticalMoment())).toBeLessThan(1e-4);
  const F = [{ type: 'line', member: 'beam', force: [0, 0, 0], endForce: [0, 0, -1] }];
  const loadCases = { F, P: push(5e4) };
  const { factors, modes } = await solve(beam(FORKS, F, { ...BUCKLING, preload: 'P' }, { loadCases }));
  expect(relativeError(-modes[0].critical.My, (factors[0] * L ** 2) / (9 * Math.sqrt(3)))).toBeLessThan(1e-6);
  expect(relativeError(modes[0].critical.N, -5e4)).toBeLessThan(1e-9);
});

test('a cruciform column twists at one load, whatever the shape', async () => {
  const sections = { I: { type: 'properties', material: 'steel', A: 2000, Iy: 1e7, Iz: 1e7, J: 1e4 } };
  const results = await solveModel(beam(FORKS, push(), { type: 'buckling', modes: 3 }, { sections }));
  for (const factor of results.analyses.a.factors)
    expect(relativeError(factor, (G * 1e4 * 2000) / 2e7)).toBeLessThan(1e-8);
  expect(results.warnings).toEqual([]);
});

test("without warping, a beam twists locally where Wagner's term uses up its torsional stiffness", async () => {
  const sections = { I: { ...IPE, Iz: IPE.Iy, Cw: 0, betaY: 400 } };
  const loads = [{ type: 'point', member: 'beam', s: 0.3, force: [0, 0, -1] }];
  const results = await solveModel(
    beam(FORKS, loads, { type: 'buckling', modes: 2 }, { sections, member: { roll: 180 } }),
  );
  const upright = await solveModel(beam(FORKS, loads, BUCKLING, { sections }));
  const [lower] = [results, upright].sort((a, b) => a.analyses.a.factors[0] - b.analyses.a.factors[0]);
  expect(relativeError(lower.analyses.a.factors[0], (G * IPE.J) / (400 * 0.21 * L))).toBeLessThan(1e-4);
  expect(lower.warnings).toEqual([expect.stringMatching(/"beam" loses its stiffness in torsion or shear at s = 0.30/)]);
});

test('the top of a taper follows its flange', async () => {
  const I = (h) => ({ type: 'shape', shape: 'I', material: 'steel', h, b: 150, tf: 10, tw: 7 });
  const more = { sections: { I: I(400), tip: I(300) }, member: { endSection: 'tip' } };
  const factorAt = async (place) =>
    (await solve(beam(FORKS, [{ type: 'line', member: 'beam', force: [0, 0, -1], ...place }], BUCKLING, more)))
      .factors[0];
  expect(relativeError(await factorAt({ at: 'top' }), await factorAt({ at: [0, 200], endAt: [0, 150] }))).toBeLessThan(
    1e-6,
  );
  await expect(solve(beam(FORKS, [{ type: 'line', member: 'beam', at: 'top' }], BUCKLING))).rejects.toThrow(
    /no shape, and so no top/,
  );
});

test('a tie does not buckle, and says so', async () => {
  const results = await solveModel(beam(FORKS, push(-1), BUCKLING));
  expect(results.analyses.a.factors).toEqual([]);
  expect(results.warnings).toEqual([expect.stringMatching(/no positive factor/)]);
});

test('a preload beyond buckling is refused with its critical factor', async () => {
  await expect(solve(beam(FORKS, push(2 * euler(IPE.Iz)), { ...BUCKLING, preload: 'F' }))).rejects.toThrow(
    /preload.*0\.5000/,
  );
});

test("a shaft under a semitangential torque buckles at Ziegler's πEI/L", async () => {
  const sections = { I: { type: 'properties', material: 'steel', A: 300, Iy: 8e3, Iz: 8e3, J: 16e3 } };
  const { factors } = await solve(
    beam(CLAMP, [{ type: 'node', node: 'B', moment: [1, 0, 0] }], BUCKLING, { sections }),
  );
  expect(relativeError(factors[0], (Math.PI * E * 8e3) / L)).toBeLessThan(1e-5);
});

test('a rigid offset that carries the load lengthens a cantilever column', async () => {
  const { factors } = await solve(beam(CLAMP, push(), BUCKLING, { member: { offsets: { to: [-L / 2, 0, 0] } } }));
  // The root of u·tan u = 1.
  expect(relativeError(factors[0], (E * IPE.Iz * 0.8603335890193797 ** 2) / (L / 2) ** 2)).toBeLessThan(1e-5);
});

test('a hinge at a member end acts as the same freedom at its support', async () => {
  const loads = [{ type: 'line', member: 'beam', force: [0, 0.3, -1], at: [20, 150] }];
  const held = { A: { fix: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] }, B: { fix: ['uy', 'uz', 'rx', 'ry', 'rz'] } };
  const released = await solve(
    beam(held, loads, BUCKLING, { member: { releases: { from: ['ry', 'rz'], to: ['ry', 'rz'] } } }),
  );
  expect(relativeError(released.factors[0], (await solve(beam(FORKS, loads, BUCKLING))).factors[0])).toBeLessThan(1e-7);
});

describe('restraints', () => {
  const factorWith = async (restraint, loads) =>
    (await solve(beam(FORKS, loads, BUCKLING, { restraints: { r: { member: 'beam', ...restraint } } }))).factors[0];

  test('a purlin on the compressed flange forces two half waves', async () => {
    expect(
      relativeError(
        await factorWith({ type: 'point', s: 0.5, at: [0, 150], fix: ['uy'] }, sagging()),
        criticalMoment(2),
      ),
    ).toBeLessThan(1e-5);
  });

  test.each([{ fix: ['uy'] }, { springs: { uy: 1e6 } }, { springs: { uy: 1e8 } }])(
    'sheeting on the stretched flange forces the axis of twist: %j',
    async (hold) => {
      const factor = await factorWith({ type: 'continuous', at: [0, 150], ...hold }, sagging(-1));
      expect(relativeError(factor, (twisting() + euler(IPE.Iz) * 150 ** 2) / 300)).toBeLessThan(1e-5);
    },
  );

  test('a rotational foundation adds to the torsional stiffness', async () => {
    const factor = await factorWith({ type: 'continuous', springs: { rx: 2000 } }, sagging());
    expect(
      relativeError(factor, Math.sqrt(euler(IPE.Iz) * (twisting() + (2000 * L ** 2) / Math.PI ** 2))),
    ).toBeLessThan(1e-5);
  });

  test("a shear panel adds its stiffness to a column's load", async () => {
    expect(
      relativeError(await factorWith({ type: 'continuous', shearPanel: 2e5 }, push()), euler(IPE.Iz) + 2e5),
    ).toBeLessThan(1e-5);
  });

  test('a prop below a beam acts as a load at its height', async () => {
    const loads = [{ type: 'line', member: 'beam', force: [0, 0, -1] }];
    const propped = await factorWith({ type: 'point', s: 0.5, at: [0, -150], fix: ['uz'] }, loads);
    const lifted = [...loads, { type: 'point', member: 'beam', s: 0.5, at: [0, -150], force: [0, 0, (5 * L) / 8] }];
    expect(relativeError(propped, (await solve(beam(FORKS, lifted, BUCKLING))).factors[0])).toBeLessThan(1e-5);
  });
});

describe('second order', () => {
  const P = 0.6 * euler(IPE.Iz);
  const inextensible = { I: { ...IPE, A: 1e4 * IPE.A } };
  const second = (imperfections) => ({ type: 'secondOrder', imperfections });

  test("a beam-column follows Timoshenko's closed form", async () => {
    const results = await solveModel(
      beam(FORKS, [...push(P), { type: 'line', member: 'beam', force: [0, 1, 0] }], second(), {
        probes: middle,
        sections: inextensible,
      }),
    );
    const { probes, members, criticalFactor, reactions } = results.analyses.a;
    const k = Math.sqrt(P / (E * IPE.Iz));
    const moment = (1 / Math.cos((k * L) / 2) - 1) / k ** 2;
    expect(relativeError(-members.beam.min.Mz, moment)).toBeLessThan(1e-5);
    expect(relativeError(probes.p.uy, (moment - L ** 2 / 8) / P)).toBeLessThan(1e-5);
    expect(relativeError(criticalFactor, 1 / 0.6)).toBeLessThan(1e-5);
    expect(relativeError(reactions.A.fy, -L / 2)).toBeLessThan(1e-8);
    expect(results.warnings).toEqual([]);
  });

  test.each([
    { type: 'bow', member: 'beam', y: 12 },
    { type: 'mode', amplitude: 12 },
  ])('a $type grows by P/(Pcr − P)', async (imperfection) => {
    const { probes, members } = await solve(beam(FORKS, push(P), second([imperfection]), { probes: middle }));
    expect(relativeError(probes.p.uy, 12 * 1.5)).toBeLessThan(1e-5);
    expect(relativeError(-members.beam.min.Mz, P * 12 * 2.5)).toBeLessThan(1e-5);
  });

  test('an initial twist grows toward the critical moment', async () => {
    const M = 0.5 * criticalMoment();
    const { probes } = await solve(
      beam(FORKS, sagging(M), second([{ type: 'twist', member: 'beam', degrees: 1 }]), { probes: middle }),
    );
    expect(relativeError(Math.abs(probes.p.uy), (M * (Math.PI / 180)) / euler(IPE.Iz) / 0.75)).toBeLessThan(1e-5);
  });

  test('a leaning column takes P·φ·tan(kL)/k at its foot, and no shear', async () => {
    const load = euler(IPE.Iz) / 8;
    const model = beam(
      CLAMP,
      [{ type: 'node', node: 'B', force: [0, 0, -load] }],
      second([{ type: 'sway', slope: [0, 0.005] }]),
      { nodes: { A: [0, 0, 0], B: [0, 0, L] } },
    );
    const { reactions } = await solve(model);
    const k = Math.sqrt(load / (E * IPE.Iz));
    expect(relativeError(reactions.A.mx, (load * 0.005 * Math.tan(k * L)) / k)).toBeLessThan(1e-5);
    expect(Math.abs(reactions.A.fy)).toBeLessThan(1e-9 * load);
  });

  test('loads beyond buckling are refused', async () => {
    await expect(solve(beam(FORKS, push(2 * P), second()))).rejects.toThrow(/beyond buckling.*0\.8333/);
  });
});
