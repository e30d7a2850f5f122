<!-- @component A titled part of a side pane, which folds away. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    open?: boolean;
    /** No padding around the content, as for a list. */
    flush?: boolean;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, open = $bindable(true), flush, actions, children }: Props = $props();
</script>

<div class="panel" role="group" aria-label={title}>
  <div class="row head">
    <h2>
      <button class="row" aria-expanded={open} onclick={() => (open = !open)}>
        {#if open}<ChevronDown size={13} />{:else}<ChevronRight size={13} />{/if}
        <span class="truncate">{title}</span>
      </button>
    </h2>
    {@render actions?.()}
  </div>
  {#if open}<div class="stack body" class:flush>{@render children()}</div>{/if}
</div>

<style>
  .panel {
    flex: none;
    border-bottom: 1px solid var(--border);
  }
  .head {
    gap: 0;
    height: 32px;
    padding: 0 6px;
  }
  h2 {
    flex: 1;
    min-width: 0;
    font-size: 12px;
    font-weight: 600;
  }
  button {
    width: 100%;
    height: var(--row);
  }
  .body {
    padding: 0 10px 10px;
  }
  .flush {
    padding: 0 0 6px;
  }
</style>
