import { attempt } from './dialogs.svelte.ts';

/** Something the user can do from a menu, the palette or the keyboard. */
export interface Command {
  id: string;
  label: string;
  /** Such as `CmdOrCtrl+D`, `Delete` or `L`. Keys that type or edit text are left to a field that has the focus. */
  accelerator?: string;
  enabled?: () => boolean;
  run(): unknown;
}

class Commands {
  /** The latest first, so that a workspace's keys win. */
  all = $state.raw<Command[]>([]);
  // Not state: a component's teardown reads the state of before, and would bring back what another has removed.
  #groups: Command[][] = [];

  /** Returns a function that takes the commands away again. */
  register(group: Command[]): () => void {
    const keep = (groups: Command[][]): void => {
      this.#groups = groups;
      this.all = groups.flat();
    };
    keep([group, ...this.#groups]);
    return () => keep(this.#groups.filter((other) => other !== group));
  }

  isEnabled(id: string): boolean {
    return this.#find(id) !== undefined;
  }

  async run(id: string): Promise<void> {
    await attempt(() => this.#find(id)?.run());
  }

  #find(id: string): Command | undefined {
    return this.all.find((command) => command.id === id && (command.enabled?.() ?? true));
  }
}

export const commands = new Commands();

/** Offers commands for as long as the calling component lives. */
export function useCommands(group: Command[]): void {
  $effect(() => commands.register(group));
}
