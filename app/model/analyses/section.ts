import * as z from 'zod';
import type { ModelPath, Problem } from '../../problem.ts';
import { mustExist } from '../checks.ts';
import type { Model } from '../model.ts';
import type { Analysis } from './index.ts';
import { named } from '../named.ts';
import { bimoment, force, moment, point2 } from '../quantities.ts';

export const sectionAnalyses = [
  z.strictObject({
    type: z.literal('sectionStress'),
    section: z.string(),
    forces: z
      .strictObject({ N: force, Vy: force, Vz: force, Mx: moment, My: moment, Mz: moment, B: bimoment })
      .partial(),
    points: named(point2).optional(),
  }),
] as const;

export function* checkSectionAnalysis(analysis: Analysis, path: ModelPath, model: Model): Generator<Problem> {
  if (analysis.type === 'sectionStress')
    yield* mustExist([...path, 'section'], 'section', analysis.section, model.sections);
}
