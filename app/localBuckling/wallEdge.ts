import type { Edge } from '../geometry/edge.ts';
import { lookUp } from '../model/named.ts';
import type { ThinWalledSection } from '../model/walledSections.ts';

/** The midline of a wall; `undefined` where the wall or one of its points is missing. */
export function wallEdge(section: ThinWalledSection, index: number): Edge | undefined {
  const wall = section.walls.at(index);
  const [from, to] = wall ? [lookUp(section.points, wall.from), lookUp(section.points, wall.to)] : [];
  return from && to && { from, to, bulge: wall?.bulge ?? 0 };
}
