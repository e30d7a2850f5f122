import * as z from 'zod';
import type { ModelPath, Problem } from '../../problem.ts';
import { mustExist } from '../checks.ts';
import type { Model } from '../model.ts';
import type { Analysis } from './index.ts';
import { bimoment, force, length, moment } from '../quantities.ts';

export const shellAnalyses = [
  z.strictObject({
    type: z.literal('signature'),
    section: z.string(),
    forces: z.strictObject({ N: force, My: moment, Mz: moment, B: bimoment }).partial(),
    halfWavelengths: z.array(length).optional(),
    space: z.string().optional(),
  }),
] as const;

export function* checkShellAnalysis(analysis: Analysis, path: ModelPath, model: Model): Generator<Problem> {
  if (analysis.type === 'signature')
    yield* mustExist([...path, 'section'], 'section', analysis.section, model.sections);
}
