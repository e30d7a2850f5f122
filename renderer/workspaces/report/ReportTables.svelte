<!-- @component One of the report's tables, to read, copy or export. -->
<script lang="ts">
  import type { Cell } from '../../../app/report/blocks.ts';
  import type { ReportTable } from '../../../app/report/sheets.ts';
  import { DataTable, Select, type Column } from '../../widgets/index.ts';

  let { tables }: { tables: ReportTable[] } = $props();

  let chosen = $state(0);
  const index = $derived(Math.min(chosen, tables.length - 1));
  const table = $derived(tables[index]);
  const options = $derived(tables.map(({ caption, part }, value) => ({ value, label: `${caption} (${part})` })));
  const columns = $derived(
    table.columns.map(({ label, measure, scale }, k): Column<Cell[]> => {
      const get = (row: Cell[]): Cell => row[k];
      if (measure !== undefined || table.rows.some((row) => typeof row[k] === 'number'))
        return { label, measure, scale, get };
      const longest = table.rows.reduce((most, row) => Math.max(most, String(row[k] ?? '').length), label.length);
      return { label, kind: 'text', get, width: Math.min(600, 20 + 6.5 * longest) };
    }),
  );
</script>

<DataTable label={table.caption} {columns} rows={table.rows}>
  {#snippet bar()}
    <div class="choice"><Select label="Table" value={index} {options} onchange={(value) => (chosen = value)} /></div>
  {/snippet}
</DataTable>

<style>
  .choice {
    flex: 0 1 480px;
    min-width: 0;
    padding-left: 6px;
  }
</style>
