import type { AnalysisType } from '../../app/model/analyses/index.ts';
import { project, selection } from '../state/index.ts';
import type { MenuEntry } from '../widgets/types.ts';
import type { AnalysisModule } from './analysisModule.ts';

export function analysisModules(): Map<string, AnalysisModule> {
  const found = import.meta.glob<AnalysisModule>('./*/index.ts', { eager: true, import: 'default' });
  const modules = Object.entries(found).map(([path, module]) => [path.split('/')[1], module] as const);
  return new Map(modules.sort(([, a], [, b]) => (a.order ?? 100) - (b.order ?? 100)));
}

/** Entries for a menu that adds an analysis and selects it: of the given types, or of all. */
export function addAnalysisEntries(types?: AnalysisType[]): MenuEntry[] {
  return [...analysisModules()]
    .filter(([type]) => types?.includes(type as AnalysisType) ?? true)
    .map(([, { label, description, create }]) => ({
      label,
      description,
      run: () => selection.select('analyses', project.add('analyses', label, create(project.model))),
    }));
}
