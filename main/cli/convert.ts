import { extname } from 'node:path';
import { writeModelJson } from '../../app/formats/modelJson.ts';
import { findProblems } from '../../app/model/problems.ts';
import { InputError } from '../../app/problem.ts';
import { writeAtomically } from '../files.ts';
import { isProjectPath } from '../openFile.ts';
import { readInput } from './inputFile.ts';
import { printError } from './output.ts';

/** A half-finished model converts too, as it can be saved in the window. Its faults are listed. */
export async function convert(input: string, output: string): Promise<number> {
  if (!isProjectPath(output) && extname(output).toLowerCase() !== '.json') {
    throw new InputError(`Cannot convert to "${output}": its name must end in .json or .bimoment.`);
  }
  const opened = await readInput(input, output);
  const contents = isProjectPath(output)
    ? (await import('../project/projectFile.ts')).encodeProject(opened)
    : writeModelJson(opened.model);
  writeAtomically(output, contents);
  for (const { message } of [...opened.warnings, ...findProblems(opened.model)]) printError(`Warning: ${message}`);
  return 0;
}
