import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A model whose tip deflects by P·L³/(3·E·I): 1 mm as it stands. */
export const cantilever = {
  title: 'Δοκός Балка',
  units: { length: 'mm', force: 'N' },
  materials: { steel: { E: 200000, nu: 0.3 } },
  sections: { bar: { type: 'shape', shape: 'rectangle', material: 'steel', h: 100, b: 60 } },
  nodes: { wall: [0, 0, 0], tip: [1000, 0, 0] },
  members: { arm: { from: 'wall', to: 'tip', section: 'bar', theory: 'bernoulli' } },
  supports: { wall: { fix: 'all' } },
  loadCases: { Q: [{ type: 'node', node: 'tip', force: [0, 0, -3000] }] },
  analyses: { service: { type: 'static', loads: 'Q' } },
};

export const DEFLECTION = 'analyses.service.nodes.tip.uz';

export function written(folder: string, changes = {}): string {
  writeFileSync(join(folder, 'model.json'), JSON.stringify({ ...cantilever, ...changes }));
  return 'model.json';
}
