import { axesAlong } from '../frame/memberAxis.ts';
import { dot } from '../frame/vectors.ts';
import { memberLine } from '../frameSurface/frameSketch.ts';
import type { SectionSketch } from '../frameSurface/sectionSketch.ts';
import type { Dof, Support } from '../model/frame.ts';
import type { Model } from '../model/model.ts';
import type { Point2, Vector3 } from '../model/quantities.ts';
import { tidy, tidyVector } from './draft.ts';

export const SUPPORT_PRESETS = {
  fork: { label: 'Fork', description: 'Holds every shift and the twist; free to bend and to warp' },
  slidingFork: { label: 'Sliding fork', description: 'A fork that is free along the member' },
  pin: { label: 'Pin', description: 'Holds every shift; free to turn' },
  roller: { label: 'Roller', description: 'Holds Z alone' },
  clamp: { label: 'Clamp', description: 'Holds everything, warping too' },
  clampFreeToWarp: { label: 'Clamp, free to warp', description: 'Holds every shift and turn' },
};
export type SupportPreset = keyof typeof SUPPORT_PRESETS;

/** For each node: the tangent of the first member that meets it. */
export function tangentsAtNodes({ nodes, members }: Pick<Model, 'nodes' | 'members'>): Map<string, Vector3> {
  const tangents = new Map<string, Vector3>();
  for (const [name, member] of Object.entries(members).reverse()) {
    const points = memberLine(name, member, nodes)?.points;
    if (points) tangents.set(member.from, points[0].x).set(member.to, points[points.length - 1].x);
  }
  return tangents;
}

/** A fork holds the twist about `tangent`, on skew axes if that is not a global one. */
export function presetSupport(preset: SupportPreset, tangent: Vector3 = [1, 0, 0]): Support {
  if (preset === 'clamp') return { fix: 'all' };
  if (preset === 'clampFreeToWarp') return { fix: ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'] };
  if (preset === 'pin') return { fix: ['ux', 'uy', 'uz'] };
  if (preset === 'roller') return { fix: ['uz'] };
  const global = tangent.findIndex((value) => Math.abs(value) > 1 - 1e-12);
  const along = 'xyz'[Math.max(0, global)];
  const shifts = [...'xyz'].filter((axis) => preset === 'fork' || axis !== along).map((axis) => `u${axis}`);
  const skew = global < 0 && axesAlong(tangent) && dot(tangent, tangent) > 0;
  return { fix: [...shifts, `r${along}`] as Dof[], ...(skew && { axes: { x: tidyVector(tangent) } }) };
}

/** The middle of the highest (1) or the lowest (−1) faces of a section. */
export function facePoint({ points, bounds }: SectionSketch, side: 1 | -1): Point2 {
  const size = Math.max(bounds.max[0] - bounds.min[0], bounds.max[1] - bounds.min[1]);
  const z = side > 0 ? bounds.max[1] : bounds.min[1];
  const ys = points.filter((point) => Math.abs(point[1] - z) < 1e-6 * size).map(([y]) => y);
  return [tidy((Math.min(...ys) + Math.max(...ys)) / 2, size), tidy(z, size)];
}
