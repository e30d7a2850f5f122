import * as z from 'zod';
import { errorAt, type ModelPath, type Problem } from '../../problem.ts';
import { mustExist } from '../checks.ts';
import { checkLoading } from '../frameChecks.ts';
import { loadingSchema } from '../loads.ts';
import type { Model } from '../model.ts';
import { hertz, ratio } from '../quantities.ts';
import { modeCount, tolerance } from './common.ts';
import type { Analysis } from './index.ts';

export const METHODS = ['fem', 'exact', 'dfe'] as const;
export type Method = (typeof METHODS)[number];
const MOST_FREQUENCIES = 10_000;

const inertia = {
  /** False drops the members' bending and warping inertia, never the torsional. */
  rotaryInertia: z.boolean().optional(),
  /** Loads whose downward forces are the weights of further masses. */
  massLoads: loadingSchema.optional(),
};

const sweepSchema = z.strictObject({
  from: hertz.min(0),
  to: hertz.min(0),
  count: z.int().min(2).max(MOST_FREQUENCIES),
  spacing: z.enum(['linear', 'logarithmic']).optional(),
});
export type FrequencySweep = z.output<typeof sweepSchema>;

export const vibrationAnalyses = [
  z.strictObject({
    type: z.literal('modal'),
    modes: modeCount,
    method: z.enum(METHODS).optional(),
    preload: loadingSchema.optional(),
    /** The steps of the frequency-load curve; 0 leaves it out. */
    loadSteps: z.int().min(0).max(100).optional(),
    ...inertia,
    /** For `dfe`: so many elements in each member, instead of refining to the tolerance. */
    elements: z.int().min(1).max(500).optional(),
    tolerance,
  }),
  z.strictObject({
    type: z.literal('harmonic'),
    loads: loadingSchema,
    frequencies: z.union([z.array(hertz.min(0)).min(1).max(MOST_FREQUENCIES), sweepSchema]),
    lossFactor: ratio.min(0).max(2).optional(),
    preload: loadingSchema.optional(),
    ...inertia,
    /** The nodes whose response is wanted; by default all. */
    nodes: z.array(z.string()).optional(),
    tolerance,
  }),
] as const;

function* checkSweep({ from, to, spacing }: FrequencySweep, path: ModelPath): Generator<Problem> {
  if (to <= from) yield errorAt(path, `must rise, but run from ${from} to ${to} Hz`);
  if (spacing === 'logarithmic' && from === 0)
    yield errorAt([...path, 'from'], 'a logarithmic range cannot begin at 0');
}

export function* checkVibrationAnalysis(analysis: Analysis, path: ModelPath, model: Model): Generator<Problem> {
  if (analysis.type !== 'modal' && analysis.type !== 'harmonic') return;
  if (analysis.massLoads !== undefined) yield* checkLoading(analysis.massLoads, [...path, 'massLoads'], model);
  if (analysis.type === 'modal') {
    if (analysis.elements !== undefined && analysis.method !== 'dfe')
      yield errorAt([...path, 'elements'], 'is for the method dfe only; the others choose their own');
    return;
  }
  if (!Array.isArray(analysis.frequencies)) yield* checkSweep(analysis.frequencies, [...path, 'frequencies']);
  for (const [index, node] of (analysis.nodes ?? []).entries())
    yield* mustExist([...path, 'nodes', index], 'node', node, model.nodes);
}
