import type { SectionStressResult, SectionView } from '../../results/section.ts';
import { quantityTable, table } from '../blocks.ts';
import type { AnalysisChapter } from '../chapter.ts';

const STRESS = [1, -2] as const;

export const chapter: AnalysisChapter<'sectionStress', SectionStressResult, SectionView> = {
  title: 'Stresses in a section',
  theory: () => [
    'The section is linearly elastic. The normal stress follows from plane sections under N, My and Mz, and from the warping function under the bimoment B. Shear stresses are those of Saint-Venant: uniform torsion under Mx, and flexure under Vy and Vz acting through the shear centre.',
    'At a sharp re-entrant corner the elastic shear stress is unbounded, so a peak found there says only that the corner needs a radius.',
  ],
  tables: ({ analysis, model, result }) => [
    quantityTable(
      'Extreme stresses',
      [
        ['Greatest normal stress σx', result.max.sigmaX, STRESS],
        ['Least normal stress σx', result.min.sigmaX, STRESS],
        ['Greatest shear stress τ', result.max.tau, STRESS],
        ['Greatest von Mises stress', result.max.vonMises, STRESS],
      ],
      model.units,
    ),
    table(
      'Stresses at points',
      ['Point', ['y', [0, 1]], ['z', [0, 1]], ['σx', STRESS], ['τxy', STRESS], ['τxz', STRESS]],
      Object.entries(analysis.points ?? {}).map(([name, at]) => {
        const { sigmaX, tauXY, tauXZ } = result.points[name];
        return [name, ...at, sigmaX, tauXY, tauXZ];
      }),
    ),
  ],
};
