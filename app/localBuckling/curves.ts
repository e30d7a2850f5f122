import type { DesignCheck, DirectStrengthView, SignatureResult } from '../results/shell.ts';
import { SPACES, type Shares } from './spaces.ts';

/** A curve rises without bound toward short waves; a chart up to here shows the part that matters. */
export function chartCeiling(values: number[], minima: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const typical =
    minima.length > 0 ? Math.min(Math.max(...minima), 5 * Math.min(...minima)) : sorted[sorted.length >> 1];
  return Math.min(2.2 * typical, 1.1 * sorted[sorted.length - 1]);
}

/** The indices of a curve's points from the shortest wave to the longest. */
export function ascendingOrder({ halfWavelengths }: SignatureResult): number[] {
  return [...halfWavelengths.keys()].sort((a, b) => halfWavelengths[a] - halfWavelengths[b]);
}

export function sharesAt({ shares }: SignatureResult, index: number): Shares | undefined {
  return shares && (Object.fromEntries(SPACES.map((space) => [space, shares[space][index]])) as Shares);
}

const CURVE_NAMES = { all: 'Signature curve', L: 'Pure local', D: 'Pure distortional' };

export interface DesignChart {
  series: { label: string; x: number[]; y: number[]; style: 'line' | 'dashed' }[];
  markers: { x: number; y: number; label: string }[];
  ceiling: number;
}

/** The curves that a check's critical loads were read from; nothing for a check without any. */
export function designChart(
  { force, critical }: DesignCheck,
  curves: DirectStrengthView['curves'][number],
): DesignChart | undefined {
  if (!curves.all) return undefined;
  const series = (['all', 'L', 'D'] as const).flatMap((key): DesignChart['series'] => {
    const curve = curves[key];
    const style = key === 'all' ? 'line' : 'dashed';
    return curve ? [{ label: CURVE_NAMES[key], x: curve.halfWavelengths, y: curve.loads, style }] : [];
  });
  const markers = (['local', 'distortional'] as const).flatMap((mode) => {
    const point = critical[mode];
    return point ? [{ x: point.halfWavelength, y: point.load, label: `${force === 'N' ? 'P' : 'M'}cr${mode[0]}` }] : [];
  });
  return {
    series,
    markers,
    ceiling: chartCeiling(
      curves.all.loads,
      markers.map(({ y }) => y),
    ),
  };
}
