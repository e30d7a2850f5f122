import { sectionModuli, type Moduli } from '../../../app/geometry/moduli.ts';
import { regionEdges } from '../../../app/geometry/moments.ts';
import { thickenWalls } from '../../../app/geometry/thicken.ts';
import type { WalledBeam } from './walledBeam.ts';

/** Of the walls as strips with square ends, which is how the area and the second moments count them. */
export function wallModuli({ midline, walls }: WalledBeam): Moduli {
  const strips = midline.graph.pieces.flatMap(({ edge, wall }) =>
    thickenWalls([{ midline: edge, thickness: walls[wall].law.thickness, material: '', joints: ['start', 'end'] }]),
  );
  return sectionModuli(strips.flatMap(regionEdges));
}
