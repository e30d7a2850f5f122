<!-- @component The pages of a PDF. Only those in sight are drawn. -->
<script lang="ts">
  import type { PdfPages } from './pdfDocument.ts';

  interface Props {
    pages: PdfPages;
    /** Pixels to the point, or as many as fit the width. */
    zoom: number | 'fit';
    /** The page in the middle of the pane, counted from 1. */
    onpage: (number: number) => void;
  }
  let { pages, zoom, onpage }: Props = $props();

  const GAP = 12;
  let pane: HTMLElement;
  let [width, height, scrollTop] = $state([0, 0, 0]);
  const scale = $derived(zoom === 'fit' ? Math.min(1.6, Math.max(0.3, (width - 4 * GAP) / pages.width)) : zoom);
  const pitch = $derived(pages.height * scale + GAP);
  const numbers = $derived(Array.from({ length: pages.count }, (_, index) => index + 1));
  const pageAt = (offset: number): number => Math.min(pages.count, 1 + Math.floor((scrollTop + offset) / pitch));
  const [first, last] = $derived([pageAt(-pitch / 2), pageAt(height + pitch / 2)]);

  $effect(() => onpage(pageAt(height / 2)));

  let lastPitch = 0;
  $effect(() => {
    if (lastPitch > 0 && lastPitch !== pitch) pane.scrollTop = (scrollTop * pitch) / lastPitch;
    lastPitch = pitch;
  });

  export function show(number: number): void {
    pane.scrollTop = (number - 1) * pitch;
  }

  /** The earlier picture stays until the new one is whole, so that nothing flickers. */
  function drawn(number: number): (sheet: HTMLElement) => () => void {
    return (sheet) => {
      let isWanted = true;
      pages.draw(number, scale).then(
        (layers) => isWanted && sheet.replaceChildren(...layers),
        // A document that has been replaced refuses to draw.
        (error: unknown) => isWanted && (sheet.textContent = `This page cannot be shown: ${String(error)}`),
      );
      return () => (isWanted = false);
    };
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="pane"
  role="region"
  tabindex="0"
  aria-label="Preview of the report"
  bind:this={pane}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = pane.scrollTop)}
>
  {#each numbers as number (number)}
    <div
      class="page"
      role="group"
      aria-label="Page {number}"
      style:width="{pages.width * scale}px"
      style:height="{pages.height * scale}px"
      style:margin-block="{GAP}px"
    >
      {#if width > 0 && number >= first && number <= last}<div class="sheet" {@attach drawn(number)}></div>{/if}
    </div>
  {/each}
</div>

<style>
  .pane {
    height: 100%;
    overflow: auto;
    scrollbar-gutter: stable;
    background: var(--chrome);
  }
  .page {
    position: relative;
    margin-inline: auto;
    background: white;
    color: black;
    box-shadow: 0 1px 4px #0005;
  }
  .sheet,
  .sheet > :global(*) {
    position: absolute;
    inset: 0;
    width: 100% !important;
    height: 100% !important;
    overflow: clip;
    line-height: 1;
  }
  /* PDF.js places each run of text, and gives its size and stretch in these variables. */
  .sheet :global(:is(span, br)) {
    position: absolute;
    color: transparent;
    font-size: calc(var(--total-scale-factor) * var(--font-height));
    white-space: pre;
    transform: rotate(var(--rotate, 0deg)) scaleX(var(--scale-x, 1));
    transform-origin: 0 0;
    cursor: text;
  }
  .sheet :global(::selection) {
    background: #1a5dbe40;
  }
</style>
