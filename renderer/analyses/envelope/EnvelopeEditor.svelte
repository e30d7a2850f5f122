<!-- @component The cases and combinations of an envelope, ticked; and any sums of its own. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { analysisSchema, type AnalysisOf } from '../../../app/model/analyses/index.ts';
  import { combinationSchema, type Loading } from '../../../app/model/loads.ts';
  import { project } from '../../state/index.ts';
  import { defaultLoading } from '../../viewer/loadings.ts';
  import Group from '../../widgets/form/Group.svelte';
  import { Button, Checkbox, SchemaForm } from '../../widgets/index.ts';
  import type { EditorProps } from '../analysisModule.ts';

  let { name, analysis, onchange }: EditorProps<AnalysisOf<'envelope'>> = $props();

  const { combinations, loadCases } = $derived(project.model);
  const { of } = $derived(analysis);
  const groups = $derived(
    Object.entries({
      Combinations: Object.keys(combinations),
      'Load cases': Object.keys(loadCases),
      Missing: [...new Set(of)]
        .filter((each) => typeof each === 'string')
        .filter((each) => !Object.hasOwn(combinations, each) && !Object.hasOwn(loadCases, each)),
    }).filter(([, names]) => names.length > 0),
  );
  const take = (loadings: Loading[]): void => onchange({ ...analysis, of: loadings });
</script>

{#each groups as [label, names] (label)}
  <Group {label}>
    <div class="ticks">
      {#each names as loading (loading)}
        <Checkbox
          label={loading}
          checked={of.includes(loading)}
          onchange={(on) => take(on ? [...of, loading] : of.filter((other) => other !== loading))}
        />
      {/each}
    </div>
  </Group>
{/each}
{#each of as loading, index (index)}
  {#if typeof loading !== 'string'}
    <Group label="Sum" onremove={() => take(of.toSpliced(index, 1))}>
      <SchemaForm
        schema={combinationSchema}
        label="Factor"
        value={loading}
        path={['analyses', name, 'of', index]}
        onchange={(changed) => take(of.with(index, changed))}
      />
    </Group>
  {/if}
{/each}
<div>
  <Button icon={Plus} onclick={() => take([...of, { [defaultLoading(project.model)]: 1 }])}>
    Add a sum with factors
  </Button>
</div>
<SchemaForm schema={analysisSchema} value={analysis} path={['analyses', name]} omit={['type', 'of']} {onchange} />

<style>
  .ticks {
    display: grid;
    overflow: hidden;
  }
</style>
