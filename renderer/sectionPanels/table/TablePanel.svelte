<script lang="ts">
  import { listConstants, type ListedConstant } from '../../../app/report/sectionTables.ts';
  import { unitLabel } from '../../../app/units/units.ts';
  import { liveSolution } from '../../sectionEditor/liveSolution.svelte.ts';
  import { project } from '../../state/index.ts';
  import { DataTable, type Column } from '../../widgets/index.ts';
  import MatrixTable from '../matrices/MatrixTable.svelte';
  import NoResults from '../NoResults.svelte';
  import type { SectionPanelProps } from '../sectionPanel.ts';

  let { name }: SectionPanelProps = $props();

  const { result, outdated } = $derived(liveSolution(name));
  const columns: Column<ListedConstant>[] = $derived([
    { kind: 'text', label: 'Constant', width: 190, get: ({ meaning }) => meaning },
    { kind: 'text', label: 'Key', get: ({ key }) => key },
    { label: 'Value', get: ({ value }) => value },
    { kind: 'text', label: 'Unit', width: 60, get: ({ measure }) => unitLabel(measure, project.model.units) },
    ...(result?.errorEstimates
      ? [
          {
            label: 'Estimated error ±',
            width: 110,
            get: ({ error }: ListedConstant) => error && Number(error.toPrecision(2)),
          },
        ]
      : []),
  ]);
</script>

{#if result}
  <div class:outdated>
    <DataTable label="Constants of {name}" {columns} rows={listConstants(result)} />
    <MatrixTable kind="stiffness" matrix={result.stiffness} />
  </div>
{:else}
  <NoResults {name} />
{/if}

<style>
  div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
