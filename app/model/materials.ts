import * as z from 'zod';
import { errorAt, type ModelPath, type Problem } from '../problem.ts';
import { mustBePositive, mustExist, mustNotBeNegative } from './checks.ts';
import type { Model } from './model.ts';
import { degrees, density, length, stress } from './quantities.ts';

const isotropicSchema = z.strictObject({
  E: stress,
  nu: z.number(),
  G: stress.optional(),
  density: density.optional(),
  fy: stress.optional(),
});

const plyMaterialSchema = z.strictObject({
  E1: stress,
  E2: stress,
  G12: stress,
  nu12: z.number(),
  G13: stress.optional(),
  G23: stress.optional(),
  density: density.optional(),
});

export const materialSchema = z.union([isotropicSchema, plyMaterialSchema]);

export const laminateSchema = z.union([
  z.strictObject({ plies: z.array(z.strictObject({ material: z.string(), angle: degrees, thickness: length })) }),
  z.strictObject({ material: z.string(), plyThickness: length, layup: z.string() }),
]);

export type IsotropicMaterial = z.output<typeof isotropicSchema>;
export type PlyMaterial = z.output<typeof plyMaterialSchema>;
export type Material = z.output<typeof materialSchema>;
export type Laminate = z.output<typeof laminateSchema>;

export function isIsotropic(material: Material): material is IsotropicMaterial {
  return 'E' in material;
}

export function shearModulus(material: IsotropicMaterial): number {
  return material.G ?? material.E / (2 * (1 + material.nu));
}

export function* checkMaterial(material: Material, path: ModelPath): Generator<Problem> {
  yield* mustNotBeNegative(path, material, 'density');
  if (isIsotropic(material)) {
    yield* mustBePositive(path, material, 'E', 'G', 'fy');
    if (!(material.nu > -1 && material.nu <= 0.5)) {
      yield errorAt([...path, 'nu'], `Poisson's ratio must lie above -1 and at most at 0.5, but is ${material.nu}`);
    }
  } else {
    yield* mustBePositive(path, material, 'E1', 'E2', 'G12', 'G13', 'G23');
  }
}

export function* checkLaminate(laminate: Laminate, path: ModelPath, model: Model): Generator<Problem> {
  if ('layup' in laminate) yield* mustExist([...path, 'material'], 'material', laminate.material, model.materials);
}
