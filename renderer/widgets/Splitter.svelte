<!-- @component The draggable edge of a pane. `side` is where the pane lies; its size is remembered under `storageKey`. -->
<script lang="ts">
  import { onMount } from 'svelte';

  interface Props {
    label: string;
    side: 'left' | 'right' | 'top' | 'bottom';
    size: number;
    storageKey: string;
  }
  let { label, side, size = $bindable(), storageKey }: Props = $props();

  const LEAST = 64;
  const MOST = 900;
  const sign = $derived(side === 'left' || side === 'top' ? 1 : -1);
  const level = $derived(side === 'top' || side === 'bottom');
  const along = (event: PointerEvent): number => (level ? event.clientY : event.clientX);
  let grip: number | undefined;

  onMount(() => (size = Number(localStorage.getItem(storageKey)) || size));

  function resize(wanted: number): void {
    size = Math.round(Math.max(LEAST, Math.min(MOST, wanted)));
    localStorage.setItem(storageKey, String(size));
  }

  function onkeydown(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction) return;
    resize(size + 16 * sign * direction);
    event.preventDefault();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class:level
  role="separator"
  tabindex="0"
  aria-label={label}
  aria-orientation={level ? 'horizontal' : 'vertical'}
  aria-valuenow={size}
  aria-valuemin={LEAST}
  aria-valuemax={MOST}
  {onkeydown}
  onpointerdown={(event) => {
    grip = size - sign * along(event);
    event.currentTarget.setPointerCapture(event.pointerId);
    event.preventDefault();
  }}
  onpointermove={(event) => grip !== undefined && resize(grip + sign * along(event))}
  onlostpointercapture={() => (grip = undefined)}
></div>

<style>
  div {
    position: relative;
    z-index: 3;
    flex: 0 0 1px;
    background: var(--border);
    cursor: col-resize;
  }
  div::after {
    position: absolute;
    inset: 0 -3px;
    content: '';
  }
  .level {
    cursor: row-resize;
  }
  .level::after {
    inset: -3px 0;
  }
  div:hover,
  div:focus-visible {
    outline: 1px solid var(--accent);
    outline-offset: 0;
    background: var(--accent);
  }
</style>
