<!-- @component The tree at the left, the drawing (the children) in the middle, the inspector at the right, tables below. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Splitter from './Splitter.svelte';

  interface Props {
    /** The key under which the sizes of the panes are remembered. */
    id: string;
    tree?: Snippet;
    toolbar?: Snippet;
    inspector?: Snippet;
    tables?: Snippet;
    children: Snippet;
    treeWidth?: number;
    inspectorWidth?: number;
    tablesHeight?: number;
  }
  let {
    id,
    tree,
    toolbar,
    inspector,
    tables,
    children,
    treeWidth = 200,
    inspectorWidth = 290,
    tablesHeight = 190,
  }: Props = $props();
</script>

<div class="layout">
  {#if tree}
    <div class="side" data-pane role="group" aria-label="Model tree" style:width="{treeWidth}px">{@render tree()}</div>
    <Splitter label="Width of the tree" side="left" bind:size={treeWidth} storageKey="{id}.tree" />
  {/if}
  <div class="middle" data-pane>
    {#if toolbar}<div class="row toolbar">{@render toolbar()}</div>{/if}
    <div class="drawing">{@render children()}</div>
    {#if tables}
      <Splitter label="Height of the tables" side="bottom" bind:size={tablesHeight} storageKey="{id}.tables" />
      <div class="tables" data-pane style:height="{tablesHeight}px">{@render tables()}</div>
    {/if}
  </div>
  {#if inspector}
    <Splitter label="Width of the inspector" side="right" bind:size={inspectorWidth} storageKey="{id}.inspector" />
    <div class="side" data-pane role="group" aria-label="Inspector" style:width="{inspectorWidth}px">
      {@render inspector()}
    </div>
  {/if}
</div>

<style>
  .layout {
    display: flex;
    flex: 1;
    height: 100%;
    min-width: 0;
    min-height: 0;
  }
  .side {
    flex: none;
    max-width: 40%;
    overflow: hidden auto;
    background: var(--panel);
  }
  .middle,
  .drawing,
  .tables {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .middle {
    flex: 1;
  }
  .toolbar {
    flex: none;
    flex-wrap: wrap;
    gap: 2px;
    min-height: 33px;
    padding: 4px 6px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
  .drawing {
    position: relative;
    flex: 1;
    overflow: hidden;
    background: var(--canvas);
  }
  .tables {
    flex: none;
    max-height: 75%;
    background: var(--panel);
  }
</style>
