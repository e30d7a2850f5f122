import type { Model } from '../model/model.ts';
import type { LaminateResult } from '../results/laminate.ts';
import type { Measure } from '../units/units.ts';
import { table, type Block, type Table } from './blocks.ts';

function matrixTable(caption: string, matrix: number[][], order: string[], measure: Measure): Table {
  const rows = matrix.map((row, index) => [order[index], ...row]);
  return table(caption, ['', ...order.map((label) => [label, measure] as const)], rows);
}

export function laminateTables(name: string, _model: Model, result: LaminateResult): Table[] {
  const inPlane = ['1', '2', '6'];
  return [
    matrixTable(`Membrane stiffness A of "${name}"`, result.A, inPlane, [1, -1]),
    matrixTable(`Coupling stiffness B of "${name}"`, result.B, inPlane, [1, 0]),
    matrixTable(`Bending stiffness D of "${name}"`, result.D, inPlane, [1, 1]),
    matrixTable(`Transverse shear stiffness H of "${name}"`, result.H, ['xn', 'sn'], [1, -1]),
  ];
}

/** What the report shows of a solved laminate, below its heading. */
export function laminateBlocks(name: string, model: Model, result: LaminateResult): Block[] {
  return laminateTables(name, model, result);
}
