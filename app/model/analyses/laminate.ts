import * as z from 'zod';
import type { ModelPath, Problem } from '../../problem.ts';
import { mustExist } from '../checks.ts';
import type { Model } from '../model.ts';
import type { Analysis } from './index.ts';
import { named } from '../named.ts';
import { length, stress } from '../quantities.ts';

export const laminateAnalyses = [
  z.strictObject({
    type: z.literal('plate'),
    laminate: z.string(),
    a: length,
    b: length.optional(),
    pressure: stress,
    points: named(length).optional(),
  }),
] as const;

export function* checkLaminateAnalysis(analysis: Analysis, path: ModelPath, model: Model): Generator<Problem> {
  if (analysis.type === 'plate')
    yield* mustExist([...path, 'laminate'], 'laminate', analysis.laminate, model.laminates);
}
