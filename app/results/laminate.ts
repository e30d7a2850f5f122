export interface LaminateResult {
  thickness: number;
  A: number[][];
  B: number[][];
  D: number[][];
  H: number[][];
}
