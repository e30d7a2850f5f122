export const ACCENT = '#17497a';
export const RULE = '#b9c1cb';
export const SHADE = '#eef2f6';

/** Line breaks stay; other control characters have no glyph. */
export function printable(text: string): string {
  return text.replace(/\r\n?/g, '\n').replace(/(?!\n)\p{Cc}/gu, ' ');
}
