<!-- @component A heading with buttons over an indented part of a form. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from '../Button.svelte';

  interface Props {
    label: string;
    bare?: boolean;
    onadd?: () => void;
    onremove?: () => void;
    children: Snippet;
  }
  let { label, bare, onadd, onremove, children }: Props = $props();
</script>

{#if bare}
  {@render children()}
  {#if onadd}<div><Button icon={Plus} onclick={() => onadd()}>Add {label.toLowerCase()}</Button></div>{/if}
{:else}
  <div role="group" aria-label={label}>
    <div class="row">
      <span class="spacer muted">{label}</span>
      {#if onadd}<Button icon={Plus} label="Add {label.toLowerCase()}" onclick={() => onadd()} />{/if}
      {#if onremove}<Button icon={X} label="Remove {label.toLowerCase()}" onclick={() => onremove()} />{/if}
    </div>
    <div class="stack inside">{@render children()}</div>
  </div>
{/if}

<style>
  .row {
    gap: 0;
    min-height: var(--row);
  }
  .inside {
    padding-left: 8px;
    border-left: 2px solid var(--border);
  }
</style>
