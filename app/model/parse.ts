import { errorAt, InputError } from '../problem.ts';
import { modelSchema, type Model } from './model.ts';

/** Checks the shape of untrusted data, and throws an `InputError` that names each fault. */
export function parseModel(data: unknown): Model {
  const parsed = modelSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.map((issue) => errorAt(issue.path.map(String), issue.message)));
}
