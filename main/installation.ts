import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import manifest from '../package.json' with { type: 'json' };

/** The build defines this as a hash of the solver's sources. */
declare const SOLVER_SOURCE_HASH: string | undefined;

const isBuilt = typeof SOLVER_SOURCE_HASH === 'string';

function packageRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || folder === dirname(folder) ? folder : packageRoot(dirname(folder));
}

export const ROOT = packageRoot(import.meta.dirname);
export const VERSION = manifest.version;
export const SOLVER_VERSION = isBuilt ? SOLVER_SOURCE_HASH : 'source';
export const RENDERER_FOLDER = join(ROOT, 'out', 'renderer');
export const EXAMPLES_FOLDER = join(ROOT, 'resources', 'examples');

/** In a packaged application the solver's files lie beside the archive, where a worker thread can load them. */
export const SOLVER_ENTRY = isBuilt
  ? join(ROOT.replace(/app\.asar$/, 'app.asar.unpacked'), 'out', 'node', 'solver.mjs')
  : join(ROOT, 'solver', 'process.ts');

/** Where working copies and the list of recent files are kept. Both hosts use the same folder. */
export function dataFolder(): string {
  const { BIMOMENT_DATA, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (BIMOMENT_DATA) return BIMOMENT_DATA;
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Bimoment');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Bimoment');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'bimoment');
}
