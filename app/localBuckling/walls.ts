import type { Edge } from '../geometry/edge.ts';
import { isIsotropic, type IsotropicMaterial } from '../model/materials.ts';
import type { Model } from '../model/model.ts';
import { lookUp } from '../model/named.ts';
import type { Section } from '../model/sections.ts';
import { checkSection } from '../model/sections.ts';
import type { ThinWalledSection } from '../model/walledSections.ts';
import { midlineOf } from '../sectionEditing/midline.ts';

/** A section by its walls: as drawn, or along the midline of a shape. `undefined` where it has none, or the shape is faulty. */
export function wallsOf(name: string, model: Model): ThinWalledSection | undefined {
  const section: Section | undefined = lookUp(model.sections, name);
  if (section?.type !== 'shape') return section?.type === 'thinWalled' ? section : undefined;
  const isFaulty = [...checkSection(section, [], model)].some(({ severity }) => severity === 'error');
  return isFaulty ? undefined : midlineOf(section);
}

/** The midline of a wall; `undefined` where the wall or one of its points is missing. */
export function wallEdge(section: ThinWalledSection, index: number): Edge | undefined {
  const wall = index >= 0 ? section.walls.at(index) : undefined;
  const [from, to] = wall ? [lookUp(section.points, wall.from), lookUp(section.points, wall.to)] : [];
  return from && to && { from, to, bulge: wall?.bulge ?? 0 };
}

/** The isotropic material that all the walls of a section are made of, if there is one. */
export function soleMetal(section: ThinWalledSection, model: Model): IsotropicMaterial | undefined {
  const names = new Set(section.walls.map((wall) => ('material' in wall ? wall.material : undefined)));
  const [name] = names;
  const material = names.size === 1 && name !== undefined ? lookUp(model.materials, name) : undefined;
  return material && isIsotropic(material) ? material : undefined;
}
