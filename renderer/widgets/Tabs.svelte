<!-- @component A strip of tabs. The parent draws what belongs to `value`. -->
<script lang="ts" generics="Value extends string">
  import type { Option } from './types.ts';

  interface Props {
    label: string;
    tabs: readonly (Value | Option<Value>)[];
    value: Value;
  }
  let { label, tabs, value = $bindable() }: Props = $props();

  const choices = $derived(tabs.map((tab) => (typeof tab === 'string' ? { value: tab, label: tab } : tab)));
  const buttons: HTMLElement[] = $state([]);

  function step(event: KeyboardEvent, index: number): void {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction) return;
    const next = (index + direction + choices.length) % choices.length;
    value = choices[next].value;
    buttons[next].focus();
    event.preventDefault();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each choices as tab, index (tab.value)}
    <button
      bind:this={buttons[index]}
      role="tab"
      aria-selected={tab.value === value}
      tabindex={tab.value === value ? 0 : -1}
      onclick={() => (value = tab.value)}
      onkeydown={(event) => step(event, index)}
    >
      {tab.label}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: 0 1 auto;
    min-height: 30px;
    overflow-x: auto;
    scrollbar-width: none;
  }
  button {
    padding: 0 10px;
    color: var(--muted);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover {
    color: var(--text);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
</style>
