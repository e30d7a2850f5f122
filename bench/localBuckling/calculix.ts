import type { MemberMesh } from '../../solver/shell/member/memberMesh.ts';
import { STEEL } from '../../solver/shell/testSections.ts';
import { S8R_NODES, solveDeck } from '../calculix.ts';

/** A pinned member of one thickness under a uniform end compression, with an S8R element for each of the mesh's. */
function inputDeck({ section, stations, inHole }: MemberMesh, compression: number): string {
  const { points, strips } = section;
  const numbers = new Map<string, number>();
  const nodeAt = (x: number, strip: number, t: number): number => {
    const [from, to] = [points[strips[strip].from], points[strips[strip].to]];
    const place = [x, ...from.map((value, axis) => value + t * (to[axis] - value))].map((value) => value.toFixed(6));
    if (!numbers.has(place.join())) numbers.set(place.join(), numbers.size + 1);
    return numbers.get(place.join()) ?? NaN;
  };
  const elements = [...inHole.keys()]
    .filter((element) => !inHole[element])
    .map((element) => {
      const [slab, strip] = [Math.floor(element / strips.length), element % strips.length];
      const [start, end] = [stations[slab], stations[slab + 1]];
      return [element + 1, ...S8R_NODES.map(([x, t]) => nodeAt(start + x * (end - start), strip, t))].join();
    });
  const flow = compression / strips.reduce((sum, { width }) => sum + width, 0);
  const loads = new Map<number, number>();
  for (const [x, sign] of [
    [0, 1],
    [stations[stations.length - 1], -1],
  ]) {
    strips.forEach(({ width }, strip) =>
      [1 / 6, 4 / 6, 1 / 6].forEach((weight, point) => {
        const node = nodeAt(x, strip, point / 2);
        loads.set(node, (loads.get(node) ?? 0) + sign * weight * width * flow);
      }),
    );
  }
  return [
    '*NODE',
    ...[...numbers].map(([place, node]) => `${node},${place}`),
    '*ELEMENT,TYPE=S8R,ELSET=WALLS',
    ...elements,
    `*MATERIAL,NAME=STEEL\n*ELASTIC\n${STEEL.E},${STEEL.nu}`,
    `*SHELL SECTION,ELSET=WALLS,MATERIAL=STEEL\n${strips[0].plate.law.thickness}`,
    '*BOUNDARY',
    ...[...loads.keys()].map((node) => `${node},2,3`),
    `${nodeAt(0, 0, 0)},1,1`,
    '*STEP\n*BUCKLE\n1,1e-3\n*CLOAD',
    ...[...loads].map(([node, force]) => `${node},1,${force.toPrecision(9)}`),
    '*END STEP\n',
  ].join('\n');
}

/** The critical load, and the least CPU time of some runs. CalculiX misses modes below `compression`. */
export function runCalculix(mesh: MemberMesh, compression: number, runs: number): { load: number; seconds: number } {
  const { output, seconds } = solveDeck(inputDeck(mesh, compression), 'dat', runs);
  return { load: Number(/^\s+1\s+(\S+)\s*$/m.exec(output)?.[1]) * compression, seconds };
}
