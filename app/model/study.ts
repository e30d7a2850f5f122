import * as z from 'zod';

/** Paths are dotted, into the model and into the results. `values` is `a,b,c` or `from:to:count`. */
export const studySchema = z.strictObject({
  vary: z.array(z.strictObject({ path: z.string(), values: z.string() })),
  collect: z.array(z.string()),
  plot: z
    .strictObject({
      /** The varied path along the horizontal axis; by default the one with the most values. */
      against: z.string().optional(),
      logX: z.boolean().optional(),
      logY: z.boolean().optional(),
    })
    .optional(),
});
export type Study = z.output<typeof studySchema>;
