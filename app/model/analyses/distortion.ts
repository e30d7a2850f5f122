import * as z from 'zod';
import { errorAt, type ModelPath, type Problem } from '../../problem.ts';
import { mustExist } from '../checks.ts';
import { loadingSchema } from '../loads.ts';
import type { Model } from '../model.ts';
import { lookUp } from '../named.ts';
import { moment, ratio } from '../quantities.ts';
import { tolerance } from './common.ts';
import type { Analysis } from './index.ts';

export const DEFAULT_DISTORTION_SHARE = 0.1;

export const distortionAnalyses = [
  z.strictObject({ type: z.literal('sectionModes'), section: z.string(), modes: z.int().min(1).max(60).optional() }),
  z.strictObject({
    type: z.literal('diaphragmSpacing'),
    loads: loadingSchema,
    /** By default, all of the theory `distortion`. */
    members: z.array(z.string()).optional(),
    /** The most that the distortional warping stress may be, as a share of the bending stress. */
    share: ratio.min(1e-3).max(10).optional(),
    /** Of each diaphragm; rigid by default. */
    stiffness: moment.optional(),
    tolerance,
  }),
] as const;

export function* checkDistortionAnalysis(analysis: Analysis, path: ModelPath, model: Model): Generator<Problem> {
  if (analysis.type === 'sectionModes') {
    yield* mustExist([...path, 'section'], 'section', analysis.section, model.sections);
    const type = lookUp(model.sections, analysis.section)?.type;
    if (type === 'properties' || type === 'matrix') {
      yield errorAt([...path, 'section'], `section "${analysis.section}" has no shape, and so no modes`);
    }
  }
  if (analysis.type !== 'diaphragmSpacing') return;
  const { members = [], stiffness = 1 } = analysis;
  for (const name of members) yield* mustExist([...path, 'members'], 'member', name, model.members);
  if (stiffness <= 0) yield errorAt([...path, 'stiffness'], `must be positive, but is ${stiffness}`);
  if (members.length === 0 && !Object.values(model.members).some(({ theory }) => theory === 'distortion')) {
    yield errorAt([...path, 'members'], 'name the members, or give some the theory "distortion"');
  }
}
