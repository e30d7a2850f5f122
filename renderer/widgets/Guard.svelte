<!-- @component Keeps a fault in drawing its children from taking down the window. It tries again when `retry` changes. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { messageOf } from '../state/dialogs.svelte.ts';
  import Button from './Button.svelte';

  let { retry, children }: { retry?: unknown; children: Snippet } = $props();

  let recover: (() => void) | undefined;

  function tryAgain(): void {
    const reset = recover;
    recover = undefined;
    reset?.();
  }

  $effect(() => {
    void retry;
    untrack(tryAgain);
  });
</script>

<svelte:boundary
  onerror={(error, reset) => {
    console.error(error);
    recover = reset;
  }}
>
  {@render children()}
  {#snippet failed(error)}
    <div class="empty" role="alert">
      <p>This could not be drawn: {messageOf(error)}</p>
      <p>The project is unharmed.</p>
      <Button onclick={tryAgain}>Try again</Button>
    </div>
  {/snippet}
</svelte:boundary>
