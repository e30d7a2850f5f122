/** Frames for the tests of large rotations, in N and mm. */
import { STEEL } from '../frame/testFrames.ts';

type Random = (low: number, high: number) => number;

const channel = (h: number): object => ({
  type: 'thinWalled',
  points: { a: [60, h], b: [0, h], c: [0, 0], d: [35, 0] },
  walls: ['ab', 'bc', 'cd'].map(([from, to]) => ({ from, to, material: 'steel', thickness: 6 })),
});

/** Three members with one of everything that a frame can have, sized by the given source of numbers. */
export function mixedFrame(random: Random, theory: string, follower: boolean): Record<string, Record<string, unknown>> {
  const vector = (size: number): number[] => [0, 1, 2].map(() => random(-size, size));
  return {
    materials: { steel: STEEL, ply: { E1: 140000, E2: 10000, G12: 5000, nu12: 0.3, density: 1.6e-9 } },
    laminates: { wall: { material: 'ply', plyThickness: 2, layup: '[30/30/-10]' } },
    sections: {
      deep: channel(120),
      shallow: channel(90),
      box: {
        type: 'thinWalled',
        points: { a: [0, 0], b: [50, 0], c: [50, 70], d: [0, 70] },
        walls: ['ab', 'bc', 'cd', 'da'].map(([from, to]) => ({ from, to, laminate: 'wall' })),
      },
    },
    nodes: { A: [0, 0, 0], B: [1500, random(-200, 200), 200], C: [1700, 1400, random(0, 400)], D: [400, 2000, 100] },
    members: {
      AB: {
        from: 'A',
        to: 'B',
        section: 'deep',
        endSection: 'shallow',
        theory,
        roll: random(-90, 90),
        reference: [0, 0],
      },
      BC: {
        ...{ from: 'B', to: 'C', section: 'box', theory, pretwist: random(-40, 40) },
        ...{ path: { type: 'arc', through: [1900, 700, 250] }, offsets: { from: vector(60), to: vector(60) } },
      },
      CD: {
        ...{ from: 'C', to: 'D', section: 'shallow', theory, releases: { from: ['ry'], to: ['ux'] } },
        ...{ offsets: { to: vector(40) }, addedMass: { perLength: 1e-5, at: [60, 90] } },
      },
    },
    supports: {
      A: { fix: 'all' },
      D: { fix: ['uy', 'rx'], springs: { uz: 50, ux: 80, ry: 2e7, warp: 1e9 }, axes: { x: [1, random(-1, 1), 0.2] } },
    },
    restraints: {
      prop: { type: 'point', member: 'BC', s: random(0.2, 0.8), at: [50, 70], springs: { uy: 20, rx: 1e6 } },
      sheet: {
        type: 'continuous',
        member: 'CD',
        at: [0, 90],
        range: [0.2, 1],
        springs: { uy: 0.02, rx: 500 },
        shearPanel: 2e4,
      },
    },
    masses: { C: { mass: 0.01 } },
    probes: { corner: { member: 'CD', s: 0.4, at: [60, 90] } },
    loadCases: {
      forces: [
        { type: 'node', node: 'C', force: vector(600), follower },
        { type: 'point', member: 'CD', s: random(0.1, 0.9), force: vector(100), at: [60, 90], follower },
        {
          type: 'line',
          member: 'BC',
          force: vector(0.5),
          endForce: vector(0.5),
          range: [0.1, 0.7],
          at: [0, 70],
          axes: 'local',
          follower,
        },
        { type: 'gravity', acceleration: vector(9810) },
        { type: 'displacement', node: 'D', uy: random(-10, 10), rx: random(-0.05, 0.05) },
      ],
      moments: [
        { type: 'node', node: 'B', moment: vector(3e4), follower },
        { type: 'line', member: 'AB', moment: vector(20), follower },
      ],
    },
  };
}

/** A strip 30 × 2 of E = 200,000, so that EI = 4e6 about y. */
export const STRIP = {
  materials: { m: { E: 200000, nu: 0.3 } },
  sections: { s: { type: 'properties', material: 'm', A: 60, Iy: 20, Iz: 4500, J: 80 } },
};

/** The strip as a cantilever of 1000 along X, with `loads` as the case `F`, solved as the analysis `a`. */
export function cantilever(loads: object[], analysis: object, more: object = {}): object {
  return {
    ...STRIP,
    nodes: { A: [0, 0, 0], B: [1000, 0, 0] },
    members: { strip: { from: 'A', to: 'B', section: 's', theory: 'bernoulli' } },
    supports: { A: { fix: 'all' } },
    loadCases: { F: loads },
    analyses: { a: { type: 'nonlinear', loads: 'F', ...analysis } },
    ...more,
  };
}

/** The hinged frame of Lee, Manuel and Rossow (1968), stiff out of its plane, followed through its snap-back. */
export function leeFrame(): Record<string, Record<string, unknown>> {
  const pinned = { fix: ['ux', 'uy', 'uz', 'rx', 'rz'] };
  return {
    materials: { m: { E: 720, nu: 0.3 } },
    sections: { s: { type: 'properties', material: 'm', A: 6, Iy: 2, Iz: 2000, J: 2000 } },
    nodes: { A: [0, 0, 0], C: [0, 0, 120], P: [24, 0, 120], B: [120, 0, 120] },
    members: Object.fromEntries(
      ['AC', 'CP', 'PB'].map((name) => [name, { from: name[0], to: name[1], section: 's', theory: 'bernoulli' }]),
    ),
    supports: { A: pinned, B: pinned },
    loadCases: { F: [{ type: 'node', node: 'P', force: [0, 0, -1] }] },
    analyses: { a: { type: 'nonlinear', loads: 'F', until: { node: 'P', dof: 'uz', value: -90 } } },
  };
}
