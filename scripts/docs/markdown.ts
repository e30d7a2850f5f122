const cell = (text: string): string => text.replaceAll('|', '\\|').replaceAll('<', '&lt;');

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n');
}
