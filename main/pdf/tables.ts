import type { Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces.js';
import { MUTED, PAGE_WIDTH } from '../../app/drawing/drawing.ts';
import type { Units } from '../../app/model/quantities.ts';
import type { Table } from '../../app/report/blocks.ts';
import { numericColumns, printedRows } from '../../app/report/tableText.ts';
import { unitLabel } from '../../app/units/units.ts';
import { printable } from './fonts.ts';
import { RULE, SHADE } from './style.ts';

/** Nobody reads more on paper, and the spreadsheet export has them all. */
export const MOST_ROWS = 1000;
const FONT_SIZE = 7.5;
const CHARACTER = 0.585 * FONT_SIZE;
const PADDING = 3;
const ROW_HEIGHT = 12.8;
const NARROWEST_TEXT = 48;

const LAYOUT: CustomTableLayout = {
  hLineWidth: (line, { table }) => (line === 0 ? 0 : line <= 2 || line === table.body.length ? 0.5 : 0.2),
  hLineColor: () => RULE,
  vLineWidth: () => 0,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  fillColor: (row) => (row === 1 ? SHADE : null),
};

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Splits the columns into tables that fit the page. Each repeats the leading columns that name the rows. */
function columnGroups(least: number[], isNumeric: boolean[]): number[][] {
  const naming = isNumeric[0] || isNumeric[1] ? [0] : [0, 1];
  const groups: number[][] = [[]];
  least.forEach((width, column) => {
    const group = groups[groups.length - 1];
    const isFull = group.length > naming.length && sum(group.map((each) => least[each])) + width > PAGE_WIDTH;
    if (isFull) groups.push([...naming, column]);
    else group.push(column);
  });
  return groups;
}

/** Text columns give way where the page is narrow, and all share what is left over. */
function fitted(least: number[], wanted: number[]): number[] {
  const spare = PAGE_WIDTH - sum(wanted);
  if (spare >= 0) return wanted.map((width) => width + Math.min(spare / wanted.length, 45));
  let [low, high] = [0, PAGE_WIDTH];
  const capped = (cap: number): number[] => wanted.map((width, k) => Math.max(least[k], Math.min(width, cap)));
  while (high - low > 0.1) {
    if (sum(capped((low + high) / 2)) > PAGE_WIDTH) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return capped(low);
}

const isShort = ({ rows }: Table): boolean => rows.length <= 12;

/** How much room a heading needs below it for this table to begin on the same page. */
export function openingHeight(table: Table): number {
  return 48 + ROW_HEIGHT * (isShort(table) ? table.rows.length + 1 : 3);
}

export function tableContent(table: Table, units: Units): Content[] {
  const rows = printedRows(table)
    .slice(0, MOST_ROWS)
    .map((row) => row.map(printable));
  const isNumeric = numericColumns(table);
  const headings = table.columns.map(({ label, measure }) => [printable(label), unitLabel(measure, units)]);
  const widthOf = (texts: string[]): number =>
    2 * PADDING + 2 + CHARACTER * Math.max(...texts.map(({ length }) => length));
  const cellWidths = headings.map(([, unit], k) => widthOf([`[${unit}]`, ...rows.map((row) => row[k])]));
  const wanted = headings.map(([label], k) => Math.max(cellWidths[k], 1.12 * widthOf([label])));
  const least = wanted.map((width, k) =>
    Math.min(width, Math.max(NARROWEST_TEXT, isNumeric[k] ? Math.min(cellWidths[k], 90) : 0)),
  );
  const cut = `Only the first ${MOST_ROWS} of ${table.rows.length} rows are printed; the spreadsheet export has all.`;
  const note = [table.note, table.rows.length > MOST_ROWS && cut].filter(Boolean).join(' ');

  const groups = columnGroups(least, isNumeric);
  return groups.map((group, part): Content => {
    const cell = (text: string, k: number): ContentText => ({
      text,
      alignment: isNumeric[k] ? 'right' : 'left',
      ...(!isNumeric[k] && isNumeric[k - 1] && { margin: [2, 0, 0, 0] }),
    });
    const caption = printable(table.caption) + (part > 0 ? ' (further columns)' : '');
    const body: TableCell[][] = [
      [{ text: caption, colSpan: group.length, style: 'caption' }, ...group.slice(1).map(() => '')],
      group.map((k) => ({ ...cell(headings[k][0] + (headings[k][1] && `\n[${headings[k][1]}]`), k), bold: true })),
      ...rows.map((row) => group.map((k) => cell(row[k], k))),
    ];
    const widths = fitted(...([least, wanted].map((all) => group.map((k) => all[k])) as [number[], number[]]));
    const layout = { widths: widths.map((width) => width - 2 * PADDING), headerRows: 2, keepWithHeaderRows: 2 };
    const footnote: Content = { text: printable(note), color: MUTED, margin: [PADDING, 3, 0, 0] };
    return {
      stack: [
        { table: { ...layout, body }, layout: LAYOUT },
        ...(note && part === groups.length - 1 ? [footnote] : []),
      ],
      fontSize: FONT_SIZE,
      lineHeight: 1,
      margin: [0, 4, 0, 9],
      unbreakable: isShort(table),
    };
  });
}
