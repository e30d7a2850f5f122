import type { Content } from 'pdfmake/interfaces.js';
import { PAGE_WIDTH, type Drawing } from '../../app/drawing/drawing.ts';
import { toSvg } from '../../app/drawing/svg.ts';
import type { Units } from '../../app/model/quantities.ts';
import type { Block, Heading, Paragraph } from '../../app/report/blocks.ts';
import { printable } from './fonts.ts';
import { openingHeight, tableContent } from './tables.ts';

const TALLEST_FIGURE = 560;
const TONES = {
  warning: { label: 'Warning', bar: '#c77700', fill: '#fdf4e3' },
  error: { label: 'Error', bar: '#b2182b', fill: '#fbeaea' },
};

const shrinkage = ({ width, height }: Drawing): number => Math.min(1, PAGE_WIDTH / width, TALLEST_FIGURE / height);

/** The room that the block at `index` needs to begin on a page. */
function roomFor(blocks: Block[], index: number): number {
  const block = blocks.at(index);
  if (block?.kind === 'heading') return 34 + roomFor(blocks, index + 1);
  if (block?.kind === 'figure') return block.drawing.height * shrinkage(block.drawing) + 44;
  return block?.kind === 'table' ? openingHeight(block) : 44;
}

/** A heading moves to the next page with what follows it: it holds that much room, and then gives it back. */
function headingContent({ level, text }: Heading, room: number, id: string, chapterId: string): Content[] {
  const title = printable(text).replaceAll('\n', ' ').slice(0, 300);
  const listed = level < 3 && {
    ...{ id, tocItem: true, outline: true, ...(level === 2 && { outlineParentId: chapterId }) },
    tocMargin: [level === 1 ? 0 : 14, 0, 0, 0] as [number, number, number, number],
    tocStyle: { bold: level === 1 },
  };
  const reserve: Content = {
    canvas: [{ type: 'line', x1: 0, y1: room, x2: 0, y2: room, lineWidth: 0, lineColor: 'white' }],
  };
  return [
    {
      stack: [{ text: title, style: `heading${level}`, ...listed }, reserve],
      unbreakable: true,
      margin: [0, 0, 0, -room],
    },
  ];
}

function paragraphContent({ text, tone }: Paragraph): Content {
  if (!tone) return { text: printable(text), margin: [0, 0, 0, 5] };
  const { label, bar, fill } = TONES[tone];
  const cell = { text: [{ text: `${label}: `, bold: true }, printable(text)], fillColor: fill };
  return {
    table: { widths: [PAGE_WIDTH - 12], body: [[cell]] },
    layout: { hLineWidth: () => 0, vLineWidth: (line) => (line === 0 ? 2 : 0), vLineColor: () => bar },
    margin: [0, 0, 0, 5],
  };
}

/** Users' text only ever becomes the `text` of a node, which pdfmake never interprets. */
export function blocksContent(blocks: Block[], units: Units): Content[] {
  let chapterId = '';
  return blocks.flatMap((block, index): Content[] => {
    if (block.kind === 'table') return tableContent(block, units);
    if (block.kind === 'text') return [paragraphContent(block)];
    if (block.kind === 'heading') {
      const id = `heading${index}`;
      if (block.level === 1) chapterId = id;
      return headingContent(block, Math.min(TALLEST_FIGURE, roomFor(blocks, index + 1)), id, chapterId);
    }
    const marks = block.drawing.marks.map((mark) =>
      mark.kind === 'text' ? { ...mark, text: printable(mark.text) } : mark,
    );
    const picture = { svg: toSvg({ ...block.drawing, marks }), width: block.drawing.width * shrinkage(block.drawing) };
    const caption: Content = { text: printable(block.caption), style: 'caption', margin: [0, 4, 0, 0] };
    return [{ stack: [picture, caption], alignment: 'center', unbreakable: true, margin: [0, 4, 0, 10] }];
  });
}
