<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { imperfectionSchema, type Imperfection } from '../../../app/model/analyses/frame.ts';
  import { analysisSchema, type AnalysisOf } from '../../../app/model/analyses/index.ts';
  import { project, selection } from '../../state/index.ts';
  import Group from '../../widgets/form/Group.svelte';
  import { Field, MenuButton, QuantityField, SchemaForm, withKey } from '../../widgets/index.ts';
  import type { EditorProps } from '../analysisModule.ts';
  import { IMPERFECTIONS, newImperfection } from './imperfections.ts';

  let { name, analysis, onchange }: EditorProps<AnalysisOf<'secondOrder'>> = $props();

  const list = $derived(analysis.imperfections ?? []);
  const take = (changed: Imperfection[]): void =>
    onchange(withKey(analysis, 'imperfections', changed.length > 0 ? changed : undefined));
  const entries = Object.entries(IMPERFECTIONS).map(([type, words]) => ({
    ...words,
    run: () =>
      take([...list, newImperfection(type as Imperfection['type'], project.model, selection.names('members'))]),
  }));
</script>

<SchemaForm
  schema={analysisSchema}
  value={analysis}
  path={['analyses', name]}
  omit={['type', 'imperfections']}
  {onchange}
/>
{#each list as imperfection, index (index)}
  <Group label={IMPERFECTIONS[imperfection.type].label} onremove={() => take(list.toSpliced(index, 1))}>
    {#if imperfection.type === 'sway'}
      {#each ['Along X', 'Along Y'] as label, k (label)}
        <Field {label} hint="Per unit of height; 1/200 may be typed">
          <QuantityField
            {label}
            value={imperfection.slope[k]}
            onchange={(slope) =>
              take(list.with(index, { type: 'sway', slope: imperfection.slope.with(k, slope) as [number, number] }))}
          />
        </Field>
      {/each}
    {:else}
      <SchemaForm
        schema={imperfectionSchema}
        value={imperfection}
        path={['analyses', name, 'imperfections', index]}
        omit={['type']}
        onchange={(changed) => take(list.with(index, changed))}
      />
    {/if}
  </Group>
{/each}
<div><MenuButton icon={Plus} {entries}>Add an imperfection</MenuButton></div>
