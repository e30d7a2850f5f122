<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    onchange: (checked: boolean) => void;
    disabled?: boolean;
  }
  let { label, checked, onchange, disabled }: Props = $props();
</script>

<label><input type="checkbox" {disabled} bind:checked={() => checked, onchange} />{label}</label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    min-height: var(--row);
    white-space: nowrap;
  }
  input {
    margin: 0;
  }
</style>
