import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
import type { FrameView } from '../../../app/results/frameView.ts';
import type { DisplacementSensitivityResult } from '../../../app/results/laminate.ts';
import { defaultLoading } from '../../viewer/loadings.ts';
import Mechanism from '../../viewer/Mechanism.svelte';
import type { AnalysisModule } from '../analysisModule.ts';
import Tailoring from './Tailoring.svelte';

export default {
  label: 'Ply tailoring',
  description: "A slider on a ply angle, and derivatives of a node's displacements",
  order: 90,
  create(model) {
    const nodes = Object.keys(model.nodes);
    const node = nodes.findLast((name) => !Object.hasOwn(model.supports, name)) ?? nodes.at(-1) ?? '';
    return { type: 'displacementSensitivity', loads: defaultLoading(model), node };
  },
  results: Tailoring,
  failure: Mechanism,
} satisfies AnalysisModule<AnalysisOf<'displacementSensitivity'>, DisplacementSensitivityResult, FrameView>;
