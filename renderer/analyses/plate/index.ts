import { pliesOf, totalThickness } from '../../../app/laminate/plies.ts';
import type { AnalysisOf } from '../../../app/model/analyses/index.ts';
import type { Model } from '../../../app/model/model.ts';
import type { PlateResult, PlateView } from '../../../app/results/laminate.ts';
import { selection } from '../../state/index.ts';
import type { AnalysisModule } from '../analysisModule.ts';
import PlateResults from './PlateResults.svelte';

/** A square plate twenty times as wide as it is thick, of a cross-ply laminate if there is one. */
function create({ laminates }: Model): AnalysisOf<'plate'> {
  const names = [selection.current('laminates') ?? [], Object.keys(laminates)].flat();
  const laminate = names.find((name) => pliesOf(laminates[name]).every(({ angle }) => angle % 90 === 0)) ?? names.at(0);
  const thickness = Number(totalThickness(laminate === undefined ? [] : pliesOf(laminates[laminate])).toPrecision(12));
  const span = 20 * thickness || 1;
  const points = { top: thickness / 2, middle: 0, bottom: 0 - thickness / 2 };
  return { type: 'plate', laminate: laminate ?? '', a: span, b: span, pressure: 1, points };
}

export default {
  label: 'Laminated plate',
  description: 'Stresses through a simply supported cross-ply plate',
  order: 92,
  automatic: true,
  create,
  results: PlateResults,
} satisfies AnalysisModule<AnalysisOf<'plate'>, PlateResult, PlateView>;
