import { errorAt, InputError } from '../problem.ts';
import { MODEL_FORMAT, modelSchema, type Model } from './model.ts';
import { parseExplained } from './shapeFaults.ts';

/** Checks the shape of untrusted data, and throws an `InputError` that names each fault. */
export function parseModel(data: unknown): Model {
  if (typeof data !== 'object' || data === null || Array.isArray(data)) return parseExplained(modelSchema, data);
  if ('format' in data && typeof data.format === 'number' && data.format > MODEL_FORMAT) {
    const cause = `the model is in format ${data.format}, from a newer release; this one reads format ${MODEL_FORMAT}`;
    throw new InputError(errorAt(['format'], cause));
  }
  // `$schema` tells an editor where the JSON Schema is, and is no part of the model.
  return parseExplained(modelSchema, Object.fromEntries(Object.entries(data).filter(([key]) => key !== '$schema')));
}
