import * as z from 'zod';

/** Paths are dotted, into the model and into the results. `values` is `a,b,c` or `from:to:count`. */
export const studySchema = z.strictObject({
  vary: z.array(z.strictObject({ path: z.string(), values: z.string() })),
  collect: z.array(z.string()),
});
export type Study = z.output<typeof studySchema>;
