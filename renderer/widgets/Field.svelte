<!-- @component A row of an inspector: a caption, and controls that carry their own accessible names. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    /** Leaves the controls more room, as three numbers need. */
    wide?: boolean;
    children: Snippet;
  }
  let { label, hint, wide, children }: Props = $props();
</script>

<div class="field" class:wide>
  <span class="muted" title={hint}>{label}</span>
  <div class="controls">{@render children()}</div>
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(64px, 34%) minmax(0, 1fr);
    gap: 6px;
  }
  .wide {
    grid-template-columns: 52px minmax(0, 1fr);
    gap: 3px;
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
