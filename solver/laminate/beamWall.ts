import { invertDefinite, multiply, select, transpose, zeros, type Dense } from '../../app/laminate/dense.ts';
import { abdMatrix, type LaminateLaw } from '../../app/laminate/laminateLaw.ts';

/** The state of a wall of a beam at a point of its midline: εx, κx, κxs, the shear flow Nxs and the shear force Qx. */
export const STRETCH = 0;
export const CURVE = 1;
export const TWIST = 2;
export const FLOW = 3;
export const SHEAR = 4;
export const STATE_SIZE = 5;

/** A laminate as the wall of a beam: its hoop force Ns and hoop moment Ms are zero. */
export interface BeamWall {
  law: LaminateLaw;
  /** 6×4, from εx, κx, κxs and Nxs to all of the laminate's strains and curvatures. */
  strains: Dense;
  /** 5×5, symmetric, from the state to Nx, Mx, Mxs, −γxs and −γxn. */
  mixed: Dense;
}

/** Where the state's first three entries stand among the laminate's six strains, and where the others do. */
const [GIVEN, FREE] = [
  [0, 3, 5],
  [1, 2, 4],
];

/** The 5×5 form of a laminate's matrix and its flexibility in transverse shear. It is linear in both. */
export function mixedForm(strains: Dense, abd: Dense, shearFlexibility: number): Dense {
  const energy = multiply(transpose(strains), multiply(abd, strains));
  return [...energy.map((row) => [...row, 0]), [0, 0, 0, 0, -shearFlexibility]];
}

export function beamWall(law: LaminateLaw): BeamWall {
  const abd = abdMatrix(law);
  const forces = select(abd, FREE, GIVEN).map((row, index) => [...row.map((value) => -value), index === 1 ? 1 : 0]);
  const released = multiply(invertDefinite(select(abd, FREE)), forces);
  const strains = zeros(6, 4);
  GIVEN.forEach((row, column) => (strains[row][column] = 1));
  FREE.forEach((row, index) => (strains[row] = released[index]));
  const mixed = mixedForm(strains, abd, invertDefinite(law.H)[0][0]);
  // The flow is given and not the shear strain, so its work Nxs·γxs comes off the energy.
  strains[2].forEach((gamma, index) => {
    mixed[FLOW][index] -= gamma;
    mixed[index][FLOW] -= gamma;
  });
  return { law, strains, mixed };
}
