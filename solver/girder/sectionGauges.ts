import { gaussRule } from '../../app/frame/gauss.ts';
import { distance, edgeLength, leftOf, minus, pointOnEdge, stepFrom, tangentOnEdge } from '../../app/geometry/edge.ts';
import type { Point2 } from '../../app/model/quantities.ts';
import type { ThinWalledSection } from '../../app/model/walledSections.ts';
import type { Flange } from '../../app/results/distortion.ts';
import { midlineOf } from '../../app/sectionEditing/midline.ts';
import { Block } from '../member/block.ts';
import type { MemberSection } from '../member/sectionLaw.ts';
import { evenStations } from '../member/stations.ts';
import { between } from '../member/track.ts';
import type { ModeMesh } from '../section/modes/modeMesh.ts';

/** A point at which σx is read: on the midline of a wall, or on the outline of a solid. */
export interface Gauge {
  point: Point2;
  /** The flange that it lies on, and the width of it that it stands for. */
  flange?: Flange;
  width: number;
}

/** 1×m: a wall's transverse moment at a point, from the law's forces. */
export interface MomentGauge {
  wall: number;
  point: Point2;
  moment: Block;
}

/** A flange slopes by less than this, and lies within this share of the depth from the top or the bottom. */
const [FLAT, OUTER] = [0.1, 0.2];
const [THROUGH_WALL, ALONG_WALL] = [gaussRule(3), gaussRule(5)];

function flangeFinder({ nodes }: ModeMesh): (point: Point2, direction: Point2) => Flange | undefined {
  const [low, high] = [Math.min, Math.max].map((pick) => nodes.reduce((best, [, z]) => pick(best, z), nodes[0][1]));
  return ([, z], [along, up]) => {
    if (!(Math.abs(up) < FLAT * Math.abs(along))) return undefined;
    return z > high - OUTER * (high - low) ? 'top' : z < low + OUTER * (high - low) ? 'bottom' : undefined;
  };
}

function onMidline(mesh: ModeMesh): (Gauge & { wall: number })[] {
  const flangeOf = flangeFinder(mesh);
  return mesh.elements.flatMap(({ nodes, quadrature, wall = 0 }) => {
    const points = nodes.map((node) => mesh.nodes[node]);
    const [first, last] = [points[0], points[points.length - 1]];
    const flange = flangeOf(between(first, last, 0.5), minus(last, first));
    // Just short of a junction, a point still belongs to its own wall.
    const ends = [between(first, points[1], 1e-5), between(last, points[points.length - 2], 1e-5)];
    return [
      ...ends.map((point) => ({ point, width: 0 })),
      ...quadrature.map(({ point, weight }) => ({ point, width: weight })),
    ].map((gauge) => ({ ...gauge, flange, wall }));
  });
}

/** The corners of the outline, and Simpson's points on the outer faces of the flanges. */
function onOutline({ model }: MemberSection, mesh: ModeMesh): Gauge[] {
  const flangeOf = flangeFinder(mesh);
  const { states = [], mesh: skin } = model.shape?.skin() ?? {};
  return (skin?.outlines ?? []).flatMap((loop) =>
    Array.from(loop).flatMap((corner, index): Gauge[] => {
      const [from, to] = [states[corner].point, states[loop[(index + 1) % loop.length]].point];
      const middle = between(from, to, 0.5);
      const flange = flangeOf(middle, minus(to, from));
      const outside = (): boolean =>
        !model.pointAt(stepFrom(middle, [0, flange === 'top' ? 1 : -1], 1e-3 * mesh.size)).onMaterial;
      if (flange !== (to[0] < from[0] ? 'top' : 'bottom') || !outside()) return [{ point: from, width: 0 }];
      return [from, middle, to].map((point, k) => ({
        point,
        flange,
        width: (distance(from, to) * (k === 1 ? 4 : 1)) / 6,
      }));
    }),
  );
}

export function stressGauges(section: MemberSection, mesh: ModeMesh): Gauge[] {
  if (mesh.section.type === 'thinWalled') return onMidline(mesh);
  const [outline, walled] = [onOutline(section, mesh), wallsOf(mesh)];
  if (!walled) return outline;
  // Where a solid's walls are known, their midlines stand for its flanges better than their faces do.
  const flangeOf = flangeFinder(mesh);
  const onFlanges = walled.walls.flatMap((wall) => {
    const [from, to] = [walled.points[wall.from], walled.points[wall.to]];
    const flange = flangeOf(between(from, to, 0.5), minus(to, from));
    const weights = flange && !wall.bulge ? [0, ...ALONG_WALL.weights, 0] : [];
    return weights.map((weight, k) => ({
      point: between(from, to, [0, ...ALONG_WALL.points, 1][k]),
      flange,
      width: weight * distance(from, to),
    }));
  });
  return [...outline.map(({ point }) => ({ point, width: 0 })), ...onFlanges];
}

/** The walls whose moments are reported: those of a thin-walled section, or of a parametric shape. */
export function wallsOf({ section }: ModeMesh): ThinWalledSection | undefined {
  return section.type === 'thinWalled' ? section : section.type === 'shape' ? midlineOf(section) : undefined;
}

/** In a solid, the stresses are summed through each wall, clear of the joints where they are unbounded. */
function throughWalls(section: MemberSection, { points, walls }: ThinWalledSection): MomentGauge[] {
  const thicknesses = walls.map((wall) => ('thickness' in wall ? wall.thickness : 0));
  const thickestAt = (joint: string): number =>
    Math.max(...thicknesses.filter((_, wall) => [walls[wall].from, walls[wall].to].includes(joint)));
  return walls.flatMap(({ from, to, bulge = 0 }, wall) => {
    const edge = { from: points[from], to: points[to], bulge };
    const [first, last] = [from, to].map((joint) => Math.min(0.5, thickestAt(joint) / edgeLength(edge)));
    return evenStations(first, 1 - last, 6).map((t) => {
      const [point, [y, z]] = [pointOnEdge(edge, t), tangentOnEdge(edge, t)];
      const moment = new Block(1, section.law.compliance.rows);
      THROUGH_WALL.points.forEach((share, level) => {
        const height = (share - 0.5) * thicknesses[wall];
        const { transverseStress } = section.spot(stepFrom(point, leftOf([y, z]), height));
        if (transverseStress)
          moment.addProduct(
            Block.of([[y * y, z * z, 2 * y * z]]),
            transverseStress,
            THROUGH_WALL.weights[level] * thicknesses[wall] * height,
          );
      });
      return { wall, point, moment };
    });
  });
}

export function momentGauges(section: MemberSection, mesh: ModeMesh): MomentGauge[] {
  if (mesh.section.type !== 'thinWalled') {
    const walls = wallsOf(mesh);
    return walls ? throughWalls(section, walls) : [];
  }
  return onMidline(mesh).flatMap(({ wall, point }) => {
    const moment = section.spot(point).transverseMoment;
    return moment ? [{ wall, point, moment }] : [];
  });
}
