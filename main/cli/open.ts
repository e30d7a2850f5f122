import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { hasDisplay, runBrowserHost, type BrowserOptions } from '../browser/browserHost.ts';
import { electronBinary, electronPackage } from '../electron/binary.ts';
import { ROOT } from '../installation.ts';
import { readInput } from './inputFile.ts';

const DOWNLOAD_TIMEOUT_MS = 600_000;

/** An Electron that fails sooner than this never showed its window. */
const START_MS = 10_000;

/** Runs the desktop application to its end. Returns its exit code, or the reason why it cannot start. */
async function runElectron(file: string | undefined): Promise<number | string> {
  if (!hasDisplay()) return 'there is no display';
  const folder = electronPackage();
  if (!folder) return 'it is not installed';
  if (!electronBinary()) {
    console.log('Downloading Electron, for the first start only…');
    spawnSync(process.execPath, [join(folder, 'install.js')], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS });
  }
  const binary = electronBinary();
  if (!binary) return 'its download failed';
  const started = performance.now();
  // Terminals inside other Electron programs may have this set, which would start plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(binary, [ROOT, ...(file === undefined ? [] : [resolve(file)])], { env, stdio: 'inherit' });
  try {
    const [code, signal] = await once(child, 'exit');
    return code !== 0 && performance.now() - started < START_MS
      ? `it ended with ${signal ?? `code ${code}`}`
      : (code ?? 1);
  } catch (error) {
    return (error as Error).message;
  }
}

export async function open(file: string | undefined, options: BrowserOptions & { browser?: boolean }): Promise<number> {
  if (!options.browser) {
    if (file !== undefined) await readInput(file);
    const ending = await runElectron(file);
    if (typeof ending === 'number') return ending;
    console.error(`Electron cannot start here (${ending}), so Bimoment runs in your browser.`);
  }
  await runBrowserHost(file, options);
  return 0;
}
