import type { Named } from '../model/named.ts';
import type { NodeDisplacement } from './frame.ts';

export interface LaminateResult {
  thickness: number;
  A: number[][];
  B: number[][];
  D: number[][];
  H: number[][];
}

const IN_PLANE = ['1', '2', '6'];

/** How the window and the report name a laminate's matrices. */
export const LAMINATE_MATRICES = [
  { key: 'A', label: 'Membrane stiffness A', order: IN_PLANE, measure: [1, -1] },
  { key: 'B', label: 'Coupling stiffness B', order: IN_PLANE, measure: [1, 0] },
  { key: 'D', label: 'Bending stiffness D', order: IN_PLANE, measure: [1, 1] },
  { key: 'H', label: 'Transverse shear stiffness H', order: ['xn', 'sn'], measure: [1, -1] },
] as const;

/** Amplitudes at the height n. On an interface they are those of the ply above. Plies count from 1 at the −n face. */
export interface PlatePoint {
  n: number;
  ply: number;
  sigmaX: number;
  sigmaY: number;
  tauXY: number;
  tauXZ: number;
  tauYZ: number;
  phiX: number;
  phiY: number;
}

export interface PlateResult {
  deflection: number;
  points: Named<PlatePoint>;
}

export interface PlateView {
  /** From the −n face up, with both sides of every interface. */
  profile: PlatePoint[];
}

/** How the window and the report group a plate's results. */
// prettier-ignore
export const PLATE_CHARTS = [
  { title: 'Normal stress', measure: [1, -2], curves: [{ key: 'sigmaX', label: 'σx' }, { key: 'sigmaY', label: 'σy' }] },
  { title: 'In-plane shear', measure: [1, -2], curves: [{ key: 'tauXY', label: 'τxy' }] },
  { title: 'Transverse shear', measure: [1, -2], curves: [{ key: 'tauXZ', label: 'τxz' }, { key: 'tauYZ', label: 'τyz' }] },
  { title: 'Warping function', measure: [0, 1], curves: [{ key: 'phiX', label: 'φx' }, { key: 'phiY', label: 'φy' }] },
] as const;

export const PLY_VARIABLES = ['angle', 'thickness'] as const;
export type PlyVariable = (typeof PLY_VARIABLES)[number];

/** For each laminate and each of its plies: derivatives by the ply's angle, per degree, and by its thickness. */
export type ByPly<Rate> = Named<Record<PlyVariable, Rate>[]>;

export interface StiffnessRates {
  /** 6×6, about the drawn origin, with free warping. */
  stiffness: number[][];
  ECw: number;
  massPerLength: number;
}

export interface StiffnessSensitivityResult extends StiffnessRates {
  laminates: ByPly<StiffnessRates>;
}

export const SENSITIVITY_METHODS = {
  adjoint: 'Analytic, by the adjoint method',
  differences: 'By central differences, as the adjoint method does not cover this frame',
};

export interface DisplacementSensitivityResult {
  displacement: NodeDisplacement;
  method: keyof typeof SENSITIVITY_METHODS;
  laminates: ByPly<NodeDisplacement>;
}
