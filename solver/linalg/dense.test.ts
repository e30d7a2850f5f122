import { describe, expect, it } from 'vitest';
import {
  cholesky,
  factorLdlt,
  factorLu,
  largestMagnitude,
  multiply,
  solveLower,
  symmetricDefiniteEigen,
  symmetricEigen,
  transpose,
} from './dense.ts';
import { randomStream, randomVector } from './random.ts';

const random = randomStream(1);
const SIZES = [0, 1, 2, 3, 7, 8, 9, 33, 70, 301];
const distance = (a, b) => largestMagnitude(a.map((value, i) => value - b[i]));

function symmetric(n) {
  const a = randomVector(n * n, random);
  return transpose(a, n, n).map((value, i) => value + a[i]);
}

function definite(n) {
  const a = randomVector(n * n, random);
  return multiply(a, a, n, n, n, { transposeA: true }).map((value, i) => value + (i % (n + 1) ? 0 : 1));
}

describe('multiply', () => {
  it.each([
    [2, 3, 4],
    [13, 9, 6],
    [5, 530, 7],
    [18, 5, 261],
    [3, 0, 2],
  ])('matches the definition at %i × %i × %i', (m, k, n) => {
    const a = randomVector(m * k, random);
    const b = randomVector(k * n, random);
    const expected = new Float64Array(m * n);
    for (let i = 0; i < m; i++)
      for (let j = 0; j < n; j++) for (let p = 0; p < k; p++) expected[i * n + j] += a[i * k + p] * b[p * n + j];
    for (const transposeA of [false, true]) {
      for (const transposeB of [false, true]) {
        const product = multiply(transposeA ? transpose(a, m, k) : a, transposeB ? transpose(b, k, n) : b, m, k, n, {
          transposeA,
          transposeB,
        });
        expect(distance(product, expected)).toBeLessThan(1e-12);
      }
    }
  });

  it('refuses a wrong shape', () => {
    expect(() => multiply(new Float64Array(5), new Float64Array(6), 2, 3, 2)).toThrow('2 × 3');
  });
});

describe.each(SIZES)('at order %i', (n) => {
  it('LU and LDLᵀ solve, also with a zero diagonal', () => {
    const hollow = symmetric(n).map((value, i) => (n > 1 && i % (n + 1) === 0 ? 0 : value));
    for (const [a, factor] of [
      [randomVector(n * n, random), factorLu],
      [symmetric(n), factorLdlt],
      [hollow, factorLdlt],
      [hollow, factorLu],
    ]) {
      const factorization = factor(a, n);
      for (const columns of [1, 5]) {
        const b = randomVector(n * columns, random);
        const x = factorization.solve(b);
        expect(distance(multiply(a, x, n, n, columns), b)).toBeLessThanOrEqual(1e-12 * largestMagnitude(x));
      }
      factorization.dispose();
    }
  });

  it('LDLᵀ gives the inertia and determinant in any units', () => {
    const a = symmetric(n);
    const { values } = symmetricEigen(a, n, { vectors: false });
    const units = randomVector(n, random).map((value) => 10 ** (12 * value));
    const scaled = a.map((value, i) => value * units[i % n] * units[Math.floor(i / n)]);
    expect(factorLdlt(scaled, n).negativePivots).toBe(values.filter((value) => value < 0).length);
    expect(factorLdlt(a, n).logDeterminant).toBeCloseTo(
      values.reduce((sum, value) => sum + Math.log(Math.abs(value)), 0),
      8,
    );
  });

  it('Cholesky factors and solves', () => {
    const a = definite(n);
    const lower = cholesky(a, n)!;
    const b = randomVector(3 * n, random);
    const x = solveLower(lower, n, solveLower(lower, n, b), { transposed: true });
    expect(distance(multiply(a, x, n, n, 3), b)).toBeLessThan(1e-11);
  });

  it('eigenvectors diagonalize both matrices', () => {
    const b = definite(n);
    const rankOne = new Float64Array(n * n).fill(1);
    for (const a of [symmetric(n), rankOne, new Float64Array(n * n)]) {
      const { values, vectors } = symmetricDefiniteEigen(a, b, n);
      const rows = Float64Array.from(vectors.flatMap((vector) => [...vector]));
      const project = (matrix) => multiply(multiply(rows, matrix, n, n, n), rows, n, n, n, { transposeB: true });
      expect(
        distance(
          project(a),
          a.map((_, i) => (i % (n + 1) ? 0 : values[i % n])),
        ),
      ).toBeLessThan(1e-10);
      expect(
        distance(
          project(b),
          a.map((_, i) => (i % (n + 1) ? 0 : 1)),
        ),
      ).toBeLessThan(1e-11);
      expect(values).toEqual(values.toSorted());
    }
  });
});

it('reports singular, indefinite and non-finite matrices', () => {
  const singular = Float64Array.of(1, 2, 2, 4);
  expect(factorLu(singular, 2).smallestPivot).toBe(0);
  expect(factorLdlt(singular, 2).smallestPivot).toBeLessThan(1e-15);
  expect(cholesky(Float64Array.of(1, 2, 2, 1), 2)).toBeUndefined();
  expect(() => symmetricEigen(Float64Array.of(1, NaN, NaN, 1), 2)).toThrow('not finite');
});
