<!-- @component A choice. A value that is not among the options is shown as missing. -->
<script lang="ts" generics="Value extends string | number | boolean | undefined">
  import type { Option } from './types.ts';

  interface Props {
    label: string;
    value: Value;
    options: readonly (Value | Option<Value>)[];
    onchange: (value: Value) => void;
    /** Shown while there is no value. */
    placeholder?: string;
    disabled?: boolean;
    /** As wide as its options, as in a toolbar. */
    compact?: boolean;
  }
  let { label, value, options, onchange, disabled, compact, placeholder = 'Choose…' }: Props = $props();

  const choices = $derived(
    options.map((option) =>
      typeof option === 'object' ? option : { value: option as Value, label: String(option ?? '–') },
    ),
  );
  const index = $derived(choices.findIndex((choice) => choice.value === value));
</script>

<select
  class="control"
  class:compact
  aria-label={label}
  {disabled}
  bind:value={() => index, (chosen) => chosen >= 0 && chosen !== index && onchange(choices[chosen].value)}
>
  {#if index < 0}<option value={-1}>{value ? `${value} (missing)` : placeholder}</option>{/if}
  {#each choices as choice, position (position)}<option value={position}>{choice.label}</option>{/each}
</select>

<style>
  select {
    padding: 0 2px;
    text-overflow: ellipsis;
  }
  .compact {
    width: auto;
    max-width: 220px;
  }
</style>
