import type { StartInfo } from '../../app/api.ts';

class ShellState {
  info = $state.raw<StartInfo>();
  dialog = $state<'palette' | 'settings' | 'exportBeam' | 'keys' | 'about'>();
  showsProblems = $state(false);
  /** The user has quit, but a browser keeps the page open. */
  ended = $state(false);
}

export const shell = new ShellState();
