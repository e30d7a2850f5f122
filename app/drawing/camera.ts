import type { Vector3 } from '../model/quantities.ts';
import { arrow, extent, fitInto, label, MUTED, type Box, type Mark, type PagePoint } from './drawing.ts';

/** From the front, the right and above. */
export const DEFAULT_EYE: Vector3 = [0.55, -0.72, 0.42];

/** A parallel projection with Z up. */
export interface Camera {
  /** A direction in the camera's own axes: right, up, toward the eye. */
  turn(vector: Vector3): Vector3;
  toPage(point: Vector3): PagePoint;
  /** Points per unit of length. */
  scale: number;
}

export function pointAt(coordinates: ArrayLike<number>, index: number): Vector3 {
  return [coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]];
}

/** Looks from the direction `eye`, and fits the points (X, Y, Z each) of all the `clouds` into the box. */
export function cameraFor(clouds: ArrayLike<number>[], box: Box, eye: Vector3 = DEFAULT_EYE): Camera {
  const level = Math.hypot(eye[0], eye[1]);
  const [azimuth, elevation] = [level > 0 ? Math.atan2(eye[1], eye[0]) : -Math.PI / 2, Math.atan2(eye[2], level)];
  const [cosA, sinA, cosE, sinE] = [Math.cos(azimuth), Math.sin(azimuth), Math.cos(elevation), Math.sin(elevation)];
  const turn = ([x, y, z]: Vector3): Vector3 => {
    const ahead = x * cosA + y * sinA;
    return [y * cosA - x * sinA, z * cosE - ahead * sinE, ahead * cosE + z * sinE];
  };
  function* along(axis: number): Generator<number> {
    for (const cloud of clouds) for (let k = 0; k < cloud.length / 3; k++) yield turn(pointAt(cloud, k))[axis];
  }
  const fit = fitInto(box, extent(along(0)), extent(along(1)));
  const toPage = (point: Vector3): PagePoint => {
    const [right, up] = turn(point);
    return fit.toPage(right, up);
  };
  return { turn, toPage, scale: fit.scale };
}

export function axisTriad(camera: Camera, [x, y]: PagePoint, names = 'XYZ'): Mark[] {
  return [...names].flatMap((name, axis) => {
    const [right, up] = camera.turn([0, 1, 2].map((k) => Number(k === axis)) as Vector3);
    const length = Math.hypot(right, up);
    if (length < 0.1) return [];
    const reach = 18 + 5 / length;
    return [
      ...arrow([x, y], [x + 18 * right, y - 18 * up], MUTED, 0.6),
      label([x + reach * right, y - reach * up + 2.5], name, { anchor: 'middle', colour: MUTED, size: 7 }),
    ];
  });
}
