<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Snippet } from 'svelte';
  import { writeCsv, writeXlsx } from '../../../app/formats/writeTable.ts';
  import { notify, saveFile } from '../../state/index.ts';
  import Button from '../Button.svelte';
  import MenuButton from '../MenuButton.svelte';
  import { toClipboard, type Cell } from './cells.ts';

  interface Props {
    label: string;
    /** Every cell, under the headings. */
    sheet: () => Cell[][];
    onadd?: () => void;
    ondelete?: () => void;
    canDelete: boolean;
    children?: Snippet;
  }
  let { label, sheet, onadd, ondelete, canDelete, children }: Props = $props();

  const exports = [
    { label: 'Copy all', run: () => navigator.clipboard.writeText(toClipboard(sheet())).then(() => notify('Copied')) },
    { label: 'Export as CSV…', run: () => saveFile('Export table', `${label}.csv`, () => writeCsv(sheet())) },
    {
      label: 'Export as xlsx…',
      run: () => saveFile('Export table', `${label}.xlsx`, () => writeXlsx([{ name: label, rows: sheet() }])),
    },
  ];
</script>

<div class="row">
  {#if children}{@render children()}{:else}<span class="truncate">{label}</span>{/if}
  <div class="spacer"></div>
  {#if onadd}<Button icon={Plus} label="Add a row" onclick={() => onadd()} />{/if}
  {#if ondelete}
    <Button icon={Trash} label="Delete the selected rows" disabled={!canDelete} onclick={() => ondelete()} />
  {/if}
  <MenuButton icon={Download} label="Export {label}" entries={exports} />
</div>

<style>
  .row {
    flex: none;
    gap: 2px;
    min-height: 30px;
    padding-right: 6px;
    border-bottom: 1px solid var(--border);
    background: var(--panel);
  }
  span {
    padding-left: 10px;
    font-weight: 600;
  }
</style>
