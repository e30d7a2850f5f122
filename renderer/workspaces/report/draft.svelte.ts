import { untrack } from 'svelte';
import { COLLECTIONS, type Model } from '../../../app/model/model.ts';
import { messageOf } from '../../state/dialogs.svelte.ts';
import { commands, project } from '../../state/index.ts';

const DELAY_MS = 250;

const givesSameResults = (one: Model, other: Model): boolean =>
  one.units === other.units && COLLECTIONS.every((collection) => one[collection] === other[collection]);

/** Something that main makes of the whole model, made again after each edit while the calling component lives. */
export class Draft<Content> {
  isBusy = $state(false);
  /** The user has stopped the solving, so edits do not start it again. */
  isStopped = $state(false);
  #made = $state.raw<{ model: Model; content?: Content; fault?: string }>();
  readonly #make: () => Promise<Content>;

  constructor(make: () => Promise<Content>, isWanted: () => boolean) {
    this.#make = make;
    $effect(() => {
      if (!isWanted() || this.isCurrent || this.isBusy || this.isStopped) return undefined;
      const timer = setTimeout(() => void this.#update(), untrack(() => this.#made) ? DELAY_MS : 0);
      return () => clearTimeout(timer);
    });
  }

  get isCurrent(): boolean {
    return this.#made?.model === project.model;
  }

  /** It outlasts a change of the report's settings until the next is ready, but never a change of results. */
  get content(): Content | undefined {
    return this.#made && givesSameResults(this.#made.model, project.model) ? this.#made.content : undefined;
  }

  get fault(): string | undefined {
    return this.isCurrent ? this.#made?.fault : undefined;
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await commands.run('solve.cancel');
  }

  restart(): void {
    this.isStopped = false;
    this.#made = undefined;
  }

  async #update(): Promise<void> {
    this.isBusy = true;
    const { model } = project;
    try {
      await project.inOrder(() => undefined);
      this.#made = { model, content: await this.#make() };
    } catch (error) {
      this.#made = { model, fault: messageOf(error) };
    }
    this.isBusy = false;
  }
}
