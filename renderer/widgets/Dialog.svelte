<!-- @component A modal dialog, open while it is mounted. With `onsubmit` it has Cancel and a default button. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    onsubmit?: () => void;
    submitLabel?: string;
    submitDisabled?: boolean;
    width?: number;
    footer?: Snippet;
    children: Snippet;
  }
  let { title, onclose, onsubmit, submitLabel = 'OK', submitDisabled, width = 400, footer, children }: Props = $props();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    (dialog.querySelector<HTMLElement>('[data-autofocus]') ?? dialog.querySelector('input, select'))?.focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement && !document.querySelector('dialog[open]')) opener.focus();
    };
  }

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    // A field that shows a fault still holds its earlier value, which the user did not mean.
    if (!event.currentTarget.querySelector('.field > [role=alert]')) onsubmit?.();
  }
</script>

<dialog
  {@attach show}
  aria-label={title}
  style:width="{width}px"
  oncancel={(event) => {
    event.preventDefault();
    onclose();
  }}
>
  <form onsubmit={submit}>
    <div class="row head">
      <h2 class="spacer">{title}</h2>
      <Button icon={X} label="Close" onclick={() => onclose()} />
    </div>
    <div class="stack body">{@render children()}</div>
    {#if footer || onsubmit}
      <div class="row foot">
        {@render footer?.()}
        {#if onsubmit}
          <Button onclick={() => onclose()}>Cancel</Button>
          <Button variant="primary" type="submit" disabled={submitDisabled}>{submitLabel}</Button>
        {/if}
      </div>
    {/if}
  </form>
</dialog>

<style>
  dialog {
    max-width: 94vw;
    margin-top: 9vh;
    padding: 0;
    border: 0;
    border-radius: 8px;
    background: var(--panel);
    box-shadow: var(--shadow);
    color: var(--text);
  }
  dialog::backdrop {
    background: #10141a55;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: 84vh;
  }
  .head {
    padding: 10px 10px 6px 16px;
  }
  h2 {
    font-size: 14px;
    font-weight: 600;
  }
  .body {
    gap: 6px;
    padding: 4px 16px 16px;
    overflow: auto;
  }
  .foot {
    justify-content: flex-end;
    gap: 8px;
    padding: 10px 16px;
    border-top: 1px solid var(--border);
  }
</style>
