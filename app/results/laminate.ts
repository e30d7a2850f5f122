import type { Named } from '../model/named.ts';

export interface LaminateResult {
  thickness: number;
  A: number[][];
  B: number[][];
  D: number[][];
  H: number[][];
}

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
