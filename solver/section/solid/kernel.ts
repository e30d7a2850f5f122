import type { Domain } from './domain.ts';
import type { Panel } from './panel.ts';

/** For one target point, the integrals of each node's polynomial along the boundary, with r the distance to it. */
export interface Weights {
  /** With dθ, the angle under which the boundary is seen: the double layer. */
  angle: Float64Array;
  /** With ln r ds: the single layer. */
  log: Float64Array;
  /** With dr/r. Together with `angle` it makes Cauchy's kernel. */
  radial: Float64Array;
}

export function emptyWeights(count: number): Weights {
  return { angle: new Float64Array(count), log: new Float64Array(count), radial: new Float64Array(count) };
}

const MAX_ORDER = 32;
/** ∫ Pₖ(x)/(x − t) dx, and ∫ Pₖ(x) ln|x − t| dx, for the target in hand. */
const cauchyRe = new Float64Array(MAX_ORDER);
const cauchyIm = new Float64Array(MAX_ORDER);
const logMoments = new Float64Array(MAX_ORDER);

/** Legendre's recurrence loses digits upward when t is far from the panel; its continued fraction does not. */
function recurDownward(order: number, re: number, im: number): void {
  let ratioRe = 0;
  let ratioIm = 0;
  for (let k = order + Math.ceil(30 / Math.log(3 * (re * re + im * im))); k > 0; k--) {
    const belowRe = (2 * k + 1) * re - (k + 1) * ratioRe;
    const belowIm = (2 * k + 1) * im - (k + 1) * ratioIm;
    const scale = k / (belowRe * belowRe + belowIm * belowIm);
    ratioRe = scale * belowRe;
    ratioIm = -scale * belowIm;
    if (k > order) continue;
    cauchyRe[k] = ratioRe;
    cauchyIm[k] = ratioIm;
  }
  for (let k = 1; k <= order; k++) {
    const next = cauchyRe[k] * cauchyRe[k - 1] - cauchyIm[k] * cauchyIm[k - 1];
    cauchyIm[k] = cauchyRe[k] * cauchyIm[k - 1] + cauchyIm[k] * cauchyRe[k - 1];
    cauchyRe[k] = next;
  }
}

function legendreMoments(order: number, re: number, im: number, onPanel: boolean): void {
  const square = re * re + im * im;
  const toStart = (re + 1) * (re + 1) + im * im;
  const toEnd = (re - 1) * (re - 1) + im * im;
  const distant = square > 9;
  cauchyRe[0] = 0.5 * (distant ? Math.log1p((-4 * re) / toStart) : Math.log(toEnd / toStart));
  cauchyIm[0] = onPanel ? 0 : Math.atan2(2 * im, square - 1);
  if (distant) {
    recurDownward(order, re, im);
  } else {
    cauchyRe[1] = 2 + re * cauchyRe[0] - im * cauchyIm[0];
    cauchyIm[1] = re * cauchyIm[0] + im * cauchyRe[0];
    for (let k = 1; k < order; k++) {
      cauchyRe[k + 1] = ((2 * k + 1) * (re * cauchyRe[k] - im * cauchyIm[k]) - k * cauchyRe[k - 1]) / (k + 1);
      cauchyIm[k + 1] = ((2 * k + 1) * (re * cauchyIm[k] + im * cauchyRe[k]) - k * cauchyIm[k - 1]) / (k + 1);
    }
  }
  logMoments[0] = 0.5 * Math.log(toStart * toEnd) - cauchyRe[1];
  for (let k = 1; k < order; k++) logMoments[k] = (cauchyRe[k - 1] - cauchyRe[k + 1]) / (2 * k + 1);
}

/**
 * On an arc the kernels are those of a straight panel in the angle, plus a smooth rest: with u half the complex angle
 * from the target, dζ/(ζ − target) = (cot u + i) du and r is proportional to |sin u|.
 */
function addArcRest({ basis, first, halfSweep, halfLength }: Panel, re: number, im: number, out: Weights): void {
  const b = (-halfSweep * im) / 2;
  const sinh = Math.sinh(b);
  const cosh = Math.sqrt(1 + sinh * sinh);
  for (let j = 0; j < basis.order; j++) {
    const a = (halfSweep * (basis.points[j] - re)) / 2;
    const square = a * a + b * b;
    let restRe = (-a * (15 + a * a - 3 * b * b)) / 45;
    let restIm = (-b * (15 + 3 * a * a - b * b)) / 45;
    let ratio = 1;
    if (square > 1e-20) {
      const sin = Math.sin(a);
      const sinSquare = sin * sin + sinh * sinh;
      ratio = sinSquare / square;
      if (square > 2e-5) {
        restRe = (sin * Math.cos(a)) / sinSquare - a / square;
        restIm = b / square - (sinh * cosh) / sinSquare;
      }
    }
    const weight = basis.weights[j];
    out.radial[first + j] += (weight * halfSweep * restRe) / 2;
    out.angle[first + j] += (weight * halfSweep * (restIm + 1)) / 2;
    out.log[first + j] += weight * halfLength * (0.5 * Math.log(ratio) + b);
  }
}

function gaussWeights(domain: Domain, { first, basis }: Panel, y: number, z: number, out: Weights): void {
  const perArea = 1 / (domain.size * domain.size);
  for (let node = first; node < first + basis.order; node++) {
    const dy = domain.y[node] - y;
    const dz = domain.z[node] - z;
    const square = dy * dy + dz * dz;
    const weight = domain.weight[node];
    out.angle[node] = (weight * (dy * domain.normalY[node] + dz * domain.normalZ[node])) / square;
    out.radial[node] = (weight * (dz * domain.normalY[node] - dy * domain.normalZ[node])) / square;
    out.log[node] = 0.5 * weight * Math.log(square * perArea);
  }
}

/**
 * A panel's weights in closed form, however near the target is. `node` is the target's number if it is one of the
 * domain's nodes, else −1; on its own panel it gets the principal value.
 */
export function exactWeights(domain: Domain, panel: Panel, y: number, z: number, node: number, out: Weights): void {
  const { basis, first, halfLength, halfSweep } = panel;
  const { order, shares, weights } = basis;
  const onPanel = node >= first && node < first + order;
  let re = ((y - panel.y) * panel.tangentY + (z - panel.z) * panel.tangentZ) / halfLength;
  let im = ((z - panel.z) * panel.tangentY - (y - panel.y) * panel.tangentZ) / halfLength;
  if (onPanel) {
    re = basis.points[node - first];
    im = 0;
  } else if (halfSweep !== 0) {
    const stretch = halfSweep * (halfSweep * (re * re + im * im) - 2 * im);
    // At an arc's centre the angle means nothing, and the kernels are smooth.
    if (stretch < -0.9999) return gaussWeights(domain, panel, y, z, out);
    re = Math.atan2(halfSweep * re, 1 - halfSweep * im) / halfSweep;
    im = (-0.5 * Math.log1p(stretch)) / halfSweep;
  }
  legendreMoments(order, re, im, onPanel);
  const logLength = Math.log(halfLength / domain.size);
  for (let j = 0; j < order; j++) {
    let radial = 0;
    let angle = 0;
    let log = weights[j] * logLength;
    for (let k = 0; k < order; k++) {
      const share = shares[j * order + k];
      radial += share * cauchyRe[k];
      angle += share * cauchyIm[k];
      log += share * logMoments[k];
    }
    out.radial[first + j] = radial;
    out.angle[first + j] = angle;
    out.log[first + j] = halfLength * log;
  }
  if (halfSweep !== 0) addArcRest(panel, re, im, out);
}

/** The weights of all of a domain's nodes for one target. */
export function domainWeights(domain: Domain, y: number, z: number, node: number, out: Weights): void {
  const { panels } = domain;
  for (let index = 0; index < panels.length; index++) {
    const panel = panels[index];
    const far = panel.basis.far * panel.halfLength;
    if ((y - panel.y) * (y - panel.y) + (z - panel.z) * (z - panel.z) > far * far)
      gaussWeights(domain, panel, y, z, out);
    else exactWeights(domain, panel, y, z, node, out);
  }
}
