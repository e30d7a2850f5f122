// node bench/vibration/run.ts [lumped | consistent]
// 20 modes of a building, from building the model to the frequencies, against OpenSeesPy with the best of its solvers.
// OpenSeesPy takes its BLAS from the system: install Debian's libopenblas-dev first.
import { join } from 'node:path';
import { solveModel } from '../../solver/testing.ts';
import { worstError } from '../../solver/vibration/testBeams.ts';
import { buildingModel, STEEL } from '../frames/building.ts';
import { leastSeconds, peakMegabytes, rounded, runPython } from '../support.ts';

interface Figures {
  seconds: number;
  megabytes: number;
  frequencies: number[];
}

const [MODES, SIZE] = [20, 20];
/** In tonnes at each joint: a floor of 500 kg/m². */
const FLOOR = 18;
/** Symmetric MUMPS: no other of its solvers was quicker on a building of 9,500 unknowns. */
const SOLVER = { system: ['Mumps', '-matrixType', 1], numberer: 'Plain' };

function building(): object {
  const model = buildingModel(SIZE, SIZE);
  const joints = Object.keys(model.nodes).filter((name) => !(name in model.supports));
  return {
    ...model,
    loadCases: {},
    masses: Object.fromEntries(joints.map((name) => [name, { mass: FLOOR }])),
    analyses: { modes: { type: 'modal', modes: MODES, rotaryInertia: false } },
  };
}

function peer(consistent: boolean): Figures {
  const job = { model: building(), steel: STEEL, modes: MODES, consistent, ...SOLVER };
  return runPython(['openseespy'], join(import.meta.dirname, 'opensees.py'), job);
}

const own: Figures = { seconds: 0, megabytes: 0, frequencies: [] };
let [unknowns, errorEstimate] = [0, 0];
own.seconds = await leastSeconds(2, async () => {
  ({ frequencies: own.frequencies, unknowns, errorEstimate } = (await solveModel(building())).analyses.modes);
  own.megabytes ||= peakMegabytes();
});
console.table([{ unknowns, seconds: rounded(own.seconds), MB: own.megabytes, error: rounded(errorEstimate) }]);

const masses = process.argv.length > 2 ? process.argv.slice(2) : ['lumped', 'consistent'];
for (const mass of masses) {
  const { seconds, megabytes, frequencies } = peer(mass === 'consistent');
  console.table([
    {
      "peer's mass": mass,
      seconds: rounded(seconds),
      MB: Math.round(megabytes),
      ratio: rounded(seconds / own.seconds),
      difference: rounded(worstError(frequencies, own.frequencies)),
    },
  ]);
}
