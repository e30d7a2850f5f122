import { multiply } from '../../../linalg/dense.ts';
import { randomStream } from '../../../linalg/random.ts';

/** Columns `redundant` of a matrix equal its columns `skeleton` times `shares`, which has a row for each of those. */
export interface Interpolation {
  skeleton: number[];
  redundant: number[];
  shares: Float64Array;
}

const OVERSAMPLING = 8;
let signs = new Float64Array(0);

/** Random sums of the rows, which keep the relations between the columns. Each column comes back as a row. */
function sketch(matrix: Float64Array, rows: number, columns: number, depth: number): Float64Array {
  if (signs.length < rows * depth) {
    const random = randomStream(1);
    signs = new Float64Array(2 * rows * depth).map(() => (random() > random() ? 1 : -1));
  }
  return multiply(matrix, signs.subarray(0, rows * depth), columns, rows, depth, { transposeA: true });
}

/** Takes from `vector` its part along `unit`, and returns that part's size. */
function removePart(vector: Float64Array, unit: Float64Array, squares: Float64Array, column: number): number {
  let part = 0;
  let square = 0;
  for (let i = 0; i < unit.length; i++) part += unit[i] * vector[i];
  for (let i = 0; i < unit.length; i++) {
    const rest = (vector[i] -= part * unit[i]);
    square += rest * rest;
  }
  squares[column] = square;
  return part;
}

/** An interpolative decomposition, by pivoted Gram-Schmidt on a sketch (Liberty et al. 2007). `tolerance` is absolute. */
export function interpolative(matrix: Float64Array, columns: number, tolerance: number): Interpolation {
  const depth = columns + OVERSAMPLING;
  const sketched = sketch(matrix, matrix.length / columns, columns, depth);
  const vectors = Array.from({ length: columns }, (_, column) =>
    sketched.subarray(column * depth, (column + 1) * depth),
  );
  const squares = Float64Array.from(vectors, (vector) => vector.reduce((sum, value) => sum + value * value, 0));
  const redundant = [...vectors.keys()];
  const skeleton: number[] = [];
  const triangle: Float64Array[] = [];
  while (redundant.length > 0) {
    const pivot = redundant.reduce((best, column) => (squares[column] > squares[best] ? column : best));
    if (squares[pivot] <= depth * tolerance ** 2) break;
    redundant.splice(redundant.indexOf(pivot), 1);
    const parts = new Float64Array(columns);
    const unit = vectors[pivot];
    parts[pivot] = Math.sqrt(squares[pivot]);
    for (let i = 0; i < depth; i++) unit[i] /= parts[pivot];
    for (const column of redundant) parts[column] = removePart(vectors[column], unit, squares, column);
    skeleton.push(pivot);
    triangle.push(parts);
  }
  const width = redundant.length;
  const shares = new Float64Array(skeleton.length * width);
  for (let row = skeleton.length - 1; row >= 0; row--) {
    const parts = triangle[row];
    for (let j = 0; j < width; j++) shares[row * width + j] = parts[redundant[j]];
    for (let later = row + 1; later < skeleton.length; later++) {
      const part = parts[skeleton[later]];
      for (let j = 0; j < width; j++) shares[row * width + j] -= part * shares[later * width + j];
    }
    for (let j = 0; j < width; j++) shares[row * width + j] /= parts[skeleton[row]];
  }
  return { skeleton, redundant, shares };
}
