import * as z from 'zod';
import { firstWeakPivot } from '../laminate/dense.ts';
import { errorAt, type ModelPath, type Problem } from '../problem.ts';
import { mustBePositive, mustExist, mustNotBeNegative } from './checks.ts';
import { isIsotropic } from './materials.ts';
import type { Model } from './model.ts';
import { lookUp, named } from './named.ts';
import { length, point2, quantity, type Point2 } from './quantities.ts';

const wallEnds = { from: z.string(), to: z.string(), bulge: z.number().optional() };
const wallSchema = z.union([
  z.strictObject({ ...wallEnds, material: z.string(), thickness: length }),
  z.strictObject({ ...wallEnds, laminate: z.string() }),
]);

export const thinWalledSchema = z.strictObject({
  type: z.literal('thinWalled'),
  points: named(point2),
  walls: z.array(wallSchema),
});

export const propertiesSectionSchema = z.strictObject({
  type: z.literal('properties'),
  material: z.string(),
  A: quantity(0, 2),
  Iy: quantity(0, 4),
  Iz: quantity(0, 4),
  J: quantity(0, 4),
  Cw: quantity(0, 6).optional(),
  Asy: quantity(0, 2).optional(),
  Asz: quantity(0, 2).optional(),
  shearCentre: point2.optional(),
  betaY: length.optional(),
  betaZ: length.optional(),
  betaW: z.number().optional(),
  Ir4: quantity(0, 6).optional(),
});

/** Each rotational row or column adds one power of length to the dimension of the first entry. */
function sixBySix(force: number, length: number, time: number): z.ZodType<number[][]> {
  const row = (power: number): z.ZodType<number[]> => {
    const [near, far] = [quantity(force, power, time), quantity(force, power + 1, time)];
    return z.tuple([near, near, near, far, far, far]);
  };
  const [upper, lower] = [row(length), row(length + 1)];
  return z.tuple([upper, upper, upper, lower, lower, lower]);
}

export const matrixSectionSchema = z.strictObject({
  type: z.literal('matrix'),
  stiffness: sixBySix(1, 0, 0),
  mass: sixBySix(1, -2, 2).optional(),
});

export type Wall = z.output<typeof wallSchema>;
export type ThinWalledSection = z.output<typeof thinWalledSchema>;
export type PropertiesSection = z.output<typeof propertiesSectionSchema>;
export type MatrixSection = z.output<typeof matrixSectionSchema>;

function* checkWall(wall: Wall, path: ModelPath, section: ThinWalledSection, model: Model): Generator<Problem> {
  const [from, to] = [lookUp(section.points, wall.from), lookUp(section.points, wall.to)];
  const at: Point2 | undefined = from && to ? [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2] : (from ?? to);
  const problems = [
    ...mustExist([...path, 'from'], 'point', wall.from, section.points),
    ...mustExist([...path, 'to'], 'point', wall.to, section.points),
    ...('laminate' in wall
      ? mustExist([...path, 'laminate'], 'laminate', wall.laminate, model.laminates)
      : [
          ...mustExist([...path, 'material'], 'material', wall.material, model.materials),
          ...mustBePositive(path, wall, 'thickness'),
        ]),
  ];
  if (from && to && from[0] === to[0] && from[1] === to[1]) {
    const advice = wall.bulge ? '; draw a whole circle as two arcs' : '';
    problems.push(errorAt(path, `the wall from "${wall.from}" to "${wall.to}" has no length${advice}`));
  }
  for (const problem of problems) yield at ? { ...problem, at } : problem;
}

function* checkThinWalled(section: ThinWalledSection, path: ModelPath, model: Model): Generator<Problem> {
  if (section.walls.length === 0) yield errorAt([...path, 'walls'], 'a thin-walled section needs at least one wall');
  for (const [index, wall] of section.walls.entries())
    yield* checkWall(wall, [...path, 'walls', index], section, model);
}

function* checkProperties(section: PropertiesSection, path: ModelPath, model: Model): Generator<Problem> {
  yield* mustExist([...path, 'material'], 'material', section.material, model.materials);
  const material = lookUp(model.materials, section.material);
  if (material && !isIsotropic(material)) {
    const cause = `"${section.material}" is a ply, but a section given by its constants needs an isotropic material`;
    yield errorAt([...path, 'material'], cause);
  }
  yield* mustBePositive(path, section, 'A', 'Iy', 'Iz', 'J', 'Asy', 'Asz', 'Ir4');
  yield* mustNotBeNegative(path, section, 'Cw');
}

/** Matrices printed by other programs are symmetric only to their printed digits. */
const ASYMMETRY_ALLOWED = 1e-3;

function* checkSixBySix(matrix: number[][], path: ModelPath, mayBeSingular: boolean): Generator<Problem> {
  for (const [row, values] of matrix.entries()) {
    if (mayBeSingular ? values[row] < 0 : !(values[row] > 0)) {
      const rule = mayBeSingular ? 'must not be negative' : 'must be greater than 0';
      return yield errorAt([...path, row, row], `a diagonal entry ${rule}, but is ${values[row]}`);
    }
  }
  const scale = matrix.map((values, row) => Math.sqrt(values[row]));
  for (const [row, values] of matrix.entries()) {
    for (const [column, value] of values.slice(0, row).entries()) {
      const mirror = matrix[column][row];
      if (Math.abs(value - mirror) > ASYMMETRY_ALLOWED * scale[row] * scale[column]) {
        const cause = `the matrix must be symmetric, but this entry is ${value} and [${column}][${row}] is ${mirror}`;
        return yield errorAt([...path, row, column], cause);
      }
    }
  }
  // A singular mass, such as one without rotary inertia, passes once its diagonal is raised a little.
  const diagonal = (value: number): number =>
    mayBeSingular ? value * (1 + ASYMMETRY_ALLOWED) || Number.MIN_VALUE : value;
  const symmetric = matrix.map((values, i) =>
    values.map((value, j) => (i === j ? diagonal(value) : (value + matrix[j][i]) / 2)),
  );
  const weak = firstWeakPivot(symmetric, 1e-13);
  if (weak >= 0) {
    const kind = mayBeSingular ? 'semidefinite' : 'definite';
    yield errorAt(
      [...path, weak],
      `the matrix must be positive ${kind}, but this row's couplings outweigh its diagonal`,
    );
  }
}

export function* checkWalledSection(
  section: ThinWalledSection | PropertiesSection | MatrixSection,
  path: ModelPath,
  model: Model,
): Generator<Problem> {
  if (section.type === 'thinWalled') return yield* checkThinWalled(section, path, model);
  if (section.type === 'properties') return yield* checkProperties(section, path, model);
  yield* checkSixBySix(section.stiffness, [...path, 'stiffness'], false);
  if (section.mass) yield* checkSixBySix(section.mass, [...path, 'mass'], true);
}
