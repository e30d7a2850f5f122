import { writeCsv, writeXlsx } from '../formats/writeTable.ts';
import type { Units } from '../model/quantities.ts';
import { table, type Block, type Cell, type Table } from './blocks.ts';
import { sheetRows } from './tableText.ts';

export interface ReportTable extends Table {
  /** The heading that it stands under. */
  part: string;
}

/** A report's tables in their order. Its warnings follow as a last one, so that no export leaves them behind. */
export function tablesOf(blocks: Block[]): ReportTable[] {
  let part = '';
  const remarks = new Map<string, Cell[]>();
  const tables = blocks.flatMap((block) => {
    if (block.kind === 'heading' && block.level < 3) part = block.text;
    if (block.kind === 'text' && block.tone) remarks.set(block.text, [block.tone, block.text]);
    return block.kind === 'table' ? [{ ...block, part }] : [];
  });
  const warnings = table('Warnings and errors', ['Kind', 'Message'], [...remarks.values()]);
  return remarks.size > 0 ? [...tables, { ...warnings, part: 'Warnings' }] : tables;
}

/** A sheet for each table, with its headings in the first row, after a sheet that lists them. */
export function tablesToXlsx(tables: ReportTable[], units: Units): Uint8Array {
  const contents = [['Table', 'Part', 'Note'], ...tables.map(({ caption, part, note }) => [caption, part, note])];
  const sheets = tables.map((each) => ({ name: each.caption, rows: sheetRows(each, units) }));
  return writeXlsx([{ name: 'Contents', rows: contents }, ...sheets]);
}

/** One table is written bare. Several follow each other, each under its caption and above an empty line. */
export function tablesToCsv(tables: ReportTable[], units: Units): Uint8Array {
  if (tables.length === 1) return writeCsv(sheetRows(tables[0], units));
  return writeCsv(tables.flatMap((each) => [[each.caption, each.part], ...sheetRows(each, units), []]));
}
