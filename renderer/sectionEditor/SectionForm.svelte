<!-- @component The inputs of a section: a shape's dimensions, what is picked in its drawing, or its given constants. -->
<script lang="ts">
  import { lookUp } from '../../app/model/named.ts';
  import { sectionSchema } from '../../app/model/sections.ts';
  import { problems, project } from '../state/index.ts';
  import { SchemaForm } from '../widgets/index.ts';
  import { editor } from './editor.svelte.ts';
  import PickedForm from './PickedForm.svelte';
  import ShapeFields from './ShapeFields.svelte';

  let { name }: { name: string } = $props();

  const section = $derived(lookUp(project.model.sections, name));
  const path = $derived(['sections', name]);
</script>

{#if section?.type === 'shape'}
  <ShapeFields
    shape={section}
    invalid={problems.under(path).map((problem) => problem.path[2])}
    onchange={(changed) => project.set('sections', name, changed)}
  />
{:else if section?.type === 'properties'}
  <SchemaForm
    schema={sectionSchema}
    value={section}
    {path}
    omit={['type']}
    onchange={(changed) => project.set('sections', name, changed)}
  />
{:else if section?.type === 'matrix'}
  <p class="muted">Type the matrices in, or paste them from a spreadsheet. Both are about the member's axis.</p>
{:else if section && editor.name === name}
  <PickedForm {section} />
{/if}
