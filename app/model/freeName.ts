import type { Named } from './named.ts';

/** `base`, or the first of `base 2`, `base 3`, … that is free. A base that ends in a number counts on from it. */
export function freeName(base: string, taken: Named<unknown> | Set<string>): string {
  const isTaken = (name: string): boolean => (taken instanceof Set ? taken.has(name) : Object.hasOwn(taken, name));
  if (!isTaken(base)) return base;
  const [, stem = `${base} `, start = '1'] = /^(.*?)(\d{1,9})$/s.exec(base) ?? [];
  let count = Number(start) + 1;
  while (isTaken(`${stem}${count}`)) count++;
  return `${stem}${count}`;
}
