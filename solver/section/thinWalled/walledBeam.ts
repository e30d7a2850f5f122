import { wallLaw } from '../../../app/laminate/laminateLaw.ts';
import type { Model } from '../../../app/model/model.ts';
import type { ThinWalledSection } from '../../../app/model/walledSections.ts';
import { beamWall, type BeamWall } from '../../laminate/beamWall.ts';
import { centralStates, type CentralStates } from './centralStates.ts';
import { Midline } from './midline.ts';
import { wallGraph } from './wallGraph.ts';
import { solveWallStates, type WallStates } from './wallStates.ts';

/** A solved thin-walled section, wall by wall. Its coordinates run from `midline.graph.origin`. */
export interface WalledBeam {
  section: ThinWalledSection;
  midline: Midline;
  /** For each of the section's walls. */
  walls: BeamWall[];
  solved: WallStates;
  central: CentralStates;
}

export function solveWalledBeam(section: ThinWalledSection, model: Model): WalledBeam {
  const known = new Map<string, BeamWall>();
  const walls = section.walls.map((wall) => {
    const key = JSON.stringify('laminate' in wall ? [wall.laminate] : [wall.material, wall.thickness]);
    const made = known.get(key) ?? beamWall(wallLaw(wall, model));
    known.set(key, made);
    return made;
  });
  const midline = new Midline(wallGraph(section));
  const solved = solveWallStates(midline, { value: walls.flatMap((wall) => wall.mixed) });
  return { section, midline, walls, solved, central: centralStates(solved) };
}
