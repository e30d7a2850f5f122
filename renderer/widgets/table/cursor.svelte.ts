export type Position = [row: number, column: number];

const clamp = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

/** A table's active cell, and the block between it and the anchor. */
export class Cursor {
  #at = $state.raw<Position>([0, 0]);
  #anchor = $state.raw<Position>([0, 0]);
  readonly #size: () => Position;

  constructor(size: () => Position) {
    this.#size = size;
  }

  get at(): Position {
    return this.#within(this.#at);
  }

  /** Inclusive. */
  get block(): { top: number; bottom: number; left: number; right: number } {
    const [a, b] = [this.at, this.#within(this.#anchor)];
    const [top, bottom] = [Math.min(a[0], b[0]), Math.max(a[0], b[0])];
    return { top, bottom, left: Math.min(a[1], b[1]), right: Math.max(a[1], b[1]) };
  }

  move(to: Position, extend = false): void {
    this.#at = this.#within(to);
    if (!extend) this.#anchor = this.#at;
  }

  /** Where a key leads, if it is one that moves. */
  destination({ key, ctrlKey, metaKey }: KeyboardEvent, page: number): Position | undefined {
    const [row, column] = this.at;
    const far = ctrlKey || metaKey;
    const step = far ? Infinity : 1;
    const moves: Record<string, Position> = {
      ArrowUp: [row - step, column],
      ArrowDown: [row + step, column],
      ArrowLeft: [row, column - step],
      ArrowRight: [row, column + step],
      PageUp: [row - page, column],
      PageDown: [row + page, column],
      Home: [far ? 0 : row, 0],
      End: [far ? Infinity : row, Infinity],
    };
    return moves[key];
  }

  #within([row, column]: Position): Position {
    const [rows, columns] = this.#size();
    return [clamp(row, rows), clamp(column, columns)];
  }
}
