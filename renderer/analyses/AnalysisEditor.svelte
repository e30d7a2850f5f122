<!-- @component The inputs of an analysis: its own editor, or a form made from its schema. -->
<script lang="ts">
  import { analysisSchema, type Analysis } from '../../app/model/analyses/index.ts';
  import { lookUp } from '../../app/model/named.ts';
  import { project } from '../state/index.ts';
  import SchemaForm from '../widgets/form/SchemaForm.svelte';
  import { analysisModules } from './registry.ts';

  let { name }: { name: string } = $props();

  const analysis = $derived(lookUp(project.model.analyses, name));
  const Editor = $derived(analysis && analysisModules().get(analysis.type)?.editor);
  const onchange = (changed: Analysis): void => project.set('analyses', name, changed);
</script>

{#if analysis && Editor}
  <Editor {name} {analysis} {onchange} />
{:else if analysis}
  <SchemaForm schema={analysisSchema} value={analysis} path={['analyses', name]} omit={['type']} {onchange} />
{/if}
