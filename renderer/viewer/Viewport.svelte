<!-- @component Layers in 3D, with standard views, a readout under the pointer and a button that saves a picture. Fills its parent. -->
<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Scan from '@lucide/svelte/icons/scan';
  import { untrack, type Snippet } from 'svelte';
  import { saveFile, theme } from '../state/index.ts';
  import Button from '../widgets/Button.svelte';
  import { listenToGestures, type Box } from './gestures.ts';
  import type { Layer } from './layer.ts';
  import type { Overlay } from './overlay.ts';
  import { Stage } from './stage.ts';
  import { STANDARD_VIEWS, Viewpoint, type Direction, type Pixel } from './viewpoint.ts';

  interface Props {
    /** The accessible name, and the name of a saved picture. */
    label: string;
    layers: (Layer | false | undefined)[];
    overlay?: Overlay;
    /** The factor on the layers' offsets, and the one to leave room for. */
    amplitude?: number;
    fitAmplitude?: number;
    /** The view is fitted again when this changes. */
    fitKey?: unknown;
    /** Likewise, unless the user has moved the view. */
    fitWhen?: unknown;
    /** Give one to keep the view while the component comes and goes. */
    viewpoint?: Viewpoint;
    cursor?: string;
    /** Lines of text for what lies under the pointer. */
    describe?: (pixel: Pixel | undefined, viewpoint: Viewpoint) => string[] | undefined;
    onpick?: (pixel: Pixel, event: PointerEvent, viewpoint: Viewpoint) => void;
    /** Shift+drag draws the box, and so does any left drag while `boxing`. */
    onbox?: (box: Box, event: PointerEvent) => void;
    boxing?: boolean;
    /** After each picture. */
    ondrawn?: () => void;
    /** Laid over the view. */
    children?: Snippet;
  }
  let { viewpoint = new Viewpoint(), amplitude = 0, fitAmplitude, fitKey, children, ...props }: Props = $props();

  let canvas: HTMLCanvasElement;
  let sheet: HTMLCanvasElement;
  let stage = $state.raw<Stage>();
  let unavailable = $state(false);
  let [width, height] = $state([0, 0]);
  let drawCalls = $state(0);
  let box = $state.raw<Box>();
  let readout = $state.raw<{ pixel: Pixel; lines: string[] }>();
  let hoverRequest = 0;

  export function fit(points?: number[]): void {
    stage?.fit(fitAmplitude ?? amplitude, points);
    viewpoint.fitted = points === undefined;
  }

  export function lookFrom(direction: Direction): void {
    viewpoint.lookFrom(direction);
    fit();
  }

  function hovered(pixel: Pixel | undefined): void {
    cancelAnimationFrame(hoverRequest);
    hoverRequest = requestAnimationFrame(() => {
      const lines = props.describe?.(pixel, viewpoint);
      readout = pixel && lines?.length ? { pixel, lines } : undefined;
    });
  }

  function start(): Stage | undefined {
    try {
      return new Stage(canvas, sheet, viewpoint);
    } catch {
      unavailable = true;
      return undefined;
    }
  }

  $effect(() => {
    const started = (stage = untrack(start));
    if (!started) return undefined;
    started.onDrawn = (calls) => {
      drawCalls = calls;
      props.ondrawn?.();
    };
    const stop = listenToGestures(sheet, started.viewpoint, {
      hovered,
      moved() {
        viewpoint.fitted = false;
        started.invalidate();
      },
      clicked: (pixel, event) => props.onpick?.(pixel, event, viewpoint),
      beginsBox: (event) => props.onbox !== undefined && (event.shiftKey || props.boxing === true),
      boxed(dragged, finishedBy) {
        box = finishedBy ? undefined : dragged;
        if (finishedBy) props.onbox?.(dragged, finishedBy);
      },
      pivot: (pixel) => started.pivotAt(pixel),
    });
    return () => {
      stop();
      cancelAnimationFrame(hoverRequest);
      started.dispose();
    };
  });

  $effect(() => stage?.show(props.layers.filter((layer) => !!layer)));

  $effect(() => {
    void theme.dark;
    if (stage) Object.assign(stage, { amplitude, overlay: props.overlay ?? {} }).invalidate();
  });

  const subject = $derived(fitKey);
  $effect(() => {
    if (!stage || width === 0 || height === 0) return;
    stage.resize(width, height);
    void props.fitWhen;
    if (viewpoint.subject !== subject) Object.assign(viewpoint, { subject, fitted: true });
    if (viewpoint.fitted) untrack(() => fit());
  });

  function savePicture(): void {
    const shown = stage;
    if (shown) void saveFile('Save picture', `${props.label}.png`, () => shown.capture(theme.colour('canvas')));
  }
</script>

<div class="viewport" bind:clientWidth={width} bind:clientHeight={height}>
  <canvas bind:this={canvas} aria-hidden="true"></canvas>
  <!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
  <canvas
    bind:this={sheet}
    class="sheet"
    role="application"
    tabindex="0"
    aria-label={props.label}
    data-draw-calls={drawCalls}
    style:cursor={props.cursor}
  ></canvas>
  <p class="visually-hidden">{[...(props.overlay?.caption ?? []), props.overlay?.legend?.title ?? ''].join('. ')}</p>
  {#if unavailable}
    <p class="empty cover" role="alert">
      The 3D view needs WebGL 2, which is not available here. Update the graphics driver, or turn on hardware
      acceleration. Tables, solving and the report work without it.
    </p>
  {:else}
    <div class="row views" role="group" aria-label="Views">
      {#each Object.entries(STANDARD_VIEWS) as [name, direction] (name)}
        <Button variant="quiet" onclick={() => lookFrom(direction)}>{name}</Button>
      {/each}
      <Button icon={Scan} label="Fit the view" onclick={() => fit()} />
      <Button icon={Camera} label="Save picture…" onclick={savePicture} />
    </div>
  {/if}
  {#if box}
    {@const [[x0, y0], [x1, y1]] = box}
    <div
      class={['box', { crossing: x1 < x0 }]}
      style:translate="{Math.min(x0, x1)}px {Math.min(y0, y1)}px"
      style:width="{Math.abs(x1 - x0)}px"
      style:height="{Math.abs(y1 - y0)}px"
    ></div>
  {/if}
  {@render children?.()}
  {#if readout}
    {@const [x, y] = readout.pixel}
    <div
      class="readout"
      role="tooltip"
      style:left="{x}px"
      style:top="{y}px"
      style:translate="{x > width - 230 ? 'calc(-100% - 14px)' : '14px'}
      {y > height - 120 ? 'calc(-100% - 14px)' : '14px'}"
    >
      {#each readout.lines as line, index (index)}<div class="truncate">{line}</div>{/each}
    </div>
  {/if}
</div>

<style>
  .viewport {
    position: relative;
    flex: 1;
    height: 100%;
    min-width: 0;
    min-height: 120px;
    overflow: hidden;
    background: var(--canvas);
    user-select: none;
  }
  canvas,
  .cover {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .sheet {
    color: var(--text);
    text-decoration-color: var(--canvas);
    touch-action: none;
  }
  .views,
  .readout {
    position: absolute;
    border: 1px solid var(--border);
    border-radius: 6px;
    background: var(--panel);
  }
  .views {
    top: 6px;
    right: 6px;
    gap: 0;
    padding: 1px;
  }
  .readout {
    max-width: 260px;
    padding: 4px 8px;
    box-shadow: var(--shadow);
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .readout > :first-child {
    font-weight: 600;
  }
  .box {
    position: absolute;
    border: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 12%, transparent);
    pointer-events: none;
  }
  .crossing {
    border-style: dashed;
  }
</style>
