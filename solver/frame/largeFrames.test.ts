/** Frames large enough to be factorized in single precision. */
import { expect, test } from 'vitest';
import { solveModel } from '../testing.ts';
import { IPE, relativeError, STEEL } from './testFrames.ts';

const SIDE = 14;
const TOP = `${SIDE ** 3 - 1}`;

/** A cube of bars on clamped feet, pushed at a top corner. */
function lattice(feet: object, topStiffening = 1): object {
  const [nodes, members, supports] = [{}, {}, {}];
  const steps = [1, SIDE, SIDE ** 2];
  for (let node = 0; node < SIDE ** 3; node++) {
    const place = steps.map((step) => Math.floor(node / step) % SIDE);
    nodes[node] = place.map((index) => 3000 * index);
    if (place[2] === 0) supports[node] = feet;
    const section = place[2] === SIDE - 1 ? 'top' : 'I';
    for (const step of steps.filter((_, axis) => place[axis] > 0))
      members[`${node}-${step}`] = { from: `${node - step}`, to: `${node}`, section, theory: 'bernoulli' };
  }
  return {
    materials: { steel: STEEL },
    sections: { I: IPE, top: { ...IPE, A: IPE.A * topStiffening } },
    ...{ nodes, members, supports },
    loadCases: { F: [{ type: 'node', node: TOP, force: [1000, 500, -2000] }] },
    analyses: { a: { type: 'static', loads: 'F' } },
  };
}

test.each([1, 1e5])('a large frame whose roof is %d times as stiff keeps its digits', async (stiffening) => {
  const { analyses } = await solveModel(lattice({ fix: 'all' }, stiffening));
  const total = (key: string) => Object.values(analyses.a.reactions).reduce((sum: number, each) => sum + each[key], 0);
  expect(relativeError(total('fx'), -1000)).toBeLessThan(1e-10);
  expect(relativeError(total('fz'), 2000)).toBeLessThan(1e-10);
});

test('a large frame that can slide is a mechanism', async () => {
  await expect(solveModel(lattice({ fix: ['ux', 'uz'] }))).rejects.toThrow(/mechanism.*global Y/);
});
