import * as z from 'zod';
import type { ModelPath, Problem } from '../problem.ts';
import { mustExist } from './checks.ts';
import type { Model } from './model.ts';
import { length } from './quantities.ts';

const common = { type: z.literal('shape'), material: z.string() };
const flanged = { h: length, b: length, tf: length, tw: length, r: length.optional() };

export const shapeSectionSchema = z.discriminatedUnion('shape', [
  z.strictObject({ ...common, shape: z.literal('I'), ...flanged }),
  z.strictObject({ ...common, shape: z.literal('channel'), ...flanged }),
  z.strictObject({ ...common, shape: z.literal('rhs'), h: length, b: length, t: length, r: length.optional() }),
  z.strictObject({ ...common, shape: z.literal('rectangle'), h: length, b: length }),
  z.strictObject({ ...common, shape: z.literal('circle'), d: length }),
  z.strictObject({ ...common, shape: z.literal('chs'), d: length, t: length }),
]);

const ringSchema = z.array(z.tuple([length, length, z.number().optional()]));
const regionSchema = z.strictObject({
  material: z.string(),
  outline: ringSchema,
  holes: z.array(ringSchema).optional(),
});

export const solidSectionSchema = z.strictObject({ type: z.literal('solid'), regions: z.array(regionSchema) });

/** Vertices `[y, z, bulge?]`; a bulge makes the edge to the next vertex an arc, as in DXF. */
export type Ring = z.output<typeof ringSchema>;
export type Region = z.output<typeof regionSchema>;
export type ShapeSection = z.output<typeof shapeSectionSchema>;
export type SolidSection = z.output<typeof solidSectionSchema>;

export function* checkSolidSection(
  section: ShapeSection | SolidSection,
  path: ModelPath,
  model: Model,
): Generator<Problem> {
  if (section.type === 'shape') yield* mustExist([...path, 'material'], 'material', section.material, model.materials);
}
