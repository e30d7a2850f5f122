/** A quadrature rule on the interval from 0 to 1. */
export interface GaussRule {
  points: Float64Array;
  weights: Float64Array;
}

const rules: GaussRule[] = [];

/** Gauss and Legendre's rule, exact for polynomials of degree 2·count − 1. */
export function gaussRule(count: number): GaussRule {
  if (rules[count]) return rules[count];
  const [points, weights] = [new Float64Array(count), new Float64Array(count)];
  for (let index = 0; index < count; index++) {
    let x = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let iteration = 0; iteration < 6; iteration++) {
      let lower = 1;
      let value = x;
      for (let degree = 2; degree <= count; degree++) {
        const higher = ((2 * degree - 1) * x * value - (degree - 1) * lower) / degree;
        lower = value;
        value = higher;
      }
      slope = (count * (x * value - lower)) / (x * x - 1);
      x -= value / slope;
    }
    points[index] = (1 + x) / 2;
    weights[index] = 1 / ((1 - x * x) * slope * slope);
  }
  return (rules[count] = { points, weights });
}
