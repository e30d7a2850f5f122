import { appendFileSync, existsSync, rmSync } from 'node:fs';
import * as z from 'zod';
import type { StudyRow } from '../../app/results/study.ts';
import { attempt, readBytes } from '../files.ts';

const value = z.union([z.string(), z.number()]);
const rowSchema = z.object({
  index: z.int(),
  inputs: z.array(value),
  outputs: z.array(value.nullable()),
  error: z.string().optional(),
  isBadInput: z.boolean().optional(),
  warnings: z.string().optional(),
  hash: z.string(),
});

function readRow(line: string): StudyRow[] {
  try {
    return [rowSchema.parse(JSON.parse(line))];
  } catch {
    // A kill may leave half a line. Its row is solved again.
    return [];
  }
}

/** The finished rows of a study that is under way, a line each, beside its table. */
export class Journal {
  readonly rows: StudyRow[];
  private readonly path: string;

  /** Writes at once, so that a folder that cannot be written is known before anything is solved. */
  constructor(tablePath: string) {
    this.path = `${tablePath}.progress`;
    this.rows = existsSync(this.path) ? readBytes(this.path).toString().split('\n').flatMap(readRow) : [];
    this.append('');
  }

  add(row: StudyRow): void {
    if (row.hash !== undefined) this.append(JSON.stringify(row));
  }

  remove(): void {
    rmSync(this.path, { force: true });
  }

  private append(line: string): void {
    attempt(`Cannot write "${this.path}"`, () => appendFileSync(this.path, `${line}\n`));
  }
}
