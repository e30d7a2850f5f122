import { DEFAULT_DISTORTION_SHARE } from '../../../app/model/analyses/distortion.ts';
import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
import type { DiaphragmSpacingResult } from '../../../app/results/distortion.ts';
import { defaultLoading } from '../../viewer/loadings.ts';
import type { AnalysisModule } from '../analysisModule.ts';
import SpacingResults from './SpacingResults.svelte';

export default {
  label: 'Diaphragm spacing',
  description: 'How close diaphragms must be to hold the distortional stress down',
  order: 80,
  create: (model) => ({ type: 'diaphragmSpacing', loads: defaultLoading(model), share: DEFAULT_DISTORTION_SHARE }),
  results: SpacingResults,
} satisfies AnalysisModule<AnalysisOf<'diaphragmSpacing'>, DiaphragmSpacingResult>;
