import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
import type { BucklingResult } from '../../../app/results/frame.ts';
import type { FrameView } from '../../../app/results/frameView.ts';
import { defaultLoading } from '../../viewer/loadings.ts';
import Mechanism from '../../viewer/Mechanism.svelte';
import type { AnalysisModule } from '../analysisModule.ts';
import BucklingResults from './BucklingResults.svelte';

export default {
  label: 'Buckling',
  description: 'The factors on the loads at which the frame buckles',
  order: 11,
  create: (model) => ({ type: 'buckling', loads: defaultLoading(model), modes: 3 }),
  results: BucklingResults,
  failure: Mechanism,
} satisfies AnalysisModule<AnalysisOf<'buckling'>, BucklingResult, FrameView>;
