import type { Component } from 'svelte';
import type { CollectionName } from '../../app/model/model.ts';
import type { Command } from '../state/commands.svelte.ts';
import type { Icon } from '../widgets/types.ts';

/** The default export of `workspaces/<name>/index.ts`. The folder's name is the workspace's id. */
export interface Workspace {
  label: string;
  icon: Icon;
  /** Its place along the top: Materials 10, Sections 20, Frame 30, Local buckling 40, Results 50, Report 60. */
  order: number;
  /** Mounted while the workspace is shown; usually a `WorkspaceLayout`. */
  component: Component;
  /** The collections that it edits: a click on a problem with one of their items comes here. */
  collections?: CollectionName[];
  /** Commands offered in every workspace. For those that need this one shown, call `useCommands` in the component. */
  commands?: Command[];
}
