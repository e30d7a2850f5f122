import { gaussRule } from '../../../app/frame/gauss.ts';
import { hermite } from '../../../app/localBuckling/hermite.ts';
import { STRAIN_TERMS, type StrainTerm } from '../../../app/model/analyses/shell.ts';
import { multiply } from '../../linalg/dense.ts';
import type { Strip } from '../section/stripMesh.ts';

/*
 * The rectangular shell element of Visy and Ádány (2017). Across the strip u and v are linear and w is cubic; along it u
 * is quadratic and v and w are cubic, so that u can be any multiple of v′, as the mode spaces need. Its unknowns are
 *   u at the start, middle and end of each nodal line (6); v, v′ at both ends of each nodal line (8);
 *   and the same for w and for w,s (16).
 */
export const UNKNOWNS = 30;
export const U = (line: number, along: number): number => 3 * line + along;
export const V = (line: number, along: number): number => 6 + 4 * line + along;
export const W = (across: number, along: number): number => 14 + 4 * across + along;

const RULE = gaussRule(4);
/** Gauss points, as fractions along and across the element, with their weights. */
export const GAUSS = [...RULE.points].flatMap((along, i) =>
  [...RULE.points].map((across, j) => ({ along, across, weight: RULE.weights[i] * RULE.weights[j] })),
);

/** Lagrange's quadratics at the fraction t, for the start, the middle and the end. */
export const quadratics = (t: number): number[] => [(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)];

export interface ShellElement {
  area: number;
  /** εx, εs, γ, κx, κs and κxs at each Gauss point (rows) per unit of each unknown. */
  strains: Float64Array;
  /** Likewise u,x u,s v,x v,s w,x and w,s. */
  gradients: Float64Array;
  /** Likewise the forces and moments per length. */
  resultants: Float64Array;
  stiffness: Float64Array;
}

const ROWS = 6 * GAUSS.length;

export function shellElement({ width, plate }: Strip, length: number): ShellElement {
  const [strains, gradients, resultants, weighted] = [0, 1, 2, 3].map(() => new Float64Array(ROWS * UNKNOWNS));
  GAUSS.forEach(({ along, across, weight }, point) => {
    const at = (row: number, unknown: number): number => (6 * point + row) * UNKNOWNS + unknown;
    const [x, s] = [hermite(along, length), hermite(across, width)];
    const quadratic = quadratics(along);
    const quadraticSlope = [(4 * along - 3) / length, (4 - 8 * along) / length, (4 * along - 1) / length];
    for (let line = 0; line < 2; line++) {
      const [linear, linearSlope] = line ? [across, 1 / width] : [1 - across, -1 / width];
      for (let a = 0; a < 3; a++) {
        strains[at(0, U(line, a))] = gradients[at(0, U(line, a))] = quadraticSlope[a] * linear;
        strains[at(2, U(line, a))] = gradients[at(1, U(line, a))] = quadratic[a] * linearSlope;
      }
      for (let a = 0; a < 4; a++) {
        strains[at(2, V(line, a))] = gradients[at(2, V(line, a))] = x.slope[a] * linear;
        strains[at(1, V(line, a))] = gradients[at(3, V(line, a))] = x.value[a] * linearSlope;
      }
    }
    for (let c = 0; c < 4; c++) {
      for (let a = 0; a < 4; a++) {
        gradients[at(4, W(c, a))] = x.slope[a] * s.value[c];
        gradients[at(5, W(c, a))] = x.value[a] * s.slope[c];
        strains[at(3, W(c, a))] = -x.curvature[a] * s.value[c];
        strains[at(4, W(c, a))] = -x.value[a] * s.curvature[c];
        strains[at(5, W(c, a))] = -2 * x.slope[a] * s.slope[c];
      }
    }
    plate.law.stiffness.forEach((moduli, row) =>
      moduli.forEach((modulus, column) => {
        if (modulus === 0) return;
        const [target, source] = [at(row, 0), at(column, 0)];
        for (let unknown = 0; unknown < UNKNOWNS; unknown++) {
          resultants[target + unknown] += modulus * strains[source + unknown];
        }
      }),
    );
    for (let index = at(0, 0); index < at(6, 0); index++) weighted[index] = weight * width * length * resultants[index];
  });
  const stiffness = multiply(strains, weighted, UNKNOWNS, ROWS, UNKNOWNS, { transposeA: true });
  return { area: width * length, strains, gradients, resultants, stiffness };
}

/** Nx, Ns and Nxs at each Gauss point of an element. */
export type MembraneForces = Float64Array;
export const MEMBRANE_FORCES = 3 * GAUSS.length;

export function addMembraneForces(forces: MembraneForces, { resultants }: ShellElement, unknowns: Float64Array): void {
  for (let point = 0; point < GAUSS.length; point++) {
    for (let row = 0; row < 3; row++) {
      const first = (6 * point + row) * UNKNOWNS;
      let sum = 0;
      for (let unknown = 0; unknown < UNKNOWNS; unknown++) sum += resultants[first + unknown] * unknowns[unknown];
      forces[3 * point + row] += sum;
    }
  }
}

/** The nodal forces that hold an element under membrane forces. */
export function nodalForces({ strains, area }: ShellElement, forces: MembraneForces): Float64Array {
  const nodal = new Float64Array(UNKNOWNS);
  GAUSS.forEach(({ weight }, point) => {
    for (let row = 0; row < 3; row++) {
      const [first, force] = [(6 * point + row) * UNKNOWNS, weight * area * forces[3 * point + row]];
      for (let unknown = 0; unknown < UNKNOWNS; unknown++) nodal[unknown] += force * strains[first + unknown];
    }
  });
  return nodal;
}

/** 1 for each second-order strain term that counts, in the order of `STRAIN_TERMS`. */
export const termSwitches = (omitted: StrainTerm[]): number[] =>
  STRAIN_TERMS.map((term) => Number(!omitted.includes(term)));

const FIELD_STARTS = [U(0, 0), V(0, 0), W(0, 0), UNKNOWNS];
const weightedGradients = new Float64Array(ROWS * UNKNOWNS);

/** The stiffness that the membrane forces take away, through the Green-Lagrange strains of the midplane. */
export function geometricStiffness(
  { gradients, area }: ShellElement,
  forces: MembraneForces,
  switches: number[],
): Float64Array {
  for (let point = 0; point < GAUSS.length; point++) {
    const weight = -GAUSS[point].weight * area;
    for (let field = 0; field < 3; field++) {
      const axial = weight * forces[3 * point] * switches[field];
      const transverse = weight * forces[3 * point + 1] * switches[3 + field];
      const shear = weight * forces[3 * point + 2] * switches[6 + field];
      const [byX, byS] = [(6 * point + 2 * field) * UNKNOWNS, (6 * point + 2 * field + 1) * UNKNOWNS];
      for (let unknown = FIELD_STARTS[field]; unknown < FIELD_STARTS[field + 1]; unknown++) {
        weightedGradients[byX + unknown] = axial * gradients[byX + unknown] + shear * gradients[byS + unknown];
        weightedGradients[byS + unknown] = shear * gradients[byX + unknown] + transverse * gradients[byS + unknown];
      }
    }
  }
  return multiply(gradients, weightedGradients, UNKNOWNS, ROWS, UNKNOWNS, { transposeA: true });
}
