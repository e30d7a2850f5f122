import * as z from 'zod';

export const reportSettingsSchema = z.strictObject({
  project: z.string().optional(),
  author: z.string().optional(),
  paper: z.enum(['A4', 'Letter']).optional(),
});
export type ReportSettings = z.output<typeof reportSettingsSchema>;
