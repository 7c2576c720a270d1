/** What every layout spells alike. */
import type { Title } from "../protocol/printing.js";
import { escapeBare, quote } from "../text/escape.js";

/** Adding would leave pieces for every result to copy one by one. */
function whole(...pieces: string[]): string {
  return pieces.join("");
}

export function toTitle(raw: string): Title {
  const text = escapeBare(raw);
  return { text, line: whole(text, "("), block: whole(" ", text, ":"), json: whole("{", quote(raw), ":") };
}

export function andMore(count: number): string {
  return `... and ${count} more`;
}

/** The key of the note that a limit leaves in a record. */
export const MORE_KEY = "...";
