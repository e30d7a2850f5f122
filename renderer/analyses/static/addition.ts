import type { Component } from 'svelte';
import type { Model } from '../../../app/model/model.ts';
import type { StaticResult } from '../../../app/results/frame.ts';
import type { FrameView } from '../../../app/results/frameView.ts';
import type { CustomColour } from '../../viewer/resultLayers.ts';
import type { Marker } from '../../viewer/resultSymbols.ts';

/** A solved static or second-order analysis. */
export interface StaticSubject {
  name: string;
  /** As it stands now, which is not as it was solved if `stale`. */
  model: Model;
  result: StaticResult;
  view: FrameView | undefined;
  stale: boolean;
}

/** A place on a member. */
export interface Picked {
  member: string;
  s: number;
}

export interface PanelProps extends StaticSubject {
  /** Where the user last clicked, in the view or in a table. */
  picked: Picked | undefined;
  onpick: (member: string, s?: number) => void;
}

/** The default export of `static/additions/<name>.ts`: more to show with the results of statics. */
export interface StaticAddition {
  /** A tab beside the tables. Its component fills the space below the tabs. */
  panel?: {
    label: string;
    applies(subject: StaticSubject): boolean;
    component: Component<PanelProps>;
    /** The label of the colours that the view takes when the tab is chosen. */
    colour?(subject: StaticSubject): string | undefined;
  };
  /** More entries for the view's list of colours. */
  colours?(subject: StaticSubject): CustomColour[];
  markers?(subject: StaticSubject): Marker[];
}

export const ADDITIONS: StaticAddition[] = Object.values(
  import.meta.glob<StaticAddition>('./additions/*.ts', { eager: true, import: 'default' }),
);
