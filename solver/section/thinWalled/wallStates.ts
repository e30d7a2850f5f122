import { cross, dot as dot2 } from '../../../app/geometry/edge.ts';
import { combine, dot, scaled, select, transpose, zeros, type Dense } from '../../../app/laminate/dense.ts';
import { CURVE, FLOW, SHEAR, STATE_SIZE, STRETCH, TWIST } from '../../laminate/beamWall.ts';
import { bilinear, inverse, linear, plus, stacked, times, type Jet } from '../../laminate/jet.ts';
import type { Midline, Sample } from './midline.ts';

/*
 * The cross-section problem in mixed form. A "state" is a row that holds εx, κx, κxs, Nxs and Qx at every sample.
 * The energy ∫ ½ stateᵀ·mixed·state + θ′·(torque of Nxs and Qx) ds is stationary in the beam's strains and in the flows
 * around the cells, which gives equilibrium and the cells' compatibility at once.
 */

/** How a section responds, about the graph's origin. */
export interface WallStates {
  /** 8×8, for N, Vy, Vz, Ts, My, Mz, B, Tw, with all forces acting at the origin. */
  compliance: Jet;
  /** 1×2: the pole of ω. */
  shearCentre: Jet;
  /** A state for a unit of each of those forces. */
  states: Dense;
  /** The state of a unit η′: ω as its εx, and the slope of ω along n as its κx. */
  warping: Jet;
  warpingRigidity: number;
  warps: boolean;
  /** The slope along s of the axial displacement that goes with a state, apart from that of the axis's own slope. */
  warpingSlope(state: number[]): number[];
}

/** Below this share of (EIy + EIz)²/EA, a warping rigidity is round-off. */
const WARPING_NOISE = 1e-14;

const range = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, k) => start + k);

export function component(state: number[], which: number): number[] {
  const values: number[] = [];
  for (let index = which; index < state.length; index += STATE_SIZE) values.push(state[index]);
  return values;
}

class MixedEnergy {
  private readonly samples: Sample[];
  private readonly laws: Jet;

  constructor(samples: Sample[], laws: Jet) {
    this.samples = samples;
    this.laws = laws;
  }

  /** A state from its components at each sample. */
  state(at: (sample: Sample, index: number) => number[]): number[] {
    const state: number[] = [];
    this.samples.forEach((sample, index) => state.push(...at(sample, index)));
    return state;
  }

  /** The work conjugates of states: Nx, Mx, the share of the torque, −∂u/∂s and −∂u/∂n. */
  response(states: Jet): Jet {
    return plus(
      this.material(states),
      linear((rows) => rows.map((row) => this.applyLevers(row)), states),
    );
  }

  /** The work of each response (columns) on each state (rows). */
  work(states: Jet, responses: Jet): Jet {
    const weighted = (row: number[]): number[] =>
      row.map((value, index) => value * this.samples[Math.floor(index / STATE_SIZE)].weight);
    return bilinear(
      (left, right) => left.map(weighted).map((row) => right.map((other) => dot(row, other))),
      states,
      responses,
    );
  }

  /** Twice the strain energy, for each pair of states. The flow and the shear force are forces, so their sign turns. */
  stored(states: Jet): Jet {
    const turned = (row: number[]): number[] => row.map((value, at) => (at % STATE_SIZE >= FLOW ? -value : value));
    const work = this.work(
      linear((rows) => rows.map(turned), states),
      this.material(states),
    );
    return linear((matrix) => scaled(combine(matrix, transpose(matrix)), 0.5), work);
  }

  private material(states: Jet): Jet {
    return bilinear((laws, rows) => rows.map((row) => this.applyLaws(laws, row)), this.laws, states);
  }

  private applyLaws(laws: Dense, state: number[]): number[] {
    const response: number[] = [];
    this.samples.forEach(({ wall }, sample) => {
      for (let row = 0; row < STATE_SIZE; row++) {
        const law = laws[wall * STATE_SIZE + row];
        let sum = 0;
        for (let column = 0; column < STATE_SIZE; column++) sum += law[column] * state[sample * STATE_SIZE + column];
        response.push(sum);
      }
    });
    return response;
  }

  /** The rate of twist is −κxs/2; the flow has the lever r × t and the transverse shear force r · t. */
  private applyLevers(state: number[]): number[] {
    return this.state(({ point, tangent }, sample) => {
      const [flowLever, shearLever] = [-cross(point, tangent) / 2, -dot2(point, tangent) / 2];
      const at = sample * STATE_SIZE;
      const torque = flowLever * state[at + FLOW] + shearLever * state[at + SHEAR];
      return [0, 0, torque, flowLever * state[at + TWIST], shearLever * state[at + TWIST]];
    });
  }
}

/** `laws` holds the 5×5 mixed form of each wall, one below another. */
export function solveWallStates(midline: Midline, laws: Jet): WallStates {
  const energy = new MixedEnergy(midline.samples, laws);
  const cells = midline.cellFlows();
  const firstPart = cells.length;
  const aboutY = firstPart + midline.graph.partCount;
  const [aboutZ, twist, warp] = [aboutY + 1, aboutY + 2, aboutY + 3];

  // Saint-Venant's states: cell flows, the stretch of each separate part, two curvatures and the rate of twist.
  const plain: Jet = {
    value: [
      ...cells.map((flow) => energy.state((_, index) => [0, 0, 0, flow[index], 0])),
      ...range(0, midline.graph.partCount).map((own) => energy.state(({ part }) => [part === own ? 1 : 0, 0, 0, 0, 0])),
      energy.state(({ point, tangent }) => [point[1], tangent[0], 0, 0, 0]),
      energy.state(({ point, tangent }) => [-point[0], tangent[1], 0, 0, 0]),
      energy.state(() => [0, 0, -2, 0, 0]),
    ],
  };
  const plainResponse = energy.response(plain);
  const plainStiffness = energy.work(plain, plainResponse);
  const block = (jet: Jet, rows: number[], columns: number[]): Jet => linear((all) => select(all, rows, columns), jet);

  // ω is the warping of a unit rate of twist, with the cells closed.
  let twisted = linear((rows) => [rows[twist]], plainResponse);
  if (cells.length > 0) {
    const closed = range(0, firstPart);
    const flows = times(block(plainStiffness, [twist], closed), inverse(block(plainStiffness, closed, closed)));
    twisted = plus(
      twisted,
      times(
        flows,
        linear((rows) => rows.slice(0, firstPart), plainResponse),
      ),
      -1,
    );
  }
  const aboutOrigin = linear(([response]) => {
    const sectorial = midline.potential(component(response, FLOW));
    return [energy.state((_, index) => [-sectorial[index], -response[index * STATE_SIZE + SHEAR], 0, 0, 0])];
  }, twisted);

  // Its pole and its mean are moved until N, My and Mz cause no bimoment (Trefftz).
  const shares = times(energy.work(aboutOrigin, plainResponse), inverse(plainStiffness));
  const shift = linear(([row]) => [row.map((share, mode) => (mode >= firstPart && mode < twist ? -share : 0))], shares);
  const warping = plus(aboutOrigin, times(shift, plain));
  const modes = stacked([plain, warping]);
  const responses = stacked([plainResponse, energy.response(warping)]);
  const stiffness = energy.work(modes, responses);
  const rigidities = stiffness.value.map((row, mode) => Math.abs(row[mode]));
  const axialRigidity = rigidities.slice(firstPart, aboutY).reduce((sum, value) => sum + value);
  const warps = rigidities[warp] > (WARPING_NOISE * (rigidities[aboutY] + rigidities[aboutZ]) ** 2) / axialRigidity;
  const live = range(0, warps ? warp + 1 : warp);
  const all = range(0, warp + 1);

  // Shear flows in equilibrium with Mz′ = −Vy, My′ = Vz and B′ = −Tw, and the stretch of the warping that grows with them.
  const gradients = zeros(8, warp + 1);
  [gradients[1][aboutZ], gradients[2][aboutY], gradients[7][warp]] = [-1, 1, -1];
  const solveFor = (loads: Jet, unknowns: Dense): Jet => {
    const [gather, spread]: Jet[] = [{ value: transpose(unknowns) }, { value: unknowns }];
    return times(times(times(loads, gather), inverse(times(spread, times(stiffness, gather)))), spread);
  };
  const unit = (mode: number): number[] => all.map((other) => (other === mode ? 1 : 0));
  const carriers = linear(
    (rows) =>
      rows.map((response) => {
        const flow = midline.flow(component(response, STRETCH));
        const axial = midline.potential(component(response, FLOW));
        return energy.state((_, index) => {
          const at = index * STATE_SIZE;
          return [-axial[index], -response[at + SHEAR], 0, -flow[index], response[at + CURVE]];
        });
      }),
    times(solveFor({ value: gradients }, live.map(unit)), responses),
  );

  // Under the forces themselves the parts stretch as one.
  const stretch = all.map((mode) => (mode >= firstPart && mode < aboutY ? 1 : 0));
  const tied = [...live.slice(0, firstPart).map(unit), stretch, ...live.slice(aboutY).map(unit)];
  const nothing = all.map(() => 0);
  const loads: Jet = {
    value: [unit(firstPart), nothing, nothing, ...[twist, aboutY, aboutZ, warp, warps ? twist : -1].map(unit)],
  };
  const amplitudes = solveFor(plus(loads, energy.work(carriers, responses), -1), tied);
  const states = plus(times(amplitudes, modes), carriers);
  const compliance = energy.stored(states);

  return {
    compliance,
    shearCentre: block(shift, [0], [aboutY, aboutZ]),
    states: states.value,
    warping: warps ? warping : { value: scaled(warping.value, 0) },
    warpingRigidity: warps ? 1 / compliance.value[6][6] : 0,
    warps,
    warpingSlope: (state) => component(scaled(energy.response({ value: [state] }).value, -1)[0], FLOW),
  };
}
