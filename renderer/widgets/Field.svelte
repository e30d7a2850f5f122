<!-- @component A row of an inspector: a caption, and controls that carry their own accessible names. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, hint, children }: { label: string; hint?: string; children: Snippet } = $props();
</script>

<div class="field">
  <span class="muted" title={hint}>{label}</span>
  <div class="controls">{@render children()}</div>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(64px, 34%) minmax(0, 1fr);
    gap: 6px;
  }
  span {
    padding-top: 4px;
    overflow-wrap: anywhere;
  }
  .controls {
    display: flex;
    align-items: flex-start;
    gap: 3px;
  }
</style>
