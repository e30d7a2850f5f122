import { isIsotropic, type Material, type PlyMaterial } from '../model/materials.ts';
import { apply } from './dense.ts';
import type { StackedPly } from './plies.ts';
import { fibreStiffness, strainRotation } from './plyLaw.ts';

export const CRITERIA = ['maxStress', 'tsaiWu', 'hashin'] as const;
export type Criterion = (typeof CRITERIA)[number];
export const CRITERION_LABELS: Record<Criterion, string> = {
  maxStress: 'Maximum stress',
  tsaiWu: 'Tsai-Wu',
  hashin: 'Hashin',
};

export interface Failure {
  /** The inverse of the reserve factor: it grows in proportion to the loads, and the ply fails at 1. */
  effort: number;
  mode: string;
}

const STRENGTHS = ['Xt', 'Xc', 'Yt', 'Yc', 'S12'] as const;
type Strengths = Required<Pick<PlyMaterial, (typeof STRENGTHS)[number]>> & Pick<PlyMaterial, 'S23'>;

/** The keys that a material lacks for a strength check. */
export function missingStrengths(material: Material): string[] {
  if (isIsotropic(material)) return material.fy === undefined ? ['fy'] : [];
  return STRENGTHS.filter((key) => material[key] === undefined);
}

/** Strains and stresses along and across the fibres (1, 2, 12), at a height n, from the laminate's six strains. */
export function plyState(
  { constants, angle }: StackedPly,
  laminateStrains: ArrayLike<number>,
  n: number,
): { strain: number[]; stress: number[] } {
  const onWallAxes = [0, 1, 2].map((axis) => laminateStrains[axis] + n * laminateStrains[axis + 3]);
  const strain = apply(strainRotation(isIsotropic(constants) ? 0 : angle), onWallAxes);
  return { strain, stress: apply(fibreStiffness(constants), strain) };
}

/** The effort e at which quadratic/e² + linear/e reaches 1. */
function effortOf(quadratic: number, linear: number): number {
  return linear / 2 + Math.sqrt((linear * linear) / 4 + quadratic);
}

const worse = (first: Failure, second: Failure): Failure => (second.effort > first.effort ? second : first);

function maximumStress({ Xt, Xc, Yt, Yc, S12 }: Strengths, [along, across, shear]: number[]): Failure {
  const fibre =
    along >= 0 ? { effort: along / Xt, mode: 'fibre tension' } : { effort: -along / Xc, mode: 'fibre compression' };
  const matrix =
    across >= 0
      ? { effort: across / Yt, mode: 'matrix tension' }
      : { effort: -across / Yc, mode: 'matrix compression' };
  return worse(worse(fibre, matrix), { effort: Math.abs(shear) / S12, mode: 'shear' });
}

/** Tsai and Wu (1971), with the interaction F12 = −½√(F11·F22). */
function tsaiWu({ Xt, Xc, Yt, Yc, S12 }: Strengths, [along, across, shear]: number[]): Failure {
  const [x, y] = [along / Math.sqrt(Xt * Xc), across / Math.sqrt(Yt * Yc)];
  const linear = along * (1 / Xt - 1 / Xc) + across * (1 / Yt - 1 / Yc);
  return { effort: effortOf(x * x - x * y + y * y + (shear / S12) ** 2, linear), mode: 'interaction' };
}

/** Hashin (1980), in plane stress. */
function hashin({ Xt, Xc, Yt, Yc, S12, S23 = Yc / 2 }: Strengths, [along, across, shear]: number[]): Failure {
  const sliding = shear / S12;
  const fibre =
    along >= 0
      ? { effort: Math.hypot(along / Xt, sliding), mode: 'fibre tension' }
      : { effort: -along / Xc, mode: 'fibre compression' };
  const matrix =
    across >= 0
      ? { effort: Math.hypot(across / Yt, sliding), mode: 'matrix tension' }
      : {
          effort: effortOf((across / (2 * S23)) ** 2 + sliding ** 2, (((Yc / (2 * S23)) ** 2 - 1) * across) / Yc),
          mode: 'matrix compression',
        };
  return worse(matrix, fibre);
}

const RULES = { maxStress: maximumStress, tsaiWu, hashin };

/** An isotropic layer yields by von Mises under every criterion. Undefined where strengths are missing. */
export function failureOf(material: Material, stress: number[], criterion: Criterion): Failure | undefined {
  if (!isIsotropic(material)) {
    return missingStrengths(material).length > 0 ? undefined : RULES[criterion](material as Strengths, stress);
  }
  if (material.fy === undefined) return undefined;
  const [x, y, shear] = stress;
  return { effort: Math.sqrt(x * x - x * y + y * y + 3 * shear * shear) / material.fy, mode: 'yield' };
}

/** The greatest effort under the given criteria; NaN where strengths are missing. */
export function greatestEffort(material: Material, stress: number[], criteria: readonly Criterion[]): number {
  return Math.max(...criteria.map((criterion) => failureOf(material, stress, criterion)?.effort ?? NaN));
}

/** The closed curve of σ1 (x) and σ2 (y) at which a material with strengths fails without shear. */
export function failureEnvelope(material: Material, criterion: Criterion): { x: number[]; y: number[] } {
  const reserve = (x: number, y: number): number => 1 / (failureOf(material, [x, y, 0], criterion)?.effort ?? NaN);
  const points = Array.from({ length: 361 }, (_, degrees) => {
    // Each quadrant is scaled to its own strengths, so that a ray meets its corner.
    const [cosine, sine] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    const [x, y] = [cosine * reserve(cosine < 0 ? -1 : 1, 0), sine * reserve(0, sine < 0 ? -1 : 1)];
    return [x * reserve(x, y), y * reserve(x, y)];
  });
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}
