/** An IPE 300 without its root radii, by its constants, and beams of it. In N and mm. For tests. */
export const STEEL = { E: 210000, nu: 0.3, density: 7.85e-9 };
export const G = STEEL.E / 2.6;
export const IPE = {
  type: 'properties',
  material: 'steel',
  A: 5188,
  Iy: 7.999e7,
  Iz: 6.027e6,
  J: 1.557e5,
  Cw: 1.2593e11,
};
export const L = 6000;
export const FORKS = { A: { fix: ['ux', 'uy', 'uz', 'rx'] }, B: { fix: ['uy', 'uz', 'rx'] } };
export const CLAMP = { A: { fix: 'all' } };

/** One member `beam` from A to B along X, with `loads` as the case `F`, solved as the analysis `a`. */
export function beam(
  supports: object,
  loads: object[],
  analysis: object,
  more: { member?: object } & Record<string, unknown> = {},
): object {
  const { member, ...rest } = more;
  return {
    materials: { steel: STEEL },
    sections: { I: IPE },
    nodes: { A: [0, 0, 0], B: [L, 0, 0] },
    members: { beam: { from: 'A', to: 'B', section: 'I', theory: 'vlasov', ...member } },
    supports,
    loadCases: { F: loads },
    analyses: { a: { loads: 'F', ...analysis } },
    ...rest,
  };
}

export const relativeError = (value: number, exact: number): number => Math.abs(value / exact - 1);
