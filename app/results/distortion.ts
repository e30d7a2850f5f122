import type { Named } from '../model/named.ts';
import type { StressPeak } from './frame.ts';
import type { SectionMesh } from './section.ts';

export const STRESS_PARTS = ['bending', 'torsionalWarping', 'distortionalWarping', 'shearLag'] as const;
export type StressPart = (typeof STRESS_PARTS)[number];
/** They add up to σx. `bending` holds the axial force's stress too. */
export type StressParts = Record<StressPart, number>;
export type Flange = 'top' | 'bottom';

export interface EffectiveWidth {
  flange: Flange;
  /** Where the flange's tension, or its compression, is greatest. */
  s: number;
  /** The flange's mean stress there. */
  stress: number;
  width: number;
  effectiveWidth: number;
}

/** A wall's extreme transverse moments per length, positive where they stretch its +n face. */
export interface WallMoments {
  between: [string, string];
  max: StressPeak;
  min: StressPeak;
}

/** What a member of the theory `shearLag` or `distortion` has beyond its forces. */
export interface GirderResult {
  /** The stress of the greatest magnitude, of each part. */
  peaks: Record<StressPart, StressPeak>;
  /** The peak of distortional warping over that of bending. */
  distortionShare: number;
  /** The largest displacement of a point by distortion. */
  maxDistortion: number;
  /** The principal stress within the section's plane of the greatest magnitude. Absent where the section keeps its shape. */
  transverseStress?: StressPeak;
  walls: WallMoments[];
  effectiveWidths: EffectiveWidth[];
  distortionModes: { decayLength: number; maxAngle: number; maxDisplacement: number }[];
  /** At each station s: the largest magnitudes in the section, effective over true widths, and each mode's displacement. */
  along: Record<'s' | StressPart | 'transverseMoment', number[]> &
    Record<Flange, (number | null)[]> & { modes: number[][] };
}

export interface SectionMode {
  label: string;
  /** The length over which it falls to 1/e. */
  decayLength: number;
}

export interface SectionModesResult {
  warpings: SectionMode[];
  distortions: SectionMode[];
}

/** For each point of the mesh: the warping, and for a distortion y and z of its motion. Each is at most 1. */
export interface ModePicture extends SectionMode {
  warping: Float32Array;
  inPlane?: Float32Array;
}

export interface ModeGallery {
  mesh: SectionMesh;
  modes: ModePicture[];
}

export interface SpacingTrial {
  /** The longest distance between two diaphragms. */
  spacing: number;
  diaphragmCount: number;
  distortionShare: number;
}

export interface DiaphragmSpacingResult extends SpacingTrial {
  /** Whether the share is met. If not, this is the best of the trials. */
  met: boolean;
  /** For each member: the stations s of its diaphragms. */
  diaphragms: Named<number[]>;
  /** By falling spacing. */
  trials: SpacingTrial[];
}
