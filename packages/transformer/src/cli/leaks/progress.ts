/** Tells a person who is waiting how far the search has come. It writes to standard error, which no program parses. */
const CLEAR_LINE = "\r\x1b[K";

/** A terminal rewrites one line. A build log keeps every line, so it gets few. */
const TIMES = { terminal: { first: 1000, every: 100 }, log: { first: 30_000, every: 15_000 } };

export class Progress {
  private readonly isTerminal = process.stderr.isTTY && process.env.TERM !== "dumb";
  private readonly times = TIMES[this.isTerminal ? "terminal" : "log"];
  private due = performance.now() + this.times.first;
  private project = "";

  /** Loading a program cannot be interrupted, so a terminal is told at once. */
  reading(project: string): void {
    this.project = project;
    if (this.isTerminal) this.write(`Reading ${project}`);
  }

  searching(done: number, total: number): void {
    if (performance.now() < this.due) return;
    this.due = performance.now() + this.times.every;
    this.write(`Searching ${this.project}: ${done} of ${total} files`);
  }

  clear(): void {
    if (this.isTerminal) this.write("");
  }

  private write(text: string): void {
    process.stderr.write(
      this.isTerminal ? CLEAR_LINE + text.slice(0, process.stderr.columns || undefined) : `${text}\n`,
    );
  }
}
