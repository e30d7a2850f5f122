import { extname } from 'node:path';
import { readModelJson } from '../app/formats/modelJson.ts';
import type { Problem } from '../app/problem.ts';
import type { ProjectContents } from './project/projectFile.ts';

export interface OpenedFile extends ProjectContents {
  /** What an importer assumed or left out. */
  warnings: Problem[];
}

export function isProjectPath(path: string): boolean {
  return extname(path).toLowerCase() === '.bimoment';
}

/** Reads a project, a model or a file to import, by the ending of its name. Without an ending it is a model. */
export async function decodeFile(fileName: string, bytes: Uint8Array): Promise<OpenedFile> {
  if (isProjectPath(fileName)) {
    return { ...(await import('./project/projectFile.ts')).decodeProject(bytes, fileName), warnings: [] };
  }
  return { model: readModelJson(fileName, bytes), results: [], warnings: [] };
}
