<!-- @component A button that drops a menu. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { attempt } from '../state/dialogs.svelte.ts';
  import Button from './Button.svelte';
  import type { Icon, MenuEntry } from './types.ts';

  interface Props {
    entries: (MenuEntry | 'separator')[];
    icon?: Icon;
    label?: string;
    variant?: 'normal' | 'primary' | 'quiet';
    children?: Snippet;
  }
  let { entries, ...button }: Props = $props();

  const id = $props.id();
  let menu: HTMLElement;
  let open = $state(false);

  const items = (): HTMLElement[] => [...menu.querySelectorAll<HTMLElement>('button:enabled')];

  function place(): void {
    const anchor = (menu.previousElementSibling as HTMLElement).getBoundingClientRect();
    const fitsBelow = anchor.bottom + menu.offsetHeight + 6 < innerHeight;
    menu.style.left = `${Math.max(4, Math.min(anchor.left, innerWidth - menu.offsetWidth - 4))}px`;
    menu.style.top = `${fitsBelow ? anchor.bottom + 2 : Math.max(4, anchor.top - menu.offsetHeight - 2)}px`;
    items()[0]?.focus();
  }

  $effect(() => {
    if (open) place();
  });

  function onkeydown(event: KeyboardEvent): void {
    const all = items();
    const index = all.indexOf(document.activeElement as HTMLElement);
    const target = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Tab') menu.hidePopover();
    event.stopPropagation();
    if (target === undefined) return;
    all.at(target % all.length)?.focus();
    event.preventDefault();
  }

  function choose(entry: MenuEntry): void {
    menu.hidePopover();
    void attempt(entry.run);
  }
</script>

<Button {...button} popovertarget={id} aria-haspopup="menu" aria-expanded={open} />
<div
  bind:this={menu}
  {id}
  class:open
  popover="auto"
  role="menu"
  tabindex="-1"
  aria-label={button.label}
  ontoggle={(event) => (open = event.newState === 'open')}
  {onkeydown}
>
  {#each open ? entries : [] as entry, index (index)}
    {#if entry === 'separator'}
      <hr />
    {:else}
      <button type="button" role="menuitem" tabindex="-1" disabled={entry.disabled} onclick={() => choose(entry)}>
        {#if entry.icon}<entry.icon size={15} />{/if}
        <span class="spacer">
          {entry.label}
          {#if entry.description}<small class="muted">{entry.description}</small>{/if}
        </span>
        {#if entry.keys}<kbd>{entry.keys}</kbd>{/if}
      </button>
    {/if}
  {/each}
</div>

<style>
  div {
    inset: auto;
    min-width: 170px;
    max-width: 380px;
    max-height: calc(100vh - 8px);
    margin: 0;
    padding: 4px;
    border: 0;
    border-radius: 6px;
    background: var(--panel);
    box-shadow: var(--shadow);
    color: var(--text);
    font-weight: 400;
  }
  div:not(.open) {
    visibility: hidden;
  }
  button {
    display: flex;
    align-items: center;
    gap: 9px;
    width: 100%;
    padding: 4px 10px;
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover:enabled,
  button:focus-visible {
    outline: 0;
    background: var(--selected);
  }
  small {
    display: block;
    font-size: 11px;
  }
  kbd {
    padding-left: 18px;
  }
  hr {
    margin: 4px 0;
    border: 0;
    border-top: 1px solid var(--border);
  }
</style>
