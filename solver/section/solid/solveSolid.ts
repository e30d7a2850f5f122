import type { Model } from '../../../app/model/model.ts';
import type { ShapeSection, SolidSection } from '../../../app/model/solidSections.ts';
import { errorAt, InputError, type ModelPath } from '../../../app/problem.ts';
import type { SectionModel } from '../sectionModel.ts';

export function solveSolid(section: ShapeSection | SolidSection, path: ModelPath, _model: Model): SectionModel {
  throw new InputError(errorAt(path, `sections of type ${section.type} cannot be solved yet`));
}
