import type { NonlinearView } from '../../../app/results/nonlinear.ts';
import { COLOURS, type Layer } from '../../viewer/layer.ts';
import { vectorOf } from '../../viewer/resultLayers.ts';

/** The way that the station takes which moves farthest. It leaves room for every shape of the path, so the view can stand still. */
export function traceLayer({ geometry: { origins }, shapes }: NonlinearView): Layer {
  const travel = ({ motion }: (typeof shapes)[number], station: number): number =>
    Math.hypot(...vectorOf(motion, 2 * station));
  let farthest = { station: 0, distance: 0 };
  for (const shape of shapes) {
    for (let station = 0; station < origins.length / 3; station++) {
      const distance = travel(shape, station);
      if (distance > farthest.distance) farthest = { station, distance };
    }
  }
  return {
    origin: vectorOf(origins, farthest.station),
    positions: new Float32Array(3 * shapes.length),
    offsets: Float32Array.from(shapes.flatMap(({ motion }) => vectorOf(motion, 2 * farthest.station))),
    edges: Uint32Array.from(shapes.slice(1).flatMap((_, index) => [index, index + 1])),
    colours: COLOURS.load,
  };
}
