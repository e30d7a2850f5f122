import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
import { laminatesOfSection } from '../../../app/model/dependencies.ts';
import type { StiffnessSensitivityResult } from '../../../app/results/laminate.ts';
import { selection } from '../../state/index.ts';
import type { AnalysisModule } from '../analysisModule.ts';
import StiffnessRates from './StiffnessRates.svelte';

export default {
  label: 'Ply sensitivity of a section',
  description: "Derivatives of its stiffness by each ply's angle and thickness",
  order: 91,
  automatic: true,
  create({ sections }) {
    const names = [selection.current('sections') ?? [], Object.keys(sections)].flat();
    const section = names.find((name) => laminatesOfSection(sections[name]).length > 0) ?? names.at(0) ?? '';
    return { type: 'stiffnessSensitivity', section };
  },
  results: StiffnessRates,
} satisfies AnalysisModule<AnalysisOf<'stiffnessSensitivity'>, StiffnessSensitivityResult>;
