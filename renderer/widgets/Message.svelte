<!-- @component A note, a warning or an error, in place. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  let { kind = 'info', children }: { kind?: 'info' | 'warning' | 'error'; children: Snippet } = $props();

  const Glyph = $derived({ info: Info, warning: TriangleAlert, error: CircleAlert }[kind]);
</script>

<div class={kind}><Glyph size={14} /><span>{@render children()}</span></div>

<style>
  div {
    display: flex;
    flex: none;
    gap: 6px;
    padding: 5px 8px;
    border-radius: var(--radius);
    text-align: left;
  }
  div > :global(svg) {
    margin-top: 1px;
  }
  span {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .info {
    background: var(--hover);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .error {
    background: var(--error-soft);
    color: var(--error);
  }
</style>
