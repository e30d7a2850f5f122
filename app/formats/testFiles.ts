import { mergeRegions } from '../geometry/arrangement.ts';
import { ringArea, ringsOf } from '../geometry/ring.ts';
import type { SolidSection } from '../model/solidSections.ts';
import { importFile, type Imported } from './importFile.ts';

/** Group codes and their values, in turn. */
export type Groups = (string | number)[];

export const line = (x0: number, y0: number, x1: number, y1: number, ...more: Groups): Groups =>
  [0, 'LINE', 10, x0, 20, y0, 11, x1, 21, y1].concat(more);
export const circle = (x: number, y: number, radius: number, ...more: Groups): Groups =>
  [0, 'CIRCLE', 10, x, 20, y, 40, radius].concat(more);
export const arc = (x: number, y: number, radius: number, start: number, end: number, ...more: Groups): Groups =>
  [0, 'ARC', 10, x, 20, y, 40, radius, 50, start, 51, end].concat(more);
export const polyline = (points: number[][], ...more: Groups): Groups =>
  [0, 'LWPOLYLINE', 70, 1].concat(more, ...points.map(([x, y, bulge = 0]) => [10, x, 20, y, 42, bulge]));
// prettier-ignore
export const box = (x: number, y: number, width: number, height: number, ...more: Groups): Groups =>
  polyline([[x, y], [x + width, y], [x + width, y + height], [x, y + height]], ...more);
export const insert = (name: string, ...more: Groups): Groups => [0, 'INSERT', 2, name].concat(more);
export const block = (name: string, ...entities: Groups[]): Groups =>
  [0, 'BLOCK', 2, name].concat(...entities, [0, 'ENDBLK']);

export function dxfText(entities: Groups[], sections: Record<string, Groups> = {}): string {
  const parts = Object.entries({ ...sections, ENTITIES: entities.flat() });
  return [...parts.flatMap(([name, groups]) => [0, 'SECTION', 2, name, ...groups, 0, 'ENDSEC']), 0, 'EOF', ''].join(
    '\n',
  );
}

export function importText(fileName: string, text: string): Imported {
  return importFile(fileName, new TextEncoder().encode(text));
}

/** Of an imported solid, with overlaps counted once. */
export function areaOf({ model }: Imported): number {
  const { regions } = Object.values(model.sections)[0] as SolidSection;
  const areas = mergeRegions(regions).flatMap((region) =>
    ringsOf(region).map((ring, k) => (k === 0 ? 1 : -1) * Math.abs(ringArea(ring))),
  );
  return areas.reduce((sum, area) => sum + area, 0);
}
