import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MemberMesh } from '../../solver/shell/member/memberMesh.ts';
import { STEEL } from '../../solver/shell/testSections.ts';
import { ONE_CORE } from '../support.ts';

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
      const middle = (start + end) / 2;
      // prettier-ignore
      const places = [[start, 0], [end, 0], [end, 1], [start, 1], [middle, 0], [end, 0.5], [middle, 1], [start, 0.5]];
      return [element + 1, ...places.map(([x, t]) => nodeAt(x, strip, t))].join();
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
  const folder = mkdtempSync(join(tmpdir(), 'bimoment-bench-'));
  try {
    writeFileSync(join(folder, 'member.inp'), inputDeck(mesh, compression));
    const times = Array.from({ length: runs }, () => {
      const command = 'TIMEFORMAT="%U %S"; time ccx member > member.log';
      const { stderr, status } = spawnSync('bash', ['-c', command], { cwd: folder, env: ONE_CORE, encoding: 'utf8' });
      if (status !== 0) throw new Error(`CalculiX failed: ${stderr}`);
      return stderr
        .trim()
        .split(' ')
        .reduce((sum, part) => sum + Number(part), 0);
    });
    const factor = /^\s+1\s+(\S+)\s*$/m.exec(readFileSync(join(folder, 'member.dat'), 'utf8'))?.[1];
    return { load: Number(factor) * compression, seconds: Math.min(...times) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
