/** Hidden texts that other strings repeat: a failed command is in its error's message, and that message is anywhere. */
export class Quotes {
  /** The longest stands first, since it may hold another. */
  private readonly known: [quote: string, shown: string][] = [];

  get count(): number {
    return this.known.length;
  }

  add(quote: string, shown: string): void {
    if (quote === shown || this.known.some(([each]) => each === quote)) return;
    this.known.push([quote, shown]);
    this.known.sort(([first], [second]) => second.length - first.length);
  }

  hideIn(text: string): string {
    if (this.known.length === 0) return text;
    return this.known.reduce((rest, [quote, shown]) => rest.replaceAll(quote, () => shown), text);
  }
}
