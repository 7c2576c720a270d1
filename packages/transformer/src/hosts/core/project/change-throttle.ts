/**
 * After looking for changed files, wait this many times as long as that took, so that it is a small share of a first
 * build.
 */
const TIME_SHARE = 50;

/**
 * Decides when a host that is handed one file at a time has to look for changes to all the others. Looking once for each
 * file would take quadratic time. A file that comes a second time means a rebuild, so then it always looks.
 */
export class ChangeThrottle {
  private readonly seen = new Set<string>();
  private due = 0;

  /** Runs `look` unless it ran a moment ago and this file is new. */
  before(fileName: string, look: () => void): void {
    const start = performance.now();
    const isNew = !this.seen.has(fileName);
    this.seen.add(fileName);
    if (isNew && start < this.due) return;
    look();
    const end = performance.now();
    this.due = end + Math.min((end - start) * TIME_SHARE, 1000);
  }
}
