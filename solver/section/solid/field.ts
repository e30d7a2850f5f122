import type { Domain } from './domain.ts';

/** A function on one domain: its value and outward slope at the nodes, and its Laplacian, absent where that is zero. */
export interface Field {
  value: Float64Array;
  flux: Float64Array;
  laplacian?: Source;
}

export interface Source {
  factor: number;
  field: Field;
}

/** ∮ density·ln r ds at each of a domain's nodes, for each density. */
export type SingleLayer = (densities: Float64Array[]) => Float64Array[];

export function atNodes({ count }: Domain, value: (node: number) => number): Float64Array {
  const values = new Float64Array(count);
  for (let node = 0; node < count; node++) values[node] = value(node);
  return values;
}

/** ∮ a·b ds. */
export function boundaryIntegral({ weight, count }: Domain, a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let node = 0; node < count; node++) sum += weight[node] * a[node] * b[node];
  return sum;
}

/** The functions y and z. */
export function coordinateFields({ y, z, normalY, normalZ }: Domain): [Field, Field] {
  return [
    { value: y, flux: normalY },
    { value: z, flux: normalZ },
  ];
}

/** ∫ f·r^(2·power)·H dA, where H is 1, or y or z for an `axis` of 0 or 1. Green's identity takes it to the boundary. */
export function areaIntegral(domain: Domain, field: Field, axis?: 0 | 1, power = 0): number {
  const { y, z, normalY, normalZ, weight } = domain;
  const linear = axis === undefined ? undefined : coordinateFields(domain)[axis];
  let sum = 0;
  for (let node = 0; node < domain.count; node++) {
    const square = y[node] * y[node] + z[node] * z[node];
    const outward = 2 * (power + 1) * (y[node] * normalY[node] + z[node] * normalZ[node]);
    const H = linear ? linear.value[node] : 1;
    const slope = outward * H + (linear ? square * linear.flux[node] : 0);
    sum += weight[node] * square ** power * (field.value[node] * slope - square * H * field.flux[node]);
  }
  const { laplacian } = field;
  if (laplacian) sum += laplacian.factor * areaIntegral(domain, laplacian.field, axis, power + 1);
  return sum / (4 * (power + 1) * (power + (linear ? 2 : 1)));
}

/** One term of a power of the distance: a function of the source point, with its flux, times one of the target. */
interface Product extends Field {
  target: Float64Array;
}

function distanceSquared(domain: Domain): Product[] {
  const { y, z, normalY, normalZ, count } = domain;
  const square = atNodes(domain, (node) => y[node] * y[node] + z[node] * z[node]);
  const outward = atNodes(domain, (node) => 2 * (y[node] * normalY[node] + z[node] * normalZ[node]));
  const ones = new Float64Array(count).fill(1);
  return [
    { value: square, flux: outward, target: ones },
    { value: y, flux: normalY, target: y.map((value) => -2 * value) },
    { value: z, flux: normalZ, target: z.map((value) => -2 * value) },
    { value: ones, flux: new Float64Array(count), target: square },
  ];
}

function squared(domain: Domain, terms: Product[]): Product[] {
  return terms.flatMap((a, index) =>
    terms.slice(index).map((b) => ({
      value: atNodes(domain, (node) => a.value[node] * b.value[node]),
      flux: atNodes(domain, (node) => a.value[node] * b.flux[node] + a.flux[node] * b.value[node]),
      target: atNodes(domain, (node) => (a === b ? 1 : 2) * a.target[node] * b.target[node]),
    })),
  );
}

/**
 * ∫ source·ln r dA at the nodes, for a source that is harmonic or whose Laplacian is. Green's identity takes it to the
 * boundary with r²(ln r − 1)/4 and r⁴(ln r − 3/2)/64, whose Laplacians lead down to ln r.
 */
export function volumePotential(domain: Domain, source: Source, single: SingleLayer, depth = 1): Float64Array {
  const { value, flux, laplacian } = source.field;
  const [divisor, shift] = depth === 1 ? [4, 1] : [64, 1.5];
  const terms = depth === 1 ? distanceSquared(domain) : squared(domain, distanceSquared(domain));
  const densities = terms.map((term) =>
    atNodes(domain, (node) => value[node] * term.flux[node] - term.value[node] * flux[node]),
  );
  const potential = laplacian ? volumePotential(domain, laplacian, single, depth + 1) : new Float64Array(domain.count);
  single(densities).forEach((layer, index) => {
    const term = terms[index];
    const constant =
      (0.5 / depth - shift) * boundaryIntegral(domain, value, term.flux) +
      shift * boundaryIntegral(domain, flux, term.value);
    for (let node = 0; node < domain.count; node++) {
      potential[node] += (term.target[node] * (layer[node] + constant)) / divisor;
    }
  });
  return potential.map((each) => source.factor * each);
}
