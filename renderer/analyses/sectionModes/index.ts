import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
import type { ModeGallery, SectionModesResult } from '../../../app/results/distortion.ts';
import { selection } from '../../state/index.ts';
import type { AnalysisModule } from '../analysisModule.ts';
import ModeResults from './ModeResults.svelte';

export default {
  label: 'Section modes',
  description: "A section's warping and distortion modes, with their decay lengths",
  order: 81,
  automatic: true,
  create: ({ sections }) => ({
    type: 'sectionModes',
    section: selection.current('sections') ?? Object.keys(sections).at(0) ?? '',
  }),
  results: ModeResults,
} satisfies AnalysisModule<AnalysisOf<'sectionModes'>, SectionModesResult, ModeGallery>;
