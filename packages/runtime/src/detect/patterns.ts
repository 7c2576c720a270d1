/** Ways to build and run a pattern. Running one gives a position, so that a search allocates nothing. */

/** A pattern that matches what any entry of a table matches, between `before` and `after`. */
export function anyOf(table: readonly RegExp[], flags: string, before?: RegExp, after?: RegExp): RegExp {
  const entries = table.map((entry) => entry.source).join("|");
  return new RegExp(`${before?.source ?? ""}(?:${entries})${after?.source ?? ""}`, flags);
}

/** The group of whichever entry of a table matched. */
export function groupOf(match: RegExpMatchArray): string | undefined {
  return match.find((captured, index) => index > 0 && captured !== undefined);
}

/** Whether a sticky pattern matches at `start`, or a global one from there on. */
export function matchesAt(pattern: RegExp, text: string, start: number): boolean {
  pattern.lastIndex = start;
  return pattern.test(text);
}

/** The end of what a sticky pattern matches at `start`, or `start` if it does not match. */
export function skip(pattern: RegExp, text: string, start: number): number {
  return matchesAt(pattern, text, start) ? pattern.lastIndex : start;
}

/** The position of the next character that a global pattern matches, or the end of the text. */
export function next(pattern: RegExp, text: string, start: number): number {
  return matchesAt(pattern, text, start) ? pattern.lastIndex - 1 : text.length;
}

/** The group of a sticky pattern, if it matches at `start`. */
export function groupAt(pattern: RegExp, text: string, start: number): string | undefined {
  pattern.lastIndex = start;
  const match = pattern.exec(text);
  return match ? groupOf(match) : undefined;
}

/** For each ASCII code, 1 if its character matches and otherwise 0. */
export function asciiTable(characters: RegExp): Uint8Array {
  return new Uint8Array(128).map((_, code) => Number(characters.test(String.fromCharCode(code))));
}
