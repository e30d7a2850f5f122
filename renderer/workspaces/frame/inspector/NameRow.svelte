<script lang="ts">
  import type { CollectionName } from '../../../../app/model/model.ts';
  import { project } from '../../../state/index.ts';
  import { Field, TextField } from '../../../widgets/index.ts';

  let { collection, names }: { collection: CollectionName; names: string[] } = $props();
</script>

{#if names.length === 1}
  <Field label="Name">
    <TextField label="Name" value={names[0]} onchange={(to) => project.rename(collection, names[0], to.trim())} />
  </Field>
{/if}
