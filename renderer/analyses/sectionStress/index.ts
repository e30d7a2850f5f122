import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
import type { SectionStressResult, SectionView } from '../../../app/results/section.ts';
import type { AnalysisModule } from '../analysisModule.ts';
import { newStresses } from './newStresses.ts';
import StressEditor from './StressEditor.svelte';
import StressResults from './StressResults.svelte';

export default {
  label: 'Section stresses',
  description: 'Normal and shear stresses in a section under given forces',
  order: 80,
  workspace: 'sections',
  automatic: true,
  create: (model) => newStresses(model),
  editor: StressEditor,
  results: StressResults,
} satisfies AnalysisModule<AnalysisOf<'sectionStress'>, SectionStressResult, SectionView>;
