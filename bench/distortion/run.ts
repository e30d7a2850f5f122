// Curved box girders against CalculiX's shells, on one core. The peer is Debian's calculix-ccx.
import { solveModel } from '../../solver/testing.ts';
import { leastSeconds, rounded } from '../support.ts';
import { GIRDERS, modelOf, type CurvedGirder } from './girders.ts';
import { solveShells, type ShellMesh } from './shells.ts';

const TARGET = 0.03;
const [FINEST, NEXT_FINEST]: ShellMesh[] = [
  { across: 8, along: 64, graded: true },
  { across: 6, along: 48, graded: true },
];
const stripsOf = ({ across, graded }: ShellMesh): number => across + (graded ? 2 : 0);
/** By their number of elements. */
const MESHES: ShellMesh[] = [1, 2, 3, 4]
  .flatMap((across) =>
    [2, 4, 6, 8, 12, 16, 24, 32].flatMap((along) => [false, true].map((graded) => ({ across, along, graded }))),
  )
  .sort((a, b) => stripsOf(a) * a.along - stripsOf(b) * b.along);

const errorOf = (values: number[], converged: number[]): number =>
  Math.max(...values.map((value, index) => Math.abs(value / converged[index] - 1)));

let solves = 0;
/** A modulus that differs in its last digits keeps the section and its modes from being remembered. */
async function solveBeam(girder: CurvedGirder, tolerance?: number): Promise<number[]> {
  const material = { ...girder.material, E: girder.material.E * (1 + 1e-13 * solves++) };
  const { probes } = (await solveModel(modelOf({ ...girder, material }, {}, { tolerance }))).analyses.Q;
  return ['uz', 'sigmaX'].flatMap((key) => girder.gauges.map((name) => probes[name][key] as number));
}

const rows: object[] = [];
for (const girder of GIRDERS) {
  const converged = solveShells(girder, FINEST).values;
  const unsettled = errorOf(solveShells(girder, NEXT_FINEST).values, converged);
  console.log(`${girder.name}: the two finest shell meshes differ by ${rounded(100 * unsettled)} %`);
  const errors = new Map<ShellMesh, number>();
  const meets =
    (allowed: number) =>
    (mesh: ShellMesh): boolean => {
      if (!errors.has(mesh)) errors.set(mesh, errorOf(solveShells(girder, mesh).values, converged));
      return (errors.get(mesh) ?? Infinity) <= allowed;
    };
  for (const tolerance of [0.01, undefined]) {
    const error = errorOf(await solveBeam(girder, tolerance), converged);
    const seconds = await leastSeconds(25, () => solveBeam(girder, tolerance));
    for (const allowed of [error, TARGET]) {
      const mesh = MESHES.find(meets(allowed)) ?? NEXT_FINEST;
      const peer = solveShells(girder, mesh, 5);
      rows.push({
        girder: girder.name,
        tolerance: tolerance ?? 'default',
        'error %': rounded(100 * error),
        ms: rounded(1e3 * seconds),
        'shells held to': allowed === TARGET ? '3 %' : 'our error',
        elements: stripsOf(mesh) * mesh.along * girder.walls.length,
        'their error %': rounded(100 * errorOf(peer.values, converged)),
        'their ms': rounded(1e3 * peer.seconds),
        ratio: rounded(peer.seconds / seconds),
      });
    }
  }
}
console.table(rows);
