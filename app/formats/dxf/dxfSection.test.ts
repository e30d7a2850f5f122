import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundsOfRegions } from '../../geometry/ring.ts';
import { importFile } from '../importFile.ts';
import { arc, areaOf, block, box, circle, dxfText, importText, insert, line, polyline } from '../testFiles.ts';

const { PI } = Math;
const read = (entities: any[], sections = {}) => importText('part.dxf', dxfText(entities, sections));
const messages = (imported: any) => imported.warnings.map(({ message }: any) => message).join('\n');
const bounds = (imported: any) => boundsOfRegions(imported.model.sections.part.regions);
const sides = [line(0, 0, 100, 0), line(100, 50, 100, 0), line(0, 50, 100, 50), line(0, 0, 0, 50)];
const controlPoints = (points: number[][]) => points.flatMap(([x, y]) => [10, x, 20, y]);
const listed = (code: number, values: number[]) => values.flatMap((value) => [code, value]);

// prettier-ignore
test.each([
  ['loose lines in any order and sense', sides, 5000],
  ['lines and arcs', [line(0, 0, 100, 0), arc(100, 20, 20, 270, 90), line(0, 40, 100, 40), arc(0, 20, 20, 90, 270)], 4000 + 400 * PI],
  ['bulges', [polyline([[0, 0], [100, 0, 1], [100, 40], [0, 40, -1]])], 4000],
  ['an old polyline', [[0, 'POLYLINE', 70, 1], ...[[0, 0, 1], [20, 0, 1]].map(([x, y, b]) => [0, 'VERTEX', 10, x, 20, y, 42, b]), [0, 'SEQEND']], 100 * PI],
  ['holes, and an island in one', [box(0, 0, 100, 100), circle(50, 50, 30), circle(50, 50, 10)], 10_000 - 800 * PI],
  ['duplicates and lines over each other', [...sides, sides[0], line(20, 0, 70, 0), circle(50, 25, 10), circle(50, 25, 10)], 5000 - 100 * PI],
  ['plates that overlap', [box(0, 0, 100, 10), box(45, -20, 10, 60)], 1500],
  ['text, dimensions and hatching', [...sides, [0, 'MTEXT', 10, 5, 20, 5, 1, 'Träger'], [0, 'DIMENSION', 2, '*D1'], [0, 'HATCH']], 5000],
  ['centre lines and paper space', [...sides, line(-9, 25, 109, 25, 6, 'CENTER'), circle(9, 9, 3, 8, 'DIM'), box(-50, -50, 297, 210, 67, 1)], 5000],
  ['survey coordinates', [box(4.5e8, 5.7e9, 100, 50), circle(4.5e8 + 50, 5.7e9 + 25, 10)], 5000 - 100 * PI],
])('%s', (_, entities, area) => {
  expect(areaOf(read(entities)) / area).toBeCloseTo(1, 7);
});

// Arcs follow these curves to 1e-5 of the drawing's size.
// prettier-ignore
test.each([
  ['an ellipse', [[0, 'ELLIPSE', 10, 5, 20, 5, 11, 30, 21, 40, 40, 0.4, 41, 0, 42, 6.283185]], 1000 * PI],
  ['a parabola as a spline', [[0, 'SPLINE', 71, 2, ...listed(40, [0, 0, 0, 1, 1, 1]), ...controlPoints([[0, 0], [30, 90], [60, 0]])], line(0, 0, 60, 0)], 1800],
  ['a rational spline', [[0, 'SPLINE', 71, 2, ...listed(40, [0, 0, 0, 1, 1, 1]), ...listed(41, [1, Math.SQRT1_2, 1]), ...controlPoints([[40, 0], [40, 40], [0, 40]])], line(0, 0, 40, 0), line(0, 0, 0, 40)], 400 * PI],
  ['a spline through points', [[0, 'SPLINE', 70, 1, ...Array.from({ length: 36 }, (_, k) => [11, 20 * Math.cos((k * PI) / 18), 21, 20 * Math.sin((k * PI) / 18)]).flat()]], 400 * PI],
])('%s', (_, entities, area) => {
  expect(Math.abs(areaOf(read(entities)) / area - 1)).toBeLessThan(1e-4);
});

test('a mirrored entity lies where CAD shows it', () => {
  const half = [arc(30, 0, 10, 270, 90, 230, -1), line(-30, -10, -30, 10)];
  const { min, max } = bounds(read(half));
  expect([...min, ...max].map(Math.round)).toEqual([-40, -10, -30, 10]);
});

test('blocks may be nested, turned, mirrored, stretched and set in arrays', () => {
  const BLOCKS = [...block('disc', circle(0, 0, 5)), ...block('Pair', insert('DISC', 70, 2, 44, 20))];
  const imported = read([insert('pair', 10, 100, 20, 0, 41, -2, 42, 1, 50, 90)], { BLOCKS });
  expect(Math.abs(areaOf(imported) / (100 * PI) - 1)).toBeLessThan(1e-4);
  const { min, max } = bounds(imported);
  expect([...min, ...max].map(Math.round)).toEqual([95, -50, 105, 10]);
});

test.each([
  [0, 'mm', 5000],
  [1, 'in', 5000],
  [6, 'm', 5000],
  [14, 'm', 50],
])('$INSUNITS %i gives %s', (code, length, area) => {
  const imported = read(sides, { HEADER: [9, '$INSUNITS', 70, code] });
  expect(imported.model.units.length).toBe(length);
  expect(areaOf(imported)).toBeCloseTo(area, 6);
});

test('a small gap is closed with a warning, and a wide one is named', () => {
  const imported = read([line(0, 0, 99.98, 0), ...sides.slice(1)]);
  expect(areaOf(imported)).toBeCloseTo(5000, 6);
  expect(messages(imported)).toMatch(/a gap was closed, up to 0.02 wide/);
  expect(() => read([line(0, 0, 95, 0), ...sides.slice(1), circle(50, 25, 5)])).toThrow(/a gap of 5 between/);
});

test('a stray line that was drawn twice, a hair apart, is no outline', () => {
  const { model } = read([circle(0, 0, 10), line(20, 0, 50, 0), line(20, 0.01, 50, 0.01)]);
  expect(model.sections.part).toMatchObject({ regions: { length: 1 } });
});

test('a hidden layer is left out, with a warning', () => {
  const imported = read([...sides, circle(50, 25, 5, 8, 'Old')], { TABLES: [0, 'LAYER', 2, 'OLD', 70, 1] });
  expect(areaOf(imported)).toBeCloseTo(5000, 6);
  expect(messages(imported)).toContain('hidden layer "Old"');
});

test('the area does not depend on the order, the sense, the turn or the size of the lines', () => {
  const corners = [[0, 0], [8, 0], [8, 1], [1, 1], [1, 6], [0, 6]]; // prettier-ignore
  const order = fc.shuffledSubarray([...corners.keys()], { minLength: 6 });
  const property = fc.property(
    order,
    fc.nat(63),
    fc.nat(359),
    fc.integer({ min: -4, max: 4 }),
    (edges, senses, degrees, power) => {
      const [cos, sin] = [Math.cos, Math.sin].map((f) => 10 ** power * f((degrees * PI) / 180));
      const [turned, size] = [corners.map(([x, y]) => [cos * x - sin * y, sin * x + cos * y]), 100 ** power];
      const lines = edges.map((k) => {
        const [a, b] = (senses >> k) & 1 ? [k, (k + 1) % 6] : [(k + 1) % 6, k];
        return line(turned[a][0], turned[a][1], turned[b][0], turned[b][1]);
      });
      expect(areaOf(read(lines)) / size).toBeCloseTo(13, 8);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('binary DXF reads like text', () => {
  const groups = dxfText([circle(3, 4, 10)])
    .trim()
    .split('\n');
  const parts = groups.map((value, k) => {
    if (k % 2 === 0) return Buffer.from(new Uint16Array([Number(value)]).buffer);
    return Number(groups[k - 1]) < 10
      ? Buffer.from(`${value}\0`)
      : Buffer.from(new Float64Array([Number(value)]).buffer);
  });
  const bytes = Buffer.concat([Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'), ...parts]);
  expect(areaOf(importFile('part.DXF', bytes))).toBeCloseTo(100 * PI, 8);
});

const tenfold = (level: number) => block(`b${level}`, ...Array(10).fill(insert(`b${level + 1}`)));

// prettier-ignore
test.each([
  ['a midline', [line(0, 0, 50, 0), line(0, 0, 0, 80)], [], /no closed outline/],
  ['a missing block', [insert('gone')], [], /the block "gone", which is not in the file/],
  ['a block inside itself', [insert('a')], [...block('a', insert('b')), ...block('b', insert('A'))], /"A" contains itself/],
  ['blocks that multiply', [insert('b0')], [...Array.from({ length: 12 }, (_, k) => tenfold(k)).flat(), ...block('b12', sides[0])], /more than 500,000 entities/],
  ['an array of a billion', [insert('a', 70, 32000, 71, 32000)], block('a'), /more than 500,000 entities/],
  ['a heap of circles', Array.from({ length: 330 }, (_, k) => circle(k / 100, 0, 100)), [], /more than 50,000 pairs of outlines/],
  ['an endless spline', [[0, 'SPLINE', ...Array(20_001).fill([11, 0]).flat()]], [], /more than 20,000 points in one spline/],
  ['a word for a number', [circle(0, 0, 'ten' as any)], [], /"ten" in group 40, which is not a number/],
  ['an endless number', [circle(0, 0, 1e300)], [], /too large/],
])('%s is refused', (_, entities, BLOCKS, message) => {
  expect(() => read(entities, { BLOCKS })).toThrow(message);
});

test('a DWG and a file cut short are named as such', () => {
  expect(() => importText('part.dxf', 'AC1032\0\0\0')).toThrow('Cannot import "part.dxf": it is a DWG drawing');
  expect(() => importText('part.dxf', dxfText(sides).slice(0, -40))).toThrow(/cut short/);
});
