import type { Named } from '../model/named.ts';
import type { Units } from '../model/quantities.ts';
import type { LaminateResult } from './laminate.ts';
import type { SectionResult } from './section.ts';

/** The public results object. An analysis's result has the shape that goes with its type. */
export interface Results {
  format: 1;
  units: Units;
  sections: Named<SectionResult>;
  laminates: Named<LaminateResult>;
  analyses: Named<unknown>;
  warnings: string[];
}
