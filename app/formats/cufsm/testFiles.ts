import { zlibSync } from 'fflate';

/** A table of numbers by rows, a text, a cell array or a struct. */
export type Variable = number[][] | string | { cells: Variable[] } | { fields: Record<string, Variable> };

const FIELD_NAME_BYTES = 32;

/** A Level 5 MAT-file. */
export function matFile(variables: Record<string, Variable>, { compressed = false, little = true } = {}): Uint8Array {
  const pack = (values: number[], size: number, method: 'setUint32' | 'setUint16' | 'setFloat64'): number[] => {
    const view = new DataView(new ArrayBuffer(size * values.length));
    values.forEach((value, index) => view[method](size * index, value, little));
    return [...new Uint8Array(view.buffer)];
  };
  const words = (...values: number[]): number[] => pack(values, 4, 'setUint32');
  const codes = (text: string): number[] => [...new TextEncoder().encode(text)];
  const element = (type: number, data: number[]): number[] =>
    words(type, data.length).concat(data, new Array(-data.length & 7).fill(0));
  const matrix = (value: Variable, name = ''): number[] => {
    const headed = (kind: number, rows: number, columns: number, ...body: number[][]): number[] =>
      element(
        14,
        [element(6, words(kind, 0)), element(5, words(rows, columns)), element(1, codes(name)), ...body].flat(),
      );
    if (typeof value === 'string') return headed(4, 1, value.length, element(4, pack(codes(value), 2, 'setUint16')));
    if (Array.isArray(value)) {
      const byColumns = value[0].flatMap((_, column) => value.map((row) => row[column]));
      return headed(6, value.length, value[0].length, element(9, pack(byColumns, 8, 'setFloat64')));
    }
    if ('cells' in value) return headed(1, 1, value.cells.length, ...value.cells.map((cell) => matrix(cell)));
    const names = Object.keys(value.fields).flatMap((field) => codes(field.padEnd(FIELD_NAME_BYTES, '\0')));
    const fields = Object.values(value.fields).map((field) => matrix(field));
    return headed(2, 1, 1, element(5, words(FIELD_NAME_BYTES)), element(1, names), ...fields);
  };
  const body = Object.entries(variables).flatMap(([name, value]) => {
    const plain = matrix(value, name);
    const packed = compressed && [...zlibSync(Uint8Array.from(plain))];
    return packed ? words(15, packed.length).concat(packed) : plain;
  });
  return Uint8Array.from([
    ...codes('MATLAB 5.0 MAT-file'.padEnd(124)),
    ...pack([0x100, 0x4d49], 2, 'setUint16'),
    ...body,
  ]);
}
