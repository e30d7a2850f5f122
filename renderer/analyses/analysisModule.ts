import type { Component } from 'svelte';
import type { Analysis } from '../../app/model/analyses/index.ts';
import type { Model } from '../../app/model/model.ts';

export interface EditorProps<Kind extends Analysis = Analysis> {
  name: string;
  analysis: Kind;
  onchange: (analysis: Kind) => void;
}

export interface ResultProps<Kind extends Analysis = Analysis, Result = unknown, View = unknown> {
  name: string;
  /** As it stands now, which is not as it was solved if `stale`. */
  analysis: Kind;
  result: Result;
  view: View | undefined;
  stale: boolean;
}

/** The default export of `analyses/<type>/index.ts`. */
export interface AnalysisModule<Kind extends Analysis = Analysis, Result = unknown, View = unknown> {
  label: string;
  /** One line for the menu that adds it. */
  description?: string;
  /** Its place in that menu. */
  order?: number;
  /** The workspace in which a click on one of its problems shows it; `results` by default. */
  workspace?: string;
  /** Quick enough to follow each edit while it is shown. */
  automatic?: boolean;
  /** A new analysis that suits the model. */
  create(model: Model): Kind;
  /** By default a form made from the schema. */
  editor?: Component<EditorProps<Kind>>;
  /** Fills the middle of the workspace. */
  results: Component<ResultProps<Kind, Result, View>>;
  /** Draws the view of a failure, such as a mechanism's motion. */
  failure?: Component<{ name: string; view: unknown }>;
}
