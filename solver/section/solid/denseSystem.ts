import { factorLu, multiply } from '../../linalg/dense.ts';
import { sumOver } from './body.ts';
import type { Domain } from './domain.ts';
import type { SingleLayer } from './field.ts';
import { domainWeights, emptyWeights, type Weights } from './kernel.ts';
import type { BoundarySystem } from './poisson.ts';
import { stack } from './skeleton/compress.ts';

function addEquation(row: Float64Array, domain: Domain, { angle, log }: Weights, anchoring: number): void {
  const { valueUnknown, tractionUnknown, tractionFactor, weight, count } = domain;
  for (let node = 0; node < count; node++) {
    row[valueUnknown[node]] += angle[node] + anchoring * weight[node];
    row[tractionUnknown[node]] -= log[node] * tractionFactor[node];
  }
}

/** Assembles every equation in full, and factors them. */
export function denseSystem(domains: Domain[], anchor: Domain): BoundarySystem {
  const size = sumOver(domains, ({ count }) => count);
  const matrix = new Float64Array(size * size);
  const singleLayers = domains.map((domain): SingleLayer => {
    const { count } = domain;
    const single = new Float64Array(count * count);
    const weights = emptyWeights(count);
    for (let node = 0; node < count; node++) {
      const row = matrix.subarray(domain.equation[node] * size, (domain.equation[node] + 1) * size);
      domainWeights(domain, domain.y[node], domain.z[node], node, weights);
      addEquation(row, domain, weights, domain === anchor ? 1 / domain.size : 0);
      row[domain.valueUnknown[node]] -= Math.PI;
      single.set(weights.log, node * count);
    }
    return (densities) => {
      const layers = multiply(stack(densities), single, densities.length, count, count, { transposeB: true });
      return densities.map((_, index) => layers.subarray(index * count, (index + 1) * count));
    };
  });
  const { solve, dispose } = factorLu(matrix, size);
  return { solve, dispose, singleLayers };
}
