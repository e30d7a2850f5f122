import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { readSheets } from './table/readSheets.ts';
import { writeCsv, writeXlsx } from './writeTable.ts';

const FORMULAS = ['=1+1', '+A1', '-A1', '@SUM(A1)'];
const NAMES = ['__proto__', '<b>&amp;', 'a "b", c;\nd', "'); DROP TABLE nodes; --", '_x0041_', 'Балка δ', '007'];
const NUMBERS = [-1.5, 0.1 + 0.2, 1e-300];

test('CSV keeps names and digits, and disarms formulas', () => {
  const bytes = writeCsv([NAMES, FORMULAS, [...NUMBERS, NaN, undefined]]);
  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  const { data } = Papa.parse(new TextDecoder().decode(bytes), { delimiter: ',', skipEmptyLines: true });
  expect(data).toEqual([NAMES, FORMULAS.map((text) => `'${text}`), [...NUMBERS.map(String), '', '']]);
});

test('xlsx keeps every name as text and every number as a number', () => {
  const bytes = writeXlsx([{ name: 'S', rows: [NAMES, FORMULAS, NUMBERS] }]);
  expect(readSheets(bytes)[0].rows.map(({ cells }) => cells)).toEqual([NAMES, FORMULAS, NUMBERS]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toContain('<f>');
});

test('sheets get names that Excel takes', () => {
  const names = ['a/b [mm]', 'A/B [MM]', 'x'.repeat(40), '', 'History'];
  const read = readSheets(writeXlsx(names.map((name) => ({ name, rows: [] }))));
  expect(read.map(({ name }) => name)).toEqual(['a b  mm', 'A B  MM (2)', 'x'.repeat(31), 'Sheet', 'History (2)']);
});
