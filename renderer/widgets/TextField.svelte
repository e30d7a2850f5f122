<!-- @component Text that is handed over on Enter or on leaving. An error thrown by `onchange` is shown below it. -->
<script lang="ts">
  import { messageOf } from '../state/dialogs.svelte.ts';

  interface Props {
    /** The accessible name. Put the field in a `Field` to show one. */
    label: string;
    value: string;
    onchange: (text: string) => void;
    placeholder?: string;
    suffix?: string;
    numeric?: boolean;
    invalid?: boolean;
    disabled?: boolean;
  }
  let { label, value, onchange, placeholder, suffix, numeric, invalid, disabled }: Props = $props();

  const id = $props.id();
  const shown = $derived(value);
  let draft = $derived(shown);
  let fault = $derived.by((): string | undefined => void shown);

  function commit(): void {
    fault = undefined;
    try {
      if (draft !== shown) onchange(draft);
      draft = shown;
    } catch (error) {
      fault = messageOf(error);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      commit();
      if (fault) event.preventDefault();
    } else if (event.key === 'Escape' && draft !== shown) {
      [draft, fault] = [shown, undefined];
      event.preventDefault();
      event.stopPropagation();
    }
  }
</script>

<div class="field">
  <label class="control" class:invalid={invalid || fault}>
    <input
      bind:value={draft}
      class:number={numeric}
      aria-label={label}
      aria-invalid={invalid || fault !== undefined}
      aria-describedby={fault || suffix ? id : undefined}
      data-unchanged={draft === shown ? '' : undefined}
      spellcheck="false"
      autocomplete="off"
      {placeholder}
      {disabled}
      {onkeydown}
      onblur={commit}
      onfocus={(event) => event.currentTarget.select()}
    />
    {#if suffix}<span class="muted" id={fault ? undefined : id}>{suffix}</span>{/if}
  </label>
  {#if fault}<p {id} role="alert">{fault}</p>{/if}
</div>

<style>
  .field {
    flex: 1;
    min-width: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 4px;
    white-space: nowrap;
    cursor: text;
  }
  label:focus-within {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  label.invalid {
    border-color: var(--error);
  }
  input {
    width: 100%;
    min-width: 0;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }
  span {
    font-size: 11px;
  }
  p {
    padding: 2px 0;
    color: var(--error);
    font-size: 11px;
  }
</style>
