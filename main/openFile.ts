import { extname } from 'node:path';
import { decodeText } from '../app/formats/decodeText.ts';
import { parseModel } from '../app/model/parse.ts';
import type { ProjectContents } from './project/projectFile.ts';

export function isProjectPath(path: string): boolean {
  return extname(path).toLowerCase() === '.bimoment';
}

/** Reads a project, a model or a file to import, by the ending of its name. */
export async function decodeFile(fileName: string, bytes: Uint8Array): Promise<ProjectContents> {
  if (isProjectPath(fileName)) return (await import('./project/projectFile.ts')).decodeProject(bytes, fileName);
  return { model: parseModel(JSON.parse(decodeText(bytes))), results: [] };
}
