import { expect, test } from 'vitest';
import { solveModel } from '../../solver/testing.ts';
import { parseModel } from '../model/parse.ts';
import { exportBeam } from './exportBeam.ts';

// A strip 120 wide and 10 thick, centred on (y, z) = (100, 30).
const strip = {
  type: 'thinWalled',
  points: { a: [40, 30], b: [160, 30] },
  walls: [{ from: 'a', to: 'b', material: 'm', thickness: 10 }],
};
const model = parseModel({
  units: { length: 'mm', force: 'N' },
  materials: { m: { E: 200000, nu: 0.25, density: 8e-9 } },
  sections: { '$(run("x"))': strip },
});
const solve = async (name) => (await solveModel(model)).sections[name];
const numbersIn = (lines) => lines.map((line) => line.trim().split(/\s+/).map(Number));
const [m, EA, y, z] = [9.6, 2.4e8, 0.1, 0.03];
const [iyy, izz] = [m * (z * z + 0.01 ** 2 / 12), m * (y * y + 0.12 ** 2 / 12)];

function expectMatrix(got, expected) {
  expected.forEach((row, i) => row.forEach((value, j) => expect(got[i][j]).toBeCloseTo(value, 8)));
}

test("a BeamDyn blade has the layout, order and signs of BeamDyn's manual", async () => {
  const lines = (await exportBeam(model, { format: 'beamDyn' }, solve)).text.split('\n');
  expect(lines[3]).toMatch(/^2 +station_total/);
  expect([lines[10], lines[25]].map(Number)).toEqual([0, 1]);
  const [X, Y] = [z, -y];
  // prettier-ignore
  expectMatrix(numbersIn(lines.slice(18, 24)), [
    [m, 0, 0, 0, 0, -m * Y],
    [0, m, 0, 0, 0, m * X],
    [0, 0, m, m * Y, -m * X, 0],
    [0, 0, m * Y, izz, -m * X * Y, 0],
    [0, 0, -m * X, -m * X * Y, iyy, 0],
    [-m * Y, m * X, 0, 0, 0, iyy + izz],
  ]);
  const stiffness = numbersIn(lines.slice(11, 17));
  expectMatrix([stiffness[2].map((value) => value / EA)], [[0, 0, 1, Y, -X, 0]]);
  expect(stiffness[3][3] / EA).toBeCloseTo(izz / m, 9);
  expect((await exportBeam(model, { format: 'beamDyn', openFast: 5 }, solve)).text.split('\n')[13]).toBe(lines[10]);
});

test("GXBeam's sections have the order and signs of its guide, and names stay text", async () => {
  const lines = (await exportBeam(model, { format: 'gxBeam' }, solve)).text.split('\n');
  expect(lines[4]).toBe('    "\\$(run(\\"x\\"))" => (');
  // prettier-ignore
  expectMatrix(numbersIn(lines.slice(14, 20)), [
    [m, 0, 0, 0, m * z, -m * y],
    [0, m, 0, -m * z, 0, 0],
    [0, 0, m, m * y, 0, 0],
    [0, -m * z, m * y, iyy + izz, 0, 0],
    [m * z, 0, 0, 0, iyy, -m * y * z],
    [-m * y, 0, 0, 0, -m * y * z, izz],
  ]);
  expect(numbersIn([lines[6]])[0][0]).toBeCloseTo(EA, 0);
});

test('stations that do not run from 0 to 1 and unknown sections are refused', async () => {
  const [name] = Object.keys(model.sections);
  const blade = { format: 'beamDyn', sections: [name, name], stations: [0, 0.5] } as any;
  await expect(exportBeam(model, blade, solve)).rejects.toThrow('from 0 at the root to 1');
  await expect(exportBeam(model, { format: 'gxBeam', sections: ['tip'] }, solve)).rejects.toThrow('"tip"');
});
