import { expect, test } from 'vitest';
import { solveModel } from '../../testing.ts';

// The solids are drawn as overlapping strips, so they share no code with the graph of walls.
const T = 0.5;
// Without Poisson's ratio the two theories differ only by terms in the ratio of thickness to width.
const materials = { m: { E: 1000, nu: 0 }, stiff: { E: 3000, nu: 0 } };

function strip([[ay, az], [by, bz]], bulge) {
  const chord = Math.atan2(bz - az, by - ay);
  const end = ([y, z], angle, side, reach) => [
    y + (T / 2) * (reach * Math.cos(angle) - side * Math.sin(angle)),
    z + (T / 2) * (reach * Math.sin(angle) + side * Math.cos(angle)),
  ];
  const [start, finish] = [chord - 2 * Math.atan(bulge), chord + 2 * Math.atan(bulge)];
  const reach = bulge ? 0 : 1;
  return [
    [...end([ay, az], start, -1, -reach), bulge],
    end([by, bz], finish, -1, reach),
    [...end([by, bz], finish, 1, reach), -bulge],
    end([ay, az], start, 1, -reach),
  ];
}

const grid = { a: [0, 0], b: [60, 0], c: [160, 0], d: [160, 70], e: [60, 70], f: [0, 70], g: [160, 120], h: [60, -40] };

test.each([
  ['two cells and a fin', 'ab bc cd de ef fa be dg', 0],
  ['a branched open section', 'ab bc be ef ed dg', 0],
  ['a web that crosses one wall and ends on another', 'ac cd df he', 0],
  ['a round nose, at survey coordinates', 'ac cd df fa) be', 5e6],
  ['two materials', 'ab bc! cd de ef! fa', 0],
])('%s agrees with the solid solver', async (_, words, shift) => {
  const points = Object.fromEntries(Object.entries(grid).map(([name, at]) => [name, at.map((value) => value + shift)]));
  const walls = words.split(' ').map(([from, to, mark]) => ({
    ...{ from, to, thickness: T, material: mark === '!' ? 'stiff' : 'm', bulge: mark === ')' ? 1 : 0 },
  }));
  const regions = walls.map(({ from, to, material, bulge }) => ({
    material,
    outline: strip([points[from], points[to]] as any, bulge),
  }));
  const { sections } = await solveModel({
    materials,
    sections: { thin: { type: 'thinWalled', points, walls }, solid: { type: 'solid', regions } },
  });
  const { thin, solid } = sections;
  for (const key of ['EA', 'EIy', 'EIz', 'GJ', 'ECw', 'Asy', 'Asz']) {
    expect(Math.abs(thin[key] / solid[key] - 1), key).toBeLessThan(key === 'ECw' ? 0.02 : 0.01);
  }
  for (const key of ['centroid', 'shearCentre']) {
    expect(Math.hypot(...[0, 1].map((axis) => thin[key][axis] - solid[key][axis])), key).toBeLessThan(T);
  }
});
