import * as z from 'zod';
import type { ModelPath, Problem } from '../../problem.ts';
import type { Model } from '../model.ts';
import { checkDistortionAnalysis, distortionAnalyses } from './distortion.ts';
import { frameAnalyses } from './frame.ts';
import { checkFrameAnalysis } from '../frameChecks.ts';
import { checkLaminateAnalysis, laminateAnalyses } from './laminate.ts';
import { checkNonlinearAnalysis, nonlinearAnalyses } from './nonlinear.ts';
import { checkSectionAnalysis, sectionAnalyses } from './section.ts';
import { checkShellAnalysis, shellAnalyses } from './shell.ts';
import { checkVibrationAnalysis, vibrationAnalyses } from './vibration.ts';

export const analysisSchema = z.discriminatedUnion('type', [
  ...frameAnalyses,
  ...vibrationAnalyses,
  ...nonlinearAnalyses,
  ...distortionAnalyses,
  ...sectionAnalyses,
  ...laminateAnalyses,
  ...shellAnalyses,
]);

export type Analysis = z.output<typeof analysisSchema>;
export type AnalysisType = Analysis['type'];
export type AnalysisOf<Type extends AnalysisType> = Extract<Analysis, { type: Type }>;

const FAMILY_CHECKS = [
  checkFrameAnalysis,
  checkVibrationAnalysis,
  checkNonlinearAnalysis,
  checkDistortionAnalysis,
  checkSectionAnalysis,
  checkLaminateAnalysis,
  checkShellAnalysis,
];

export function* checkAnalysis(analysis: Analysis, path: ModelPath, model: Model): Generator<Problem> {
  for (const check of FAMILY_CHECKS) yield* check(analysis, path, model);
}
