<!-- @component Every key of one item of the model, under its problems. Edits go to the project. -->
<script lang="ts">
  import { modelSchema, type CollectionName } from '../../../app/model/model.ts';
  import { lookUp } from '../../../app/model/named.ts';
  import { describeSchema, nodeAt } from '../../../app/model/schemaTree.ts';
  import { problems, project, type ItemOf } from '../../state/index.ts';
  import Message from '../Message.svelte';
  import SchemaForm from './SchemaForm.svelte';

  let { collection, name, omit }: { collection: CollectionName; name: string; omit?: string[] } = $props();

  const list = $derived(nodeAt(describeSchema(modelSchema), undefined, [collection]));
  const value = $derived(lookUp<ItemOf<CollectionName>>(project.model[collection], name));
</script>

{#each problems.under([collection, name]).slice(0, 5) as problem (problem.message)}
  <Message kind={problem.severity}>{problem.message}</Message>
{/each}
{#if list?.kind === 'named' && value !== undefined}
  <SchemaForm
    schema={list.item.schema}
    {value}
    path={[collection, name]}
    label={{ nodes: 'Position', loadCases: 'Load', combinations: 'Factor' }[collection as string]}
    {omit}
    onchange={(changed) => project.set(collection, name, changed)}
  />
{/if}
