/**
 * After a look for changed files, the next waits this many times as long as that took: for a file that is new to this
 * build, and for one that comes again.
 */
const WAIT = { first: 50, again: 4 };
const MAX_WAIT_MS = 1000;

/**
 * Decides when a host that is handed one file at a time looks for changes to all the others. To look for each file would
 * take quadratic time. A file that comes again probably starts a rebuild, in which the others then count as new.
 */
export class ChangeClock {
  private readonly seen = new Set<string>();
  private tick = 0;
  private lookedAt = -Infinity;
  private cost = 0;
  private isTold = false;

  visit(fileName: string): void {
    const wait = Math.min(this.cost * WAIT[this.seen.has(fileName) ? "again" : "first"], MAX_WAIT_MS);
    if (!this.isTold && performance.now() >= this.lookedAt + wait) this.advance();
    this.seen.add(fileName);
  }

  /** For a host that knows that something has changed. */
  advance(): void {
    this.tick++;
    this.cost = 0;
    this.seen.clear();
  }

  /** For a host that says when each of its builds starts, so that nothing need be guessed. */
  startBuild(): void {
    this.isTold = true;
    this.advance();
  }

  /** Gives a function that runs `look` at most once until it is time to look again. */
  throttled<Result>(look: () => Result): () => Result {
    let known: { tick: number; result: Result } | undefined;
    return () => {
      if (known?.tick === this.tick) return known.result;
      const start = performance.now();
      known = { tick: this.tick, result: look() };
      this.lookedAt = performance.now();
      this.cost += this.lookedAt - start;
      return known.result;
    };
  }
}
