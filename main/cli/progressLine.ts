function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A study's progress on standard error: one line that changes on a terminal, and a line now and then in a log. */
export class ProgressLine {
  private readonly isTerminal = Boolean(process.stderr.isTTY);
  private readonly startedAt = performance.now();
  private shownAt = this.startedAt;

  /** `solved` counts only the rows that this run had to solve, which tell its pace. */
  show(done: number, count: number, solved: number): void {
    const now = performance.now();
    const interval = this.isTerminal ? 100 : Math.max(2000, (now - this.startedAt) / 10);
    if (now - this.shownAt < interval || done === count) return;
    this.shownAt = now;
    const left =
      solved > 0 ? `, about ${duration((((now - this.startedAt) / 1000) * (count - done)) / solved)} left` : '';
    this.clear();
    process.stderr.write(`${done} of ${count} rows${left}${this.isTerminal ? '' : '\n'}`);
  }

  clear(): void {
    if (this.isTerminal) process.stderr.write('\r\x1b[K');
  }
}
