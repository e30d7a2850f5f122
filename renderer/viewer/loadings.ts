import type { Model } from '../../app/model/model.ts';
import { selection } from '../state/index.ts';

/** For a new analysis: the first combination, or else the load case in hand. */
export function defaultLoading(model: Model): string {
  return Object.keys(model.combinations)[0] ?? selection.current('loadCases') ?? '';
}
