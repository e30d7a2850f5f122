import { gaussRule } from '../../app/frame/gauss.ts';
import type { MemberAxis } from '../../app/frame/memberAxis.ts';
import { norm, subtract } from '../../app/frame/vectors.ts';

/** Whether an axis is a line, a circle or a helix, with an even twist. */
export function turnsEvenly(axis: MemberAxis): boolean {
  if (axis.straight) return true;
  const [first, ...others] = [0, 0.13, 0.37, 0.5, 0.71, 1, ...axis.knots].map((s) => axis.at(s).curvature);
  return others.every((curvature) => norm(subtract(curvature, first)) <= 1e-10 * norm(first));
}

export function sortedUnique(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

export function evenStations(from: number, to: number, pieces: number): number[] {
  return Array.from({ length: pieces + 1 }, (_, index) =>
    index === pieces ? to : from + ((to - from) * index) / pieces,
  );
}

/** `from`, `to`, and those of the stations that lie between them. */
export function within(from: number, to: number, stations: Iterable<number>): number[] {
  return sortedUnique([from, to, ...stations]).filter((s) => s >= from && s <= to);
}

/** The breaks, with stations added beside each: the first a `step` away, and each next one `growth` times as far. */
export function graded(breaks: number[], step: number, growth: number): number[] {
  const stations = [...breaks];
  for (let index = 1; index < breaks.length; index++) {
    const [from, to] = [breaks[index - 1], breaks[index]];
    for (let reach = step; reach < 0.4 * (to - from); reach *= growth) stations.push(from + reach, to - reach);
    if (to - from > 1.5 * step && to - from <= 2.5 * step) stations.push((from + to) / 2);
  }
  return sortedUnique(stations);
}

/** Halves each piece between the stations until it is `fine`. */
export function bisected(stations: number[], fine: (from: number, to: number) => boolean): number[] {
  const split = (from: number, to: number): number[] =>
    to - from < 1e-6 || fine(from, to) ? [to] : [...split(from, (from + to) / 2), ...split((from + to) / 2, to)];
  return [stations[0], ...stations.slice(1).flatMap((to, index) => split(stations[index], to))];
}

/** A point of a quadrature along a member. A `concentrated` one stands for what acts at that very station. */
export interface Sample {
  s: number;
  /** A length; 1 where concentrated. */
  weight: number;
  concentrated: boolean;
}

const RULE = gaussRule(9);

/** Nine Gauss points in each cell, and the concentrated samples, in order. */
export function samplesOf(cells: number[], points: number[], length: number): Sample[] {
  const spread = cells.slice(1).flatMap((to, cell) => {
    const width = to - cells[cell];
    return RULE.points.map((x, index) => ({
      s: cells[cell] + x * width,
      weight: RULE.weights[index] * width * length,
      concentrated: false,
    }));
  });
  return [...spread, ...points.map((s) => ({ s, weight: 1, concentrated: true }))].sort((a, b) => a.s - b.s);
}

/** Whether what acts at s belongs to the part of a member between two stations. Each point has one such part. */
export const ownsPoint = (from: number, to: number, s: number): boolean =>
  (s >= from && s < to) || (s === 1 && to === 1);
