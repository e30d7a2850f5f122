import type { FrequencySweep } from '../../../app/model/analyses/vibration.ts';

export const FIRST_SWEEP: FrequencySweep = { from: 1, to: 100, count: 100 };

/** The range that a list of frequencies spans, if it spans one. */
export function sweepOver(frequencies: number[]): FrequencySweep {
  const [from, to] = [Math.min(...frequencies), Math.max(...frequencies)];
  return to > from ? { ...FIRST_SWEEP, from, to } : FIRST_SWEEP;
}
