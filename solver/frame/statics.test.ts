import { describe, expect, test } from 'vitest';
import { parseModel } from '../../app/model/parse.ts';
import { runJob } from '../runJob.ts';
import { solveModel } from '../testing.ts';
import { beam, CLAMP, FORKS, G, IPE, L, relativeError, STEEL } from './testFrames.ts';

const { E } = STEEL;
const STATIC = { type: 'static' };
const solve = async (model) => (await solveModel(model)).analyses.a;
const uniform = (q, more = {}) => [{ type: 'line', member: 'beam', force: [0, 0, q], ...more }];

describe('prismatic members are exact to round-off', () => {
  test.each([1e-2, 1, 30, 1e3, 1e5])('restrained torsion with kL = %d', async (kL) => {
    const Cw = (G * IPE.J * L ** 2) / (E * kL ** 2);
    const model = beam(CLAMP, [{ type: 'node', node: 'B', moment: [1e6, 0, 0] }], STATIC, {
      sections: { I: { ...IPE, Cw } },
    });
    const { nodes, members } = await solve(model);
    expect(relativeError(nodes.B.rx, ((1e6 * L) / (G * IPE.J)) * (1 - Math.tanh(kL) / kL))).toBeLessThan(1e-9);
    expect(relativeError(members.beam.start.B, (1e6 * L * Math.tanh(kL)) / kL)).toBeLessThan(1e-9);
    expect(relativeError(members.beam.start.Tw, 1e6)).toBeLessThan(1e-9);
  });

  test('two loads a nanometre apart act as one', async () => {
    const loads = [0.5, 0.5 + 1e-10].map((s) => ({ type: 'point', member: 'beam', s, force: [0, 0, -500] }));
    const { probes } = await solve(
      beam(FORKS, loads, STATIC, { probes: { p: { member: 'beam', s: 0.5, at: 'centroid' } } }),
    );
    expect(relativeError(probes.p.uz, (-1000 * L ** 3) / (48 * E * IPE.Iy))).toBeLessThan(1e-12);
  });
});

test('the largest moment and stress are found between stations', async () => {
  const sections = { I: { type: 'shape', shape: 'rectangle', material: 'steel', h: 200, b: 100 } };
  const model = beam({ ...CLAMP, B: { fix: ['uz'] } }, uniform(-8), STATIC, {
    sections,
    member: { theory: 'bernoulli' },
  });
  const { min, max, stresses } = (await solve(model)).members.beam;
  expect(relativeError(min.My, (-9 * 8 * L ** 2) / 128)).toBeLessThan(1e-9);
  expect(relativeError(max.My, L ** 2)).toBeLessThan(1e-9);
  expect(relativeError(stresses.maxSigmaX.value, L ** 2 / ((100 * 200 ** 2) / 6))).toBeLessThan(1e-6);
  expect(stresses.maxSigmaX.at[1]).toBeCloseTo(100);
});

test('a tapered cantilever is most stressed where it is twice as deep as at its tip', async () => {
  const rectangle = (h) => ({ type: 'shape', shape: 'rectangle', material: 'steel', h, b: 100 });
  const more = {
    sections: { I: rectangle(500), tip: rectangle(120) },
    member: { theory: 'bernoulli', endSection: 'tip' },
  };
  const { stresses } = (await solve(beam(CLAMP, [{ type: 'node', node: 'B', force: [0, 0, -1000] }], STATIC, more)))
    .members.beam;
  expect(relativeError(stresses.maxSigmaX.value, (1000 * ((L * 120) / 380) * 6) / (100 * 240 ** 2))).toBeLessThan(1e-3);
});

describe('restraints', () => {
  // It is a spring that yields by about a part in a million.
  test('a rigid point restraint is a support', async () => {
    const restraints = { prop: { type: 'point', member: 'beam', s: 0.5, fix: ['uz'] } };
    const result = await solve(beam(FORKS, uniform(-8), STATIC, { restraints }));
    expect(relativeError(result.restraints.prop.fz, (5 / 8) * 8 * L)).toBeLessThan(1e-6);
    expect(relativeError(result.members.beam.max.My, (8 * (L / 2) ** 2) / 8)).toBeLessThan(1e-5);
  });

  test("a foundation gives Hetényi's deflection under a point load", async () => {
    const restraints = { soil: { type: 'continuous', member: 'beam', springs: { uz: 20000 } } };
    const probes = { p: { member: 'beam', s: 0.5, at: 'centroid' } };
    const result = await solve(
      beam(FORKS, [{ type: 'point', member: 'beam', s: 0.5, force: [0, 0, -1e5] }], STATIC, { restraints, probes }),
    );
    const beta = (20000 / (4 * E * IPE.Iy)) ** 0.25;
    expect(relativeError(result.probes.p.uz, (-1e5 * beta) / (2 * 20000))).toBeLessThan(1e-8);
    expect(relativeError(result.restraints.soil.fz + 2 * result.reactions.A.fz, 1e5)).toBeLessThan(1e-7);
  });
});

test('a roller on a slope pushes square to it', async () => {
  const supports = { A: FORKS.A, B: { fix: ['uy', 'uz'], axes: { x: [2, 0, 1] } } };
  const { reactions, nodes } = await solve(beam(supports, uniform(-8), STATIC));
  expect(relativeError(reactions.B.fz, 4 * L)).toBeLessThan(1e-10);
  expect(relativeError(reactions.B.fx, -2 * L)).toBeLessThan(1e-10);
  expect(relativeError(nodes.B.ux, 2 * nodes.B.uz)).toBeLessThan(1e-10);
});

test('offsets act as a reference point does', async () => {
  const pull = [{ type: 'node', node: 'B', force: [1000, 300, 0] }];
  const offset = await solve(
    beam(CLAMP, pull, STATIC, { member: { offsets: { from: [0, 0, -150], to: [0, 0, -150] } } }),
  );
  const referred = await solve(beam(CLAMP, pull, STATIC, { member: { reference: [0, 150] } }));
  for (const dof of ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'])
    expect(relativeError(offset.nodes.B[dof], referred.nodes.B[dof])).toBeLessThan(1e-9);
});

test('a warping spring lies between free and fixed, as the closed form says', async () => {
  const k = Math.sqrt((G * IPE.J) / (E * IPE.Cw));
  const own = E * IPE.Cw * k * Math.tanh(k * L);
  const supports = { A: { fix: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'], springs: { warp: own } } };
  const { members } = await solve(beam(supports, [{ type: 'node', node: 'B', moment: [1e6, 0, 0] }], STATIC));
  expect(relativeError(members.beam.start.B, (1e6 * Math.tanh(k * L)) / k / 2)).toBeLessThan(1e-10);
});

test('warping runs through a joint in line, whichever way the members point, unless it is freed', async () => {
  const twist = async (second, joint) => {
    const members = { beam: { from: 'A', to: 'M', section: 'I' }, next: { ...second, section: 'I' } };
    const nodes = { A: [0, 0, 0], M: [1000, 0, 0], B: [L, 0, 0] };
    return (
      await solve(
        beam({ ...CLAMP, M: joint }, [{ type: 'node', node: 'B', moment: [1e6, 0, 0] }], STATIC, { nodes, members }),
      )
    ).nodes.B.rx;
  };
  const whole = (await solve(beam(CLAMP, [{ type: 'node', node: 'B', moment: [1e6, 0, 0] }], STATIC))).nodes.B.rx;
  expect(relativeError(await twist({ from: 'M', to: 'B' }, {}), whole)).toBeLessThan(1e-10);
  expect(relativeError(await twist({ from: 'B', to: 'M' }, {}), whole)).toBeLessThan(1e-10);
  expect(await twist({ from: 'M', to: 'B' }, { warping: 'free' })).toBeGreaterThan(1.05 * whole);
});

test('a helical spring stretches as the closed form says', async () => {
  const [R, rise, turns, I] = [100, 600, 5, 490.87];
  const wire = { type: 'properties', material: 'steel', A: 78.54, Iy: I, Iz: I, J: 2 * I };
  const member = { theory: 'bernoulli', path: { type: 'helix', centre: [0, 0, 0], axis: [0, 0, 1], turns } };
  const pull = [{ type: 'node', node: 'B', force: [0, 0, 1], moment: [0, R, 0] }];
  const { nodes } = await solve(
    beam(CLAMP, pull, STATIC, { sections: { I: wire }, nodes: { A: [R, 0, 0], B: [R, 0, rise] }, member }),
  );
  const length = Math.hypot(2 * Math.PI * R * turns, rise);
  const sin2 = (rise / length) ** 2;
  const exact = length * ((R ** 2 * (1 - sin2)) / (2 * G * I) + (R ** 2 * sin2) / (E * I) + sin2 / (E * wire.A));
  expect(relativeError(nodes.B.uz + R * nodes.B.ry, exact)).toBeLessThan(1e-9);
});

test('an envelope bounds its cases and combinations', async () => {
  const more = {
    combinations: { up: { F: -0.5 } },
    analyses: { a: { type: 'envelope', of: ['F', 'up', { F: 1.35 }] } },
  };
  const { members, reactions } = await solve(beam(FORKS, uniform(-8), {}, more));
  expect(relativeError(members.beam.min.My, -1.35 * L ** 2)).toBeLessThan(1e-9);
  expect(relativeError(members.beam.max.My, 0.5 * L ** 2)).toBeLessThan(1e-9);
  expect(relativeError(reactions.A.min.fz, -2 * L)).toBeLessThan(1e-9);
});

describe('refusals', () => {
  test.each([
    [
      'a beam free to spin',
      { A: { fix: ['ux', 'uy', 'uz'] }, B: { fix: ['uy', 'uz'] } },
      {},
      /node "A" is free to turn about global X \(rx\)/,
    ],
    ['a beam free to slide', { A: FORKS.B, B: FORKS.B }, {}, /node "A" is free to move along global X \(ux\)/],
    [
      'a torque released at both ends',
      { ...CLAMP, B: { fix: 'all' } },
      { releases: { from: ['rx'], to: ['rx'] } },
      /member "beam" is free in its own rx/,
    ],
    [
      'a curved beam on two ball joints',
      { A: { fix: ['ux', 'uy', 'uz'] }, B: { fix: ['ux', 'uy', 'uz'] } },
      {
        path: {
          type: 'nurbs',
          degree: 2,
          points: [
            [0, 0, 0],
            [2000, 900, 300],
            [L, 0, 0],
          ],
        },
      },
      /mechanism/,
    ],
    [
      'a beam that turns about its braces',
      { A: { fix: ['ux', 'uy', 'uz'] }, B: { fix: ['uy', 'uz'] } },
      { reference: [0, 150] },
      /mechanism/,
    ],
  ])('%s is a mechanism, with a picture of its motion', async (_, supports, member, message) => {
    const restraints = member.reference ? { brace: { type: 'point', member: 'beam', s: 0.3, fix: ['uy'] } } : {};
    const model = parseModel({
      units: { length: 'mm', force: 'N' },
      ...beam(supports, uniform(-8), STATIC, { member, restraints }),
    });
    const outcome = await runJob({ model, task: { collection: 'analyses', name: 'a' }, withView: true });
    expect(outcome.kind).toBe('analysis');
    expect(outcome.message).toMatch(message);
    expect(outcome.view.shapes[0].motion.some((value) => Math.abs(value) > 1e-3)).toBe(true);
  });

  test('gravity needs a density', async () => {
    const model = beam(CLAMP, [{ type: 'gravity', acceleration: [0, 0, -9810] }], STATIC, {
      materials: { steel: { E, nu: 0.3 } },
    });
    await expect(solveModel(model)).rejects.toThrow(/material "steel" has no density/);
  });

  test('a bimoment needs a member that warps', async () => {
    const model = beam(CLAMP, [{ type: 'node', node: 'B', bimoment: 1 }], STATIC, { member: { theory: 'bernoulli' } });
    await expect(solveModel(model)).rejects.toThrow(/nothing carries a bimoment/);
  });

  test('a taper needs sections of one kind', async () => {
    const sections = {
      I: { type: 'shape', shape: 'circle', material: 'steel', d: 9 },
      tip: { type: 'shape', shape: 'rectangle', material: 'steel', h: 9, b: 9 },
    };
    await expect(
      solveModel(beam(CLAMP, uniform(-1), STATIC, { sections, member: { endSection: 'tip' } })),
    ).rejects.toThrow(/Member "beam", endSection.*shape/);
  });
});
