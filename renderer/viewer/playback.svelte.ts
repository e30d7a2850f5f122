const PERIOD = 2000;
const FRAME_TIME = 30;
/** A shape swings this many times by itself and then rests, so that an idle window draws nothing. */
const UNASKED_CYCLES = 2;

/** The swing of an animated shape, and the user's factor on its size. Create it while a component starts. */
export class Playback {
  playing = $state(false);
  /** Radians; at 0 the shape is at its full size. */
  phase = $state(0);
  size = $state(1);
  #cycles = Infinity;
  #starts = $state(0);

  constructor() {
    $effect(() => {
      void this.#starts;
      if (!this.playing) return undefined;
      const start = performance.now();
      let shown = start;
      const step = (now: number): void => {
        request = requestAnimationFrame(step);
        if (now - start >= this.#cycles * PERIOD) this.playing = false;
        if (now - shown < FRAME_TIME) return;
        shown = now;
        this.phase = (2 * Math.PI * (now - start)) / PERIOD;
      };
      let request = requestAnimationFrame(step);
      return () => {
        cancelAnimationFrame(request);
        this.phase = 0;
      };
    });
  }

  toggle(): void {
    this.#cycles = Infinity;
    this.playing = !this.playing;
  }

  /** Swings briefly whenever `subject` gives something new, unless the user prefers no motion. */
  introduce(subject: () => unknown, unending: () => boolean = () => false): void {
    const current = $derived(subject());
    let [starts, endless] = [0, false];
    $effect(() => void (endless = this.playing && this.#cycles === Infinity));
    $effect(() => {
      if (!current || endless || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
      this.#cycles = unending() ? Infinity : UNASKED_CYCLES;
      this.#starts = ++starts;
      this.playing = true;
    });
  }
}
