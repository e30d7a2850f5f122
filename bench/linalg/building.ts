import { multiply } from '../../solver/linalg/dense.ts';
import { analysePattern, type SparseMatrix } from '../../solver/linalg/sparse.ts';

const SPANS = [6, 5, 3.5];
const [YOUNG, SHEAR, AREA, INERTIA, TORSION, MASS_PER_LENGTH] = [210e9, 81e9, 1e-2, 2e-4, 1e-6, 80];

export interface Building {
  size: number;
  cliques: number[][];
  /** The axis that each member lies along. */
  axes: number[];
}

/** A frame of `bays` bays each way and as many storeys, fixed at the ground. `keep` may leave beams out. */
export function building(bays: number, keep: () => boolean = () => true): Building {
  const side = bays + 1;
  const unknowns = (node: number): number[] =>
    [0, 1, 2, 3, 4, 5].map((i) => Math.max(-1, 6 * (node - side * side) + i));
  const frame: Building = { size: 6 * side * side * bays, cliques: [], axes: [] };
  for (let node = 0; node < side ** 3; node++) {
    [1, side, side * side].forEach((step, axis) => {
      if (Math.floor(node / step) % side === bays || (axis < 2 && (node < side * side || !keep()))) return;
      frame.cliques.push([...unknowns(node), ...unknowns(node + step)]);
      frame.axes.push(axis);
    });
  }
  return frame;
}

/** Bᵀ B for the six weighted deformations of a Bernoulli member. */
function memberStiffness(axis: number): Float64Array {
  const length = SPANS[axis];
  const [x, y, z] = [axis, (axis + 1) % 3, (axis + 2) % 3];
  const strains = new Float64Array(72);
  const setRow = (row: number, rigidity: number, terms: [number, number][]): void => {
    for (const [unknown, factor] of terms) strains[12 * row + unknown] = factor * Math.sqrt(rigidity / length);
  };
  setRow(0, YOUNG * AREA, [
    [x, -1],
    [6 + x, 1],
  ]);
  setRow(1, SHEAR * TORSION, [
    [3 + x, -1],
    [9 + x, 1],
  ]);
  [
    [y, z, 2 / length],
    [z, y, -2 / length],
  ].forEach(([sway, turn, chord], plane) => {
    setRow(2 + plane, YOUNG * INERTIA, [
      [3 + turn, -1],
      [9 + turn, 1],
    ]);
    setRow(4 + plane, 3 * YOUNG * INERTIA, [
      [3 + turn, 1],
      [9 + turn, 1],
      [sway, chord],
      [6 + sway, -chord],
    ]);
  });
  return multiply(strains, strains, 12, 6, 12, { transposeA: true });
}

/** The stiffness and the lumped mass. */
export function assemble(
  { size, cliques, axes }: Building,
  pattern = analysePattern(size, cliques),
): { stiffness: SparseMatrix; mass: SparseMatrix } {
  const stiffness = pattern.createMatrix();
  const mass = pattern.createMatrix();
  const members = [0, 1, 2].map(memberStiffness);
  cliques.forEach((clique, index) => {
    stiffness.addClique(index, members[axes[index]]);
    for (const row of clique)
      if (row >= 0 && row % 6 < 3) mass.addDiagonal(row, (MASS_PER_LENGTH * SPANS[axes[index]]) / 2);
  });
  return { stiffness, mass };
}
