import type { Loading } from '../../app/model/loads.ts';
import type { Model } from '../../app/model/model.ts';
import { selection } from '../state/index.ts';

/** For a new analysis: the first combination, or else the load case in hand. */
export function defaultLoading(model: Model): string {
  return Object.keys(model.combinations)[0] ?? selection.current('loadCases') ?? '';
}

/** Such as `1.35 G + 1.5 Q`. */
export function loadingText(loading: Loading): string {
  if (typeof loading === 'string') return loading;
  const terms = Object.entries(loading).map(([name, factor], index) => {
    const sign = factor < 0 ? '− ' : index > 0 ? '+ ' : '';
    return `${sign}${Math.abs(factor) === 1 ? '' : `${Math.abs(factor)} `}${name}`;
  });
  return terms.join(' ');
}
