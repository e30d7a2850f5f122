// node bench/frames/run.ts
// Statics of a building, from building the model to the members' forces, against OpenSeesPy with the best of its solvers.
// OpenSeesPy takes its BLAS from the system: install Debian's libopenblas-dev first.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { solveModel } from '../../solver/testing.ts';
import { leastSeconds, peakMegabytes, rounded, runPython } from '../support.ts';
import { buildingModel, JOINT_LOAD, jointName, SECTIONS, SPACING, STEEL } from './building.ts';

interface Figures {
  seconds: number;
  megabytes: number;
  sway: number;
}

const RUNS = 6;
const SIZES = [
  [9, 9],
  [14, 14],
  [20, 20],
];
const SOLVERS = [
  { system: ['Mumps', '-matrixType', 1], numberer: 'Plain' },
  { system: ['Mumps'], numberer: 'Plain' },
  { system: ['UmfPack'], numberer: 'Plain' },
  { system: ['SparseSYM'], numberer: 'Plain' },
  { system: ['BandSPD'], numberer: 'RCM' },
  { system: ['BandSPD'], numberer: 'Plain' },
];

async function ours(bays: number, storeys: number): Promise<Figures> {
  let [sway, megabytes] = [0, 0];
  const seconds = await leastSeconds(RUNS, async () => {
    sway = (await solveModel(buildingModel(bays, storeys))).analyses.static.nodes[jointName(bays, bays, storeys)].ux;
    megabytes ||= peakMegabytes();
  });
  return { seconds, megabytes, sway };
}

function peer(bays: number, storeys: number, solver: object, runs: number): Figures {
  const job = { bays, storeys, runs, steel: STEEL, sections: SECTIONS, spacing: SPACING, load: JOINT_LOAD, ...solver };
  return runPython(['openseespy'], join(import.meta.dirname, 'opensees.py'), job);
}

const size = process.argv.slice(2).map(Number);
if (size.length === 2) {
  console.log(JSON.stringify(await ours(size[0], size[1])));
} else {
  const trials = SOLVERS.map((solver) => ({ solver, seconds: peer(SIZES[1][0], SIZES[1][1], solver, 1).seconds }));
  console.table(
    trials.map(({ solver, seconds }) => ({ solver: `${solver.system} ${solver.numberer}`, seconds: rounded(seconds) })),
  );
  const [{ solver }] = trials.sort((a, b) => a.seconds - b.seconds);
  console.table(
    SIZES.map(([bays, storeys]) => {
      // A process of its own, so that the peak of memory is this size's.
      const own: Figures = JSON.parse(
        execFileSync(process.execPath, [import.meta.filename, `${bays}`, `${storeys}`], { encoding: 'utf8' }),
      );
      const other = peer(bays, storeys, solver, RUNS);
      return {
        unknowns: 6 * (bays + 1) ** 2 * storeys,
        seconds: rounded(own.seconds),
        MB: own.megabytes,
        'peer seconds': rounded(other.seconds),
        'peer MB': Math.round(other.megabytes),
        ratio: rounded(other.seconds / own.seconds),
        'difference in sway': rounded(own.sway / other.sway - 1),
      };
    }),
  );
}
