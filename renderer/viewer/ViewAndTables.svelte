<!-- @component A view (the children) above tables, with an edge to drag between them. Fills its parent. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Splitter from '../widgets/Splitter.svelte';

  interface Props {
    /** The key under which the tables' height is remembered. */
    id: string;
    height?: number;
    /** The height that what is shown below needs. */
    least?: number;
    tables: Snippet;
    children: Snippet;
  }
  let { id, height = 170, least = 0, tables, children }: Props = $props();
</script>

<div class="view">{@render children()}</div>
<Splitter label="Height of the tables" side="bottom" bind:size={height} storageKey="{id}.tables" />
<div class="tables" style:height="{Math.max(height, least)}px">{@render tables()}</div>

<style>
  .view,
  .tables {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }
  .view {
    flex: 1;
  }
  .tables {
    flex: none;
    max-height: 75%;
    background: var(--panel);
  }
</style>
