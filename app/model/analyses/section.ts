import * as z from 'zod';
import { errorAt, type ModelPath, type Problem } from '../../problem.ts';
import { mustExist } from '../checks.ts';
import type { Model } from '../model.ts';
import type { Analysis } from './index.ts';
import { lookUp, named } from '../named.ts';
import { bimoment, force, moment, point2 } from '../quantities.ts';

export const sectionAnalyses = [
  z.strictObject({
    type: z.literal('sectionStress'),
    section: z.string(),
    forces: z
      .strictObject({ N: force, Vy: force, Vz: force, Mx: moment, My: moment, Mz: moment, B: bimoment, Tw: moment })
      .partial(),
    points: named(point2).optional(),
  }),
] as const;

export function* checkSectionAnalysis(analysis: Analysis, path: ModelPath, model: Model): Generator<Problem> {
  if (analysis.type !== 'sectionStress') return;
  yield* mustExist([...path, 'section'], 'section', analysis.section, model.sections);
  const type = lookUp(model.sections, analysis.section)?.type;
  if (type === 'properties' || type === 'matrix') {
    yield errorAt([...path, 'section'], `section "${analysis.section}" has no shape to find stresses in`);
  }
}
