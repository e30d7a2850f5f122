import type { Component } from 'svelte';

/** Such as `import Plus from '@lucide/svelte/icons/plus'`. */
export type Icon = Component<{ size?: number | string }>;

export interface MenuEntry {
  label: string;
  description?: string;
  icon?: Icon;
  keys?: string;
  disabled?: boolean;
  run(): unknown;
}

export type Option<Value> = { value: Value; label: string };

export interface ChartSeries {
  label: string;
  /** In any order: a path may turn back. */
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  style?: 'line' | 'dashed' | 'points' | 'linePoints';
  /** A token of `styles/tokens.css`; by default `series-1` and so on. */
  colour?: string;
}

export interface ChartAxis {
  label: string;
  log?: boolean;
  min?: number;
  max?: number;
}

export interface ChartMarker {
  x: number;
  y: number;
  label?: string;
  selected?: boolean;
}

export interface ChartPoint {
  series: number;
  index: number;
  x: number;
  y: number;
}
