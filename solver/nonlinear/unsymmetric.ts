import type { SparsePattern } from '../linalg/sparse.ts';

export interface Factors {
  negativePivots: number;
  solveMany(rightHandSides: Float64Array[]): Float64Array[];
  dispose(): void;
}

/**
 * L·D·U without pivoting, row by row along the elimination tree (Davis 2005), for a matrix that is unsymmetric in its
 * values only. The sign of its determinant is that of the product of its pivots.
 */
export class UnsymmetricSolver {
  private readonly size: number;
  private readonly placeOf: Int32Array;
  /** For each row of L: its columns, ascending, and where each entry is stored. */
  private readonly rowColumns: number[][];
  private readonly rowEntries: number[][];
  /** L by columns, which is U by rows. */
  private readonly starts: Int32Array;
  private readonly rows: Int32Array;
  /** For each entry of each clique: its place among the values, which hold L, U and D in turn; −1 for none. */
  private readonly slots: Int32Array[];

  constructor({ size, layout: { placeOf } }: SparsePattern, cliques: number[][]) {
    this.size = size;
    this.placeOf = placeOf;
    const placed = cliques.map((clique) => clique.map((unknown) => (unknown < 0 ? -1 : placeOf[unknown])));
    const touching = Array.from({ length: size }, (): number[][] => []);
    for (const clique of placed) for (const place of clique) if (place >= 0) touching[place].push(clique);
    const [parents, seen] = [new Int32Array(size).fill(-1), new Int32Array(size).fill(-1)];
    this.starts = new Int32Array(size + 1);
    this.rowColumns = touching.map((own, row) => {
      const columns: number[] = [];
      for (const first of own.flat()) {
        for (let column = first; column >= 0 && column < row && seen[column] !== row; column = parents[column]) {
          if (parents[column] < 0) parents[column] = row;
          seen[column] = row;
          this.starts[column + 1]++;
          columns.push(column);
        }
      }
      return columns.sort((a, b) => a - b);
    });
    for (let column = 0; column < size; column++) this.starts[column + 1] += this.starts[column];
    const [filled, count] = [this.starts.slice(), this.starts[size]];
    this.rows = new Int32Array(count);
    this.rowEntries = this.rowColumns.map((columns, row) =>
      columns.map((column) => {
        this.rows[filled[column]] = row;
        return filled[column]++;
      }),
    );
    const entryOf = (row: number, column: number): number => this.rows.indexOf(row, this.starts[column]);
    const slotOf = (row: number, column: number): number => {
      if (row < 0 || column < 0) return -1;
      return row === column ? 2 * count + row : row > column ? entryOf(row, column) : count + entryOf(column, row);
    };
    this.slots = placed.map((clique) =>
      Int32Array.from(clique.flatMap((row) => clique.map((column) => slotOf(row, column)))),
    );
  }

  /** From a row-major matrix for each clique. */
  factorize(matrices: Float64Array[]): Factors {
    const { size, starts, rows } = this;
    const count = rows.length;
    const values = new Float64Array(2 * count + size);
    this.slots.forEach((slots, clique) => {
      for (let entry = 0; entry < slots.length; entry++)
        if (slots[entry] >= 0) values[slots[entry]] += matrices[clique][entry];
    });
    const [lower, upper, pivots] = [
      values.subarray(0, count),
      values.subarray(count, 2 * count),
      values.subarray(2 * count),
    ];
    const [left, above] = [new Float64Array(size), new Float64Array(size)];
    let negativePivots = 0;
    for (let k = 0; k < size; k++) {
      const columns = this.rowColumns[k];
      const entries = this.rowEntries[k];
      for (let index = 0; index < columns.length; index++) {
        left[columns[index]] = lower[entries[index]];
        above[columns[index]] = upper[entries[index]];
      }
      for (let index = 0; index < columns.length; index++) {
        const column = columns[index];
        const own = entries[index];
        const inRow = left[column];
        const inColumn = above[column];
        for (let entry = starts[column]; entry < own; entry++) {
          left[rows[entry]] -= upper[entry] * inRow;
          above[rows[entry]] -= lower[entry] * inColumn;
        }
        lower[own] = inRow / pivots[column];
        upper[own] = inColumn / pivots[column];
        pivots[k] -= lower[own] * inColumn;
      }
      if (pivots[k] < 0) negativePivots++;
    }
    const solve = (rightHandSide: Float64Array): Float64Array => {
      const x = new Float64Array(size);
      for (let unknown = 0; unknown < size; unknown++) x[this.placeOf[unknown]] = rightHandSide[unknown];
      for (let k = 0; k < size; k++)
        for (let entry = starts[k]; entry < starts[k + 1]; entry++) x[rows[entry]] -= lower[entry] * x[k];
      for (let k = size - 1; k >= 0; k--) {
        x[k] /= pivots[k];
        for (let entry = starts[k]; entry < starts[k + 1]; entry++) x[k] -= upper[entry] * x[rows[entry]];
      }
      return rightHandSide.map((_, unknown) => x[this.placeOf[unknown]]);
    };
    return { negativePivots, solveMany: (rightHandSides) => rightHandSides.map(solve), dispose() {} };
  }
}
