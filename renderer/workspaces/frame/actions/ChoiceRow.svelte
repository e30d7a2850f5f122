<script lang="ts" generics="Value extends string | number | boolean | undefined">
  import { Field, Select, type Option } from '../../../widgets/index.ts';

  let {
    label,
    value = $bindable(),
    options,
  }: { label: string; value: Value; options: readonly (Value | Option<Value>)[] } = $props();
</script>

<Field {label}><Select {label} {value} {options} onchange={(chosen) => (value = chosen)} /></Field>
