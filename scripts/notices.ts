/** The licences of what the build takes in. Vite lists the bundled scripts; these come in by other ways. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const BUNDLED_LICENCES = 'licenses.md';

const OTHERS = [
  { what: 'DejaVu, the fonts of the report', files: ['dejavu-fonts-ttf/LICENSE'] },
  {
    what: "AssemblyScript's library, in the WebAssembly kernels",
    files: ['assemblyscript/NOTICE', 'assemblyscript/LICENSE'],
  },
];

export function writeNotices(root: string): void {
  const read = (...path: string[]): string => readFileSync(join(root, ...path), 'utf8');
  const bundled = ['node', 'renderer'].filter((side) => existsSync(join(root, 'out', side, BUNDLED_LICENCES)));
  const entries = bundled.flatMap((side) => read('out', side, BUNDLED_LICENCES).split(/^## /m).slice(1));
  const others = OTHERS.map(
    ({ what, files }) => `${what}\n\n${files.map((file) => read('node_modules', file)).join('\n')}`,
  );
  const parts = [...new Set(entries.map((entry) => entry.trim())), ...others].map((entry) => `## ${entry}`);
  const heading =
    '# Third-party notices\n\nPackages that are installed beside Bimoment carry their licences in their own folders.';
  writeFileSync(join(root, 'out', 'THIRD-PARTY-NOTICES.md'), `${[heading, ...parts].join('\n\n')}\n`);
}
