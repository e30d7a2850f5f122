import * as z from 'zod';

/** The relative error that an analysis refines to. */
export const tolerance = z.number().min(1e-10).max(0.1).optional();
export const DEFAULT_TOLERANCE = 1e-4;

export const modeCount = z.int().min(1).max(5000).optional();
