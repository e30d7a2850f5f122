import { basename } from 'node:path';
import { readBytes, writeAtomically } from '../files.ts';
import type { SolverPool } from '../jobs/pool.ts';
import { decodeFile } from '../openFile.ts';
import { reportFailures, resultsOf, solveAll } from './solveAll.ts';

export async function run(file: string, options: { json?: boolean; out?: string }, pool: SolverPool): Promise<number> {
  const { model, results: stored } = await decodeFile(basename(file), readBytes(file));
  const solved = await solveAll(model, pool, { stored });
  const json = `${JSON.stringify(resultsOf(model, solved), undefined, 2)}\n`;
  if (options.out !== undefined) writeAtomically(options.out, json);
  process.stdout.write(json);
  return reportFailures(solved);
}
