<!-- @component A toolbar above a row of views. Fills its parent. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { tools, bare, children }: { tools: Snippet; bare?: boolean; children: Snippet } = $props();
</script>

<div class="viewer">
  {#if !bare}<div class="row tools">{@render tools()}</div>{/if}
  <div class="views">{@render children()}</div>
</div>

<style>
  .viewer,
  .views {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .viewer {
    flex-direction: column;
    height: 100%;
  }
  .tools {
    flex-wrap: wrap;
    padding: 4px 6px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
</style>
