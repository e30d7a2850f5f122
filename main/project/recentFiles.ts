import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../files.ts';

const KEPT_FILES = 10;

function listPath(dataFolder: string): string {
  return join(dataFolder, 'recent.json');
}

function listed(dataFolder: string): string[] {
  try {
    const paths: unknown[] = JSON.parse(readFileSync(listPath(dataFolder), 'utf8'));
    return paths.filter((path) => typeof path === 'string');
  } catch {
    return [];
  }
}

/** Newest first, without those that are out of reach just now. */
export function recentFiles(dataFolder: string): string[] {
  return listed(dataFolder).filter((path) => existsSync(path));
}

export function noteRecentFile(dataFolder: string, path: string): void {
  const paths = [...new Set([path, ...listed(dataFolder)])].slice(0, KEPT_FILES);
  try {
    writeAtomically(listPath(dataFolder), JSON.stringify(paths));
  } catch {
    // The list is a convenience, and no reason to fail an open or a save.
  }
}
