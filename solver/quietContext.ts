import type { Model } from '../app/model/model.ts';
import type { ModelPath } from '../app/problem.ts';
import type { Context } from './context.ts';
import { solveSection } from './section/solveSection.ts';

/** A context that reports neither warnings nor progress, as for a variant of a model that has been solved already. */
export function quietContext(model: Model, path: ModelPath): Context {
  return {
    model,
    path,
    warn: () => {},
    progress: () => {},
    solveSection: (section, sectionPath) => solveSection(section, sectionPath, model),
    section: (name) => solveSection(model.sections[name], ['sections', name], model),
  };
}
