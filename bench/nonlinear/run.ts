// node bench/nonlinear/run.ts
// Post-buckling paths of frames against OpenSeesPy's corotational beams, at equal error in the last load factor.
// OpenSeesPy takes its BLAS from the system: install Debian's libopenblas-dev first.
import { join } from 'node:path';
import type { NonlinearResult } from '../../app/results/nonlinear.ts';
import { leeFrame } from '../../solver/nonlinear/testModels.ts';
import { solveModel } from '../../solver/testing.ts';
import { buildingModel, jointName, SPACING } from '../frames/building.ts';
import { leastSeconds, rounded, runPython } from '../support.ts';

interface Problem {
  name: string;
  frame: object;
  loads: string;
  until: object;
  /** The peer then has three unknowns at a node. Bimoment always has six. */
  plane: boolean;
  accuracies: number[];
}

interface PeerFigures {
  seconds: number;
  error: number;
  pieces: number;
  steps: number;
  solver: string;
}

const TUBES = {
  column: { type: 'properties', material: 'steel', A: 3700, Iy: 1.2e7, Iz: 1.6e7, J: 2.1e7 },
  beam: { type: 'properties', material: 'steel', A: 4600, Iy: 3.5e7, Iz: 1.6e7, J: 3.4e7 },
};

function building(bays: number, storeys: number, accuracies: number[]): Problem {
  return {
    name: `${bays} × ${bays} bays, ${storeys} storeys`,
    frame: { ...buildingModel(bays, storeys), sections: TUBES },
    loads: 'loads',
    until: { node: jointName(bays, bays, storeys), dof: 'ux', value: SPACING[2] },
    plane: false,
    accuracies,
  };
}

const PROBLEMS: Problem[] = [
  {
    name: "Lee's frame",
    frame: leeFrame(),
    loads: 'F',
    until: { node: 'P', dof: 'uz', value: -60 },
    plane: true,
    accuracies: [1e-3, 1e-4],
  },
  building(1, 2, [1e-2, 2e-3]),
  building(2, 3, [1e-2]),
];

const rows: object[] = [];
for (const { name, frame, loads, until, plane, accuracies } of PROBLEMS) {
  const modelAt = (tolerance: number): object => ({
    ...frame,
    analyses: { a: { type: 'nonlinear', loads, until, tolerance } },
  });
  const solve = async (tolerance: number): Promise<NonlinearResult> =>
    (await solveModel(modelAt(tolerance))).analyses.a;
  const exact = (await solve(1e-6)).final.factor;
  const steps = (await solve(accuracies[0])).path.length - 1;
  const job = { model: modelAt(0), plane, exact, steps, accuracies };
  const peers = runPython<PeerFigures[]>(['openseespy'], join(import.meta.dirname, 'opensees.py'), job);
  for (const [index, accuracy] of accuracies.entries()) {
    const [{ final, elements, path }, peer] = [await solve(accuracy), peers[index]];
    const seconds = await leastSeconds(plane ? 30 : 6, () => solve(accuracy));
    rows.push({
      ...{ name, accuracy, seconds: rounded(seconds), error: rounded(Math.abs(final.factor / exact - 1)) },
      ...{ elements, steps: path.length - 1, 'peer seconds': rounded(peer.seconds), 'peer error': rounded(peer.error) },
      peer: `${peer.pieces} pieces, ${peer.steps} steps, ${peer.solver}`,
      ratio: rounded(peer.seconds / seconds),
    });
  }
}
console.table(rows);
