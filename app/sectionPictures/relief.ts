import { boundsOfPoints, distance } from '../geometry/edge.ts';
import type { SectionMesh } from '../results/section.ts';
import { pointsOf } from './pictures.ts';

export interface Relief {
  /** y and z from the section's middle, and the height. */
  positions: number[];
  triangles: number[];
  edges: number[];
  values: number[];
}

/** A stub of a member whose end face is raised by a field, the greatest value by `share` of the section's size. */
export function reliefOf(mesh: SectionMesh, field: Float32Array, share: number): Relief {
  const points = pointsOf(mesh.points);
  const { min, max } = boundsOfPoints(points);
  const height = share * distance(min, max);
  const greatest = field.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const base = (field.some((value) => value < 0) ? -height : 0) - 0.04 * distance(min, max);
  const relief: Relief = { positions: [], triangles: [...mesh.triangles], edges: [], values: [] };
  const add = (index: number, level = (height * field[index]) / greatest): number => {
    const [y, z] = points[index];
    relief.positions.push(y - (min[0] + max[0]) / 2, z - (min[1] + max[1]) / 2, level);
    return relief.values.push(field[index]) - 1;
  };
  points.forEach((_, index) => add(index));
  for (const outline of mesh.outlines) {
    outline.forEach((from, k) => {
      const to = outline[(k + 1) % outline.length];
      const [a, b, c, d] = [add(from, base), add(to, base), add(to), add(from)];
      relief.triangles.push(a, b, c, a, c, d);
      relief.edges.push(a, b, c, d);
    });
  }
  return relief;
}
