// node bench/sections/run.ts
// All constants of an IPE 300 with its fillets, against sectionproperties with numba on its quickest mesh within 0.1 %.
import { join } from 'node:path';
import { parseModel } from '../../app/model/parse.ts';
import { solveSolid } from '../../solver/section/solid/solveSolid.ts';
import { leastSeconds, rounded, runPython } from '../support.ts';

type Constants = Record<string, number>;
interface PeerRun {
  /** Points on a fillet, and the largest area of an element; 0 for any. */
  mesh: number[];
  elements: number;
  seconds: number;
  constants: Constants;
}

const ALLOWED = 1e-3;
const SHAPE = { h: 300, b: 150, tf: 10.7, tw: 7.1, r: 15 };
const NU = 0.3;

function peer(meshes: number[][], runs: number): PeerRun[] {
  return runPython(['sectionproperties[numba]'], join(import.meta.dirname, 'peer.py'), {
    shape: SHAPE,
    nu: NU,
    meshes,
    runs,
  });
}

const [reference] = peer([[64, 1.5]], 1);
const errorOf = (constants: Constants): number =>
  Math.max(...Object.entries(reference.constants).map(([key, value]) => Math.abs(constants[key] / value - 1)));
const trials = peer(
  [12, 16, 20, 28].flatMap((points) => [0, 40, 20, 12, 8].map((area) => [points, area])),
  1,
);
const [quickest] = trials
  .filter(({ constants }) => errorOf(constants) <= ALLOWED)
  .sort((a, b) => a.elements - b.elements);
const [other] = peer([quickest.mesh], 5);

const model = parseModel({ units: { length: 'mm', force: 'N' }, materials: { m: { E: 1, nu: NU } } });
const section = { type: 'shape', shape: 'I', material: 'm', ...SHAPE } as const;
// Not through a job, which would remember the section.
const solve = (): object => solveSolid(section, [], model).constants;
const seconds = await leastSeconds(60, solve);

console.log(`Errors are against the peer on ${reference.elements} elements.`);
console.table([
  { program: 'Bimoment', ms: rounded(1000 * seconds), error: rounded(errorOf(solve() as Constants)), ratio: 1 },
  {
    program: `sectionproperties, ${other.elements} elements`,
    ms: rounded(1000 * other.seconds),
    error: rounded(errorOf(other.constants)),
    ratio: rounded(other.seconds / seconds),
  },
]);
