/** A steel building frame in N and mm, with bays of 6 m and storeys of 3.5 m, under wind and floor loads at its joints. */
export const STEEL = { E: 210000, nu: 0.3, density: 7.85e-9 };
export const SECTIONS = {
  column: { A: 14910, Iy: 2.517e8, Iz: 8.563e7, J: 1.85e6 },
  beam: { A: 8446, Iy: 2.313e8, Iz: 1.318e7, J: 5.108e5 },
};
export const SPACING = [6000, 6000, 3500];
export const JOINT_LOAD = [2000, 1000, -50000];

export const jointName = (i: number, j: number, k: number): string => `${i}-${j}-${k}`;

export function buildingModel(bays: number, storeys: number): Record<string, object> {
  const [nodes, members, supports]: Record<string, object>[] = [{}, {}, {}];
  const loads: object[] = [];
  for (let k = 0; k <= storeys; k++) {
    for (let j = 0; j <= bays; j++) {
      for (let i = 0; i <= bays; i++) {
        const to = jointName(i, j, k);
        const join = (prefix: string, from: string, section: string): void => {
          members[prefix + to] = { from, to, section, theory: 'bernoulli' };
        };
        nodes[to] = [i * SPACING[0], j * SPACING[1], k * SPACING[2]];
        if (k === 0) {
          supports[to] = { fix: 'all' };
          continue;
        }
        loads.push({ type: 'node', node: to, force: JOINT_LOAD });
        join('c', jointName(i, j, k - 1), 'column');
        if (i > 0) join('x', jointName(i - 1, j, k), 'beam');
        if (j > 0) join('y', jointName(i, j - 1, k), 'beam');
      }
    }
  }
  const sections = Object.entries(SECTIONS).map(([name, constants]) => [
    name,
    { type: 'properties', material: 'steel', ...constants },
  ]);
  return {
    materials: { steel: STEEL },
    sections: Object.fromEntries(sections),
    nodes,
    members,
    supports,
    loadCases: { loads },
    analyses: { static: { type: 'static', loads: 'loads' } },
  };
}
