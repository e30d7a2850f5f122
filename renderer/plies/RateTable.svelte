<!-- @component Derivatives by each ply's angle or thickness, as the report tabulates them. -->
<script lang="ts">
  import type { Cell, Table } from '../../app/report/blocks.ts';
  import type { PlyVariable } from '../../app/results/laminate.ts';
  import { project } from '../state/index.ts';
  import { DataTable, Tabs, type Column } from '../widgets/index.ts';

  let { tableOf, note }: { tableOf: (variable: PlyVariable) => Table; note: string } = $props();

  let variable = $state<PlyVariable>('angle');
  const table = $derived(tableOf(variable));
  const tabs = $derived([
    { value: 'angle' as const, label: 'By angle, per degree' },
    { value: 'thickness' as const, label: `By thickness, per ${project.model.units.length}` },
  ]);
  const columns = $derived(
    table.columns.map(({ label, measure, scale }, index): Column<Cell[]> => {
      const get = (row: Cell[]): Cell => row[index];
      return measure ? { label, measure, scale, get, width: 92 } : { kind: 'text', label, get, width: 84 };
    }),
  );
</script>

<DataTable label={table.caption} {columns} rows={table.rows}>
  {#snippet bar()}
    <Tabs label="Derivatives" {tabs} bind:value={variable} />
    <span class="muted truncate" title={table.note}>{note}</span>
  {/snippet}
</DataTable>

<style>
  span {
    padding-left: 12px;
  }
</style>
