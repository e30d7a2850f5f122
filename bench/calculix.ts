/** Runs CalculiX (Debian's calculix-ccx) on one core. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ONE_CORE } from './support.ts';

/** The text of one of its output files, and the least CPU time of some runs. */
export function solveDeck(deck: string, ending: 'dat' | 'frd', runs: number): { output: string; seconds: number } {
  const folder = mkdtempSync(join(tmpdir(), 'bimoment-bench-'));
  try {
    writeFileSync(join(folder, 'member.inp'), deck);
    const times = Array.from({ length: runs }, () => {
      const command = 'TIMEFORMAT="%U %S"; time ccx member > member.log';
      const { stderr, status } = spawnSync('bash', ['-c', command], { cwd: folder, env: ONE_CORE, encoding: 'utf8' });
      if (status !== 0) throw new Error(`CalculiX failed: ${stderr}`);
      return stderr
        .trim()
        .split(' ')
        .reduce((sum, part) => sum + Number(part), 0);
    });
    return { output: readFileSync(join(folder, `member.${ending}`), 'utf8'), seconds: Math.min(...times) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The nodes of an S8R element, by their shares of its length and of its width. */
// prettier-ignore
export const S8R_NODES = [[0, 0], [1, 0], [1, 1], [0, 1], [0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]];
