/** A list or an object is held as its JSON. */
export type StudyValue = string | number;

export interface StudyRow {
  /** Its place among all combinations, from 0. The last varied path changes fastest. */
  index: number;
  inputs: StudyValue[];
  /** One for each collected path; `null` where `error` says why there is none. */
  outputs: (StudyValue | null)[];
  error?: string;
  /** The error lies in the model or in a path, and not in an analysis. */
  isBadInput?: boolean;
  warnings?: string;
  /** Of all that the outputs depend on. Absent where solving again may give something else, as after a crash. */
  hash?: string;
}

export interface StudyResult {
  /** How many rows the finished study, or shard, has. */
  count: number;
  /** Those that are done, in order. */
  rows: StudyRow[];
}
