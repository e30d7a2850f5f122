<!-- @component A button. With an `icon` and a `label` but no children it shows the icon alone. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './types.ts';

  interface Props extends HTMLButtonAttributes {
    icon?: Icon;
    label?: string;
    variant?: 'normal' | 'primary' | 'quiet';
    /** Makes it a toggle. */
    pressed?: boolean;
  }
  let { icon: Glyph, label, variant, pressed, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={[variant ?? (children ? 'normal' : 'quiet'), { square: !children }]}
  title={label}
  aria-label={label}
  aria-pressed={pressed}
  {...rest}
>
  {#if Glyph}<Glyph size={15} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 5px;
    height: var(--row);
    padding: 0 9px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    color: var(--text);
    white-space: nowrap;
  }
  .square {
    width: var(--row);
    padding: 0;
    color: var(--muted);
  }
  .normal {
    border-color: var(--border-strong);
    background: var(--field);
  }
  button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  .primary,
  .primary:hover:enabled {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 550;
  }
  .primary:hover:enabled {
    filter: brightness(1.1);
  }
  .primary:focus-visible {
    outline-offset: 1px;
  }
  button[aria-pressed='true'],
  button[aria-pressed='true']:hover:enabled {
    background: var(--selected);
    color: var(--accent);
  }
</style>
