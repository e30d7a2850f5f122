import { describe, expect, test } from 'vitest';
import { parseModel } from '../../app/model/parse.ts';
import { runJob } from '../runJob.ts';
import { solveModel } from '../testing.ts';
import { cantilever, leeFrame, STRIP } from './testModels.ts';

const EULER = (Math.PI ** 2 * 4e6) / (4 * 1000 ** 2);
const THRUST = [{ type: 'node', node: 'B', force: [-EULER, 0, 0] }];
const STEEL = { E: 210000, nu: 0.3, fy: 355 };

async function pathOf(model) {
  const { analyses, warnings } = await solveModel(model);
  return { ...analyses, ...analyses.a, warnings: warnings.join('\n') };
}

/** Solves the analysis `a` as the window does. */
const run = (data, progress) =>
  runJob(
    {
      model: parseModel({ units: { length: 'mm', force: 'N' }, ...data }),
      task: { collection: 'analyses', name: 'a' },
      withView: true,
    },
    progress,
  );

const expectNear = (got, wanted, tolerance) => expect(Math.abs(got / wanted - 1)).toBeLessThan(tolerance);
const kinds = ({ criticalPoints }) => criticalPoints.map(({ kind }) => kind);

/** The complete elliptic integral of the first kind, by the arithmetic-geometric mean. */
function ellipticK(modulus) {
  let [a, b] = [1, Math.sqrt(1 - modulus ** 2)];
  for (let step = 0; step < 10; step++) [a, b] = [(a + b) / 2, Math.sqrt(a * b)];
  return Math.PI / (2 * a);
}

const narrowI = (h) => ({
  type: 'thinWalled',
  points: { a: [-30, h], b: [0, h], c: [30, h], d: [-30, 0], e: [0, 0], f: [30, 0] },
  walls: ['ab', 'bc', 'be', 'de', 'ef'].map(([from, to]) => ({ from, to, material: 'steel', thickness: 7 })),
});

/** A member along X on fork supports. */
const forked = (section, length, loads, analyses, more = {}) => ({
  materials: { steel: STEEL },
  sections: { s: section },
  nodes: { A: [0, 0, 0], B: [length, 0, 0] },
  members: { m: { from: 'A', to: 'B', section: 's', theory: 'vlasov' } },
  supports: { A: { fix: ['ux', 'uy', 'uz', 'rx'] }, B: { fix: ['uy', 'uz', 'rx'] } },
  probes: { mid: { member: 'm', s: 0.5, at: 'centroid' } },
  loadCases: { F: loads },
  analyses,
  ...more,
});

describe('critical points and branches', () => {
  test("a straight column passes Euler's loads, and warns that it is unstable", async () => {
    const result = await pathOf(cantilever(THRUST, { until: { factor: 30 } }));
    expect(kinds(result)).toEqual(['bifurcation', 'bifurcation', 'bifurcation']);
    [1, 9, 25].forEach((factor, k) => expectNear(result.criticalPoints[k].factor, factor, 1e-4));
    expectNear(result.linearBucklingFactor, 1, 1e-4);
    expect(result.path.every(({ factor, stable }) => stable === factor < 1.0001)).toBe(true);
    expect(result.warnings).toMatch(/unstable beyond its bifurcation at a load factor of 1,/);
  });

  test.each([
    [1, 2],
    [1, -2.8],
    [2, 1],
  ])('branch %i is the elastica, at an end slope of %d', async (branch, value) => {
    const { final, reached } = await pathOf(cantilever(THRUST, { branch, until: { node: 'B', dof: 'ry', value } }));
    const [modulus, quarters] = [Math.sin(Math.abs(value) / 2), 2 * branch - 1];
    expect(reached).toBe(true);
    expectNear(final.factor, ((2 * quarters * ellipticK(modulus)) / Math.PI) ** 2, 1e-4);
    expectNear(Math.abs(final.nodes.B.uz), (2000 * modulus) / (quarters * ellipticK(modulus)), 1e-4);
  });

  test("Lee's frame snaps through and back", async () => {
    const result = await pathOf(leeFrame());
    expect(kinds(result)).toEqual(['limit', 'limit']);
    // OpenSeesPy's corotational beams, extrapolated to no length, give the same.
    expectNear(result.criticalPoints[0].factor, 1.8557, 3e-4);
    expectNear(result.criticalPoints[1].factor, -0.9414, 3e-4);
    const drops = result.path.map(({ nodes }) => -nodes.P.uz);
    expect(drops.some((drop, k) => drop < drops[k - 1] - 0.5)).toBe(true);
    expect(result.path.map(({ stable }) => Number(stable)).join('')).toMatch(/^1+0+1+$/);
  });

  test("Roorda's frame leaves on both sides of its asymmetric bifurcation", async () => {
    const leave = (value) => ({ type: 'nonlinear', loads: 'F', branch: 1, until: { node: 'C', dof: 'ry', value } });
    const pinned = { fix: ['ux', 'uy', 'uz', 'rx', 'rz'] };
    const { one, other } = await pathOf({
      materials: STRIP.materials,
      sections: { s: { ...STRIP.sections.s, A: 6e7, J: 8000 } },
      nodes: { A: [0, 0, 0], C: [0, 0, 1000], B: [1000, 0, 1000] },
      members: Object.fromEntries(['AC', 'CB'].map((n) => [n, { from: n[0], to: n[1], section: 's' }])),
      supports: { A: pinned, B: pinned },
      loadCases: { F: [{ type: 'node', node: 'C', force: [0, 0, -4] }] },
      analyses: { one: leave(0.02), other: leave(-0.02) },
    });
    // Koiter (1967): the load is 13.886 EI/L², and changes by 0.3805 of itself per radian.
    expectNear(one.criticalPoints[0].factor, 13.886, 1e-3);
    expectNear(Math.abs(one.final.factor - other.final.factor) / 0.04 / 13.886, 0.3805, 1e-2);
  });

  test('a round column has a double bifurcation, and still finds a branch', async () => {
    const sections = { s: { ...STRIP.sections.s, Iz: 20 } };
    const result = await pathOf(cantilever(THRUST, { branch: 1, until: { factor: 1.15172 } }, { sections }));
    expect(result.criticalPoints[0]).toMatchObject({ multiplicity: 2, branched: true });
    expectNear(Math.hypot(result.final.nodes.B.ry, result.final.nodes.B.rz), Math.PI / 3, 1e-3);
  });

  test("a column that deforms in shear buckles at Engesser's load", async () => {
    const sections = { s: { ...STRIP.sections.s, Asz: (EULER * 2.6) / 200000 } };
    const members = { strip: { from: 'A', to: 'B', section: 's', theory: 'timoshenko' } };
    const { criticalPoints } = await pathOf(cantilever(THRUST, { until: { factor: 0.7 } }, { sections, members }));
    expectNear(criticalPoints[0].factor, 0.5, 1e-4);
  });

  test('three full turns are no special case', async () => {
    const moment = [{ type: 'node', node: 'B', moment: [0, 4000, 0] }];
    const { final } = await pathOf(cantilever(moment, { until: { node: 'B', dof: 'ry', value: 6 * Math.PI } }));
    expectNear(final.factor, 6 * Math.PI, 1e-5);
    expectNear(final.nodes.B.ux, -1000, 1e-5);
  });

  test('a tapered beam that hardly deflects buckles at its linear load', async () => {
    const deep = narrowI(600);
    const load = [{ type: 'line', member: 'm', force: [0, 0, -1], at: 'top' }];
    const { criticalPoints, linearBucklingFactor } = await pathOf(
      forked(
        deep,
        6000,
        load,
        { a: { type: 'nonlinear', loads: 'F', until: { factor: 3 } } },
        {
          sections: { s: deep, shallow: narrowI(400) },
          members: { m: { from: 'A', to: 'B', section: 's', endSection: 'shallow' } },
        },
      ),
    );
    expectNear(criticalPoints[0].factor, linearBucklingFactor, 4e-3);
  });
});

test('a twisted strip stiffens by its Ir4, and warns without it', async () => {
  const twisted = (more) =>
    pathOf(
      cantilever(
        [{ type: 'node', node: 'B', moment: [1, 0, 0] }],
        { until: { node: 'B', dof: 'rx', value: 3 } },
        { sections: { s: { ...STRIP.sections.s, ...more } } },
      ),
    );
  const [known, unknown] = [await twisted({ Ir4: 610000 }), await twisted({})];
  const torque = (200000 / 2.6) * 80 * 0.003 + 100000 * (610000 - 4520 ** 2 / 60) * 0.003 ** 3;
  expectNear(known.final.factor, torque, 1e-4);
  expect(known.warnings).toBe('');
  expect(unknown.warnings).toMatch(/section "s" has no Ir4/);
});

describe('imperfections and strength', () => {
  test.each([
    { type: 'bow', member: 'm', z: 3 },
    { type: 'mode', amplitude: 3 },
  ])("a strut with a $type yields at Perry's load", async (imperfection) => {
    const [area, modulus, euler] = [800, 8000 / 3, (Math.PI ** 2 * 210000 * 80000) / 3 / 1500 ** 2];
    const { firstFailure, path, warnings } = await pathOf(
      forked(
        { type: 'shape', material: 'steel', shape: 'rectangle', h: 20, b: 40 },
        1500,
        [{ type: 'node', node: 'B', force: [-euler, 0, 0] }],
        {
          a: { type: 'nonlinear', loads: 'F', imperfections: [imperfection], until: { factor: 0.95 } },
        },
      ),
    );
    const [half, squash] = [(355 * area + euler * (1 + (3 * area) / modulus)) / 2, 355 * area];
    expectNear(firstFailure.factor, (half - Math.sqrt(half ** 2 - squash * euler)) / euler, 1e-3);
    expect(firstFailure).toMatchObject({ kind: 'yield', member: 'm', s: expect.closeTo(0.5, 2) });
    expectNear(path[firstFailure.point].maxVonMises, 355, 1e-4);
    expect(warnings).toMatch(/member "m" yields at a load factor of 0\.9/);
  });

  test.each([[{ type: 'twist', member: 'm', degrees: 0.2 }], [{ type: 'bow', member: 'm', y: 2 }]])(
    'a small %o acts as in second-order statics',
    async (imperfection) => {
      const both = { loads: 'F', imperfections: [imperfection] };
      const load = [{ type: 'line', member: 'm', force: [0, 0, -1], at: 'top' }];
      const { final, second } = await pathOf(
        forked(narrowI(600), 6000, load, {
          a: { type: 'nonlinear', ...both, until: { factor: 1 } },
          second: { type: 'secondOrder', ...both },
        }),
      );
      expectNear(final.probes.mid.uy, second.probes.mid.uy, 0.01);
    },
  );

  test('a leaning column is one that is drawn leaning', async () => {
    const column = (top, imperfections) =>
      pathOf(
        cantilever(
          [{ type: 'node', node: 'B', force: [0, 0, -EULER] }],
          { until: { factor: 1.3 }, imperfections },
          {
            nodes: { A: [0, 0, 0], B: top },
            members: { strip: { from: 'A', to: 'B', section: 's', up: [1, 0, 0] } },
          },
        ),
      );
    const [swayed, drawn] = [
      await column([0, 0, 1000], [{ type: 'sway', slope: [0.005, 0] }]),
      await column([5, 0, 1000]),
    ];
    expect(swayed.final.nodes.B.ux).toBeGreaterThan(500);
    expectNear(swayed.final.nodes.B.ux, drawn.final.nodes.B.ux, 1e-5);
  });

  test('a member whose stresses are unknown is named, where others are checked', async () => {
    const frame = leeFrame();
    const { warnings } = await pathOf({
      ...frame,
      materials: { m: { E: 720, nu: 0.3, fy: 10 } },
      sections: { ...frame.sections, bar: { type: 'shape', shape: 'circle', material: 'm', d: 3 } },
      members: { ...frame.members, AC: { from: 'A', to: 'C', section: 'bar' } },
      analyses: { a: { type: 'nonlinear', loads: 'F', until: { factor: 0.1 } } },
    });
    expect(warnings).toMatch(/first failure leaves out member "CP" and 1 more/);
  });

  test('a stiff laminated box fails where linear statics says', async () => {
    const strengths = { Xt: 1500, Xc: 1200, Yt: 50, Yc: 200, S12: 70 };
    const model = {
      materials: { ply: { E1: 140000, E2: 10000, G12: 5000, nu12: 0.3, ...strengths } },
      laminates: { wall: { material: 'ply', plyThickness: 0.5, layup: '[0/90]s' } },
      sections: {
        box: {
          type: 'thinWalled',
          points: { a: [0, 0], b: [50, 0], c: [50, 70], d: [0, 70] },
          walls: ['ab', 'bc', 'cd', 'da'].map(([from, to]) => ({ from, to, laminate: 'wall' })),
        },
      },
      nodes: { A: [0, 0, 0], B: [500, 0, 0] },
      members: { m: { from: 'A', to: 'B', section: 'box' } },
      supports: { A: { fix: 'all' } },
      loadCases: { F: [{ type: 'node', node: 'B', force: [0, 0, -1000] }] },
      analyses: { a: { type: 'nonlinear', loads: 'F', until: { factor: 10 } }, linear: { type: 'static', loads: 'F' } },
    };
    const { firstFailure, linear } = await pathOf(model);
    const { reserveFactor, ply, mode } = linear.plies.critical;
    expect(firstFailure).toMatchObject({ kind: 'ply', s: 0, ply, mode });
    expectNear(firstFailure.factor, reserveFactor, 2e-3);
    // States that were only reported as progress leave no warnings behind.
    const { warnings } = await run({ ...model, analyses: { a: { ...model.analyses.a, until: { factor: 100 } } } });
    expect(warnings.filter(({ message }) => message.includes('its reserve factor'))).toHaveLength(1);
  });
});

describe('paths that end early', () => {
  test('a goal out of reach keeps the path, and says where and why it ends', async () => {
    const load = [{ type: 'node', node: 'B', force: [0, 0, -4] }];
    const { result, view, incomplete, warnings } = await run(
      cantilever(load, { until: { node: 'B', dof: 'uz', value: 100 } }),
    );
    expect([incomplete, result.reached]).toEqual([true, false]);
    expect(view.shapes.length).toBe(result.path.length);
    expect(result.final.nodes.B.uz).toBeLessThan(-900);
    expect(warnings.map(({ message }) => message).join()).toMatch(/ends early, at a load factor of .*: \w+/);
    expect(warnings.map(({ message }) => message).join()).toMatch(/uz of node "B" stays between -\d+\S* and 0,/);
  });

  test('progress carries the beginning of the same path, for a cancelled run to keep', async () => {
    const partials = [];
    const { result } = await run(leeFrame(), ({ partial }) => partial && partials.push(partial));
    const { result: early, view, incomplete } = partials[0];
    expect([incomplete, early.reached, view.shapes.length]).toEqual([true, false, early.path.length]);
    expect(early.path.length).toBeGreaterThan(1);
    expect(early.path).toEqual(result.path.slice(0, early.path.length));
  });

  test.each([
    [{ until: { node: 'A', dof: 'uz', value: 1 } }, /node "A" is fixed in uz/],
    [{ until: { node: 'Q', dof: 'uz', value: 1 } }, /"Q"/],
    [{ until: { node: 'B', dof: 'uz', value: 0 } }, /there already/],
    [{ until: { factor: 0 } }, /must not be 0/],
    [{ until: { factor: 1 }, loads: { F: 0 } }, /move nothing/],
    [{ until: { factor: 1 }, preload: { F: 2 } }, /preload is beyond buckling/],
    [{ until: { factor: 1 }, imperfections: [{ type: 'bow', member: 'none', y: 1 }] }, /"none"/],
    [{ until: { factor: 1 }, loads: { F: -1 }, imperfections: [{ type: 'mode', amplitude: 1 }] }, /no buckling mode 1/],
  ])('%j is refused', async (analysis, message) => {
    await expect(solveModel(cantilever(THRUST, analysis))).rejects.toThrow(message);
  });
});
