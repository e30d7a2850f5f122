import { errorAt, InputError } from '../../app/problem.ts';
import type { LaminateResult } from '../../app/results/laminate.ts';
import type { Answer, Context } from '../context.ts';

export function solveLaminate(name: string, context: Context): Answer<LaminateResult> {
  throw new InputError(errorAt(context.path, `laminate ${name} cannot be solved yet`));
}
