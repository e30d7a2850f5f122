import * as z from 'zod';
import type { ModelPath, Problem } from '../problem.ts';
import type { Model } from './model.ts';
import { checkSolidSection, shapeSectionSchema, solidSectionSchema } from './solidSections.ts';
import {
  checkWalledSection,
  matrixSectionSchema,
  propertiesSectionSchema,
  thinWalledSchema,
} from './walledSections.ts';

export const sectionSchema = z.discriminatedUnion('type', [
  shapeSectionSchema,
  solidSectionSchema,
  thinWalledSchema,
  propertiesSectionSchema,
  matrixSectionSchema,
]);
export type Section = z.output<typeof sectionSchema>;

export function checkSection(section: Section, path: ModelPath, model: Model): Iterable<Problem> {
  return section.type === 'shape' || section.type === 'solid'
    ? checkSolidSection(section, path, model)
    : checkWalledSection(section, path, model);
}
