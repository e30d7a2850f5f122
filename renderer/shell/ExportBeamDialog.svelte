<!-- @component Writes the stiffness and mass of sections for BeamDyn or GXBeam. -->
<script lang="ts">
  import { bladeStations, exportBeam, massWarnings, type BeamExport } from '../../app/formats/exportBeam.ts';
  import type { SectionResult } from '../../app/results/section.ts';
  import { messageOf } from '../state/dialogs.svelte.ts';
  import { outcomes, project, saveFile, selection } from '../state/index.ts';
  import { DataTable, Dialog, Field, Message, Select, type Column } from '../widgets/index.ts';

  type Row = { section: string; station: number };
  let { onclose }: { onclose: () => void } = $props();

  const TARGETS = [
    { label: 'BeamDyn blade, OpenFAST 4 and earlier', format: 'beamDyn', openFast: 4, ending: 'dat' },
    { label: 'BeamDyn blade, OpenFAST 5', format: 'beamDyn', openFast: 5, ending: 'dat' },
    { label: 'GXBeam, as Julia code', format: 'gxBeam', openFast: undefined, ending: 'jl' },
  ] as const;
  const names = Object.keys(project.model.sections);
  const first = selection.current('sections') ?? '';
  let chosen = $state(0);
  let rows = $state.raw<Row[]>([0, 1].map((station) => ({ section: first, station })));

  const { format, openFast, ending } = $derived(TARGETS[chosen]);
  const request: BeamExport = $derived(
    format === 'gxBeam'
      ? { format }
      : {
          format,
          openFast,
          sections: rows.map(({ section }) => section),
          stations: rows.map(({ station }) => station),
        },
  );
  const warnings = $derived(massWarnings(request.sections ?? names, project.model));
  const fault = $derived.by(() => {
    try {
      return void (request.stations && bladeStations(rows.length, request.stations));
    } catch (error) {
      return messageOf(error);
    }
  });
  const columns: Column<Row>[] = [
    {
      label: 'Station, 0 to 1',
      width: 110,
      get: ({ station }) => station,
      set: (row: Row, station: number) => ({ ...row, station }),
    },
    {
      ...{ kind: 'text', label: 'Section', width: 160, options: names, strict: true },
      get: ({ section }) => section,
      set: (row: Row, section: string) => ({ ...row, section }),
    },
  ];

  async function solve(name: string): Promise<SectionResult> {
    const outcome = await outcomes.solve({ collection: 'sections', name });
    if (!outcome.solved) throw new Error(outcome.message);
    return outcome.result as SectionResult;
  }

  function write(): void {
    const [wanted, fileName] = [request, `${project.status.name}.${ending}`];
    onclose();
    void saveFile('Export sections', fileName, async () => (await exportBeam(project.model, wanted, solve)).text);
  }
</script>

<Dialog
  title="Export for BeamDyn or GXBeam"
  width={460}
  submitLabel="Export…"
  submitDisabled={!!fault}
  onsubmit={write}
  {onclose}
>
  <Field label="Format">
    <Select
      label="Format"
      value={chosen}
      options={TARGETS.map(({ label }, value) => ({ value, label }))}
      onchange={(value) => (chosen = value)}
    />
  </Field>
  <p class="muted">
    The 6 × 6 stiffness and mass of {format === 'gxBeam' ? 'every' : 'each'} section, about its drawn origin and in SI units.
    {format === 'gxBeam' ? 'Axes 1, 2 and 3 are x, y and z.' : "BeamDyn's X is the section's z, and its Y is −y."}
  </p>
  {#if format === 'beamDyn'}
    <div class="stations">
      <DataTable
        label="Sections from root to tip"
        {columns}
        {rows}
        onchange={(changed) => (rows = changed)}
        create={(before) => ({ section: before.at(-1)?.section ?? first, station: 1 })}
      />
    </div>
  {/if}
  {#if fault}<Message kind="error">{fault}</Message>{/if}
  {#each warnings.slice(0, 3) as { message } (message)}<Message kind="warning">{message}</Message>{/each}
</Dialog>

<style>
  .stations {
    display: flex;
    flex-direction: column;
    height: 200px;
    border: 1px solid var(--border);
  }
</style>
