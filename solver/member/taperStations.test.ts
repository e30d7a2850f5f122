import { expect, test } from 'vitest';
import { relativeError, STEEL } from '../frame/testFrames.ts';
import { solveModel } from '../testing.ts';

const box = (depth) => ({
  type: 'thinWalled',
  points: { a: [-150, 0], b: [150, 0], c: [150, -depth], d: [-150, -depth] },
  walls: ['ab', 'bc', 'cd', 'da'].map(([from, to]) => ({ from, to, material: 'steel', thickness: 8 })),
});

async function twisted(depths) {
  const last = depths.length - 1;
  const place = (depth) => [(4000 * (450 - depth)) / 250, 0, 0];
  const piece = (index) => ({ from: `${index}`, to: `${index + 1}`, section: `${index}`, endSection: `${index + 1}` });
  const { analyses } = await solveModel({
    materials: { steel: STEEL },
    sections: { ...depths.map(box) },
    nodes: { ...depths.map(place) },
    members: { ...depths.slice(1).map((_, index) => ({ ...piece(index), reference: [0, 0] })) },
    supports: { 0: { fix: 'all' } },
    loadCases: { T: [{ type: 'node', node: `${last}`, moment: [1e6, 0, 0] }] },
    analyses: { a: { type: 'static', loads: 'T' } },
  });
  return { twist: analyses.a.nodes[last].rx, error: analyses.a.errorEstimate };
}

test('a box that tapers through the square, which does not warp, meets its tolerance', async () => {
  const [whole, cut] = [await twisted([450, 200]), await twisted([450, 300, 200])];
  expect(Math.max(whole.error, cut.error)).toBeLessThan(1e-4);
  expect(relativeError(whole.twist, cut.twist)).toBeLessThan(2e-4);
});
