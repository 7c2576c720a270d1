/** What every layout spells alike. */
import type { Title } from "../protocol/printing.js";
import { escapeBare, quote } from "../text/escape.js";

/**
 * Joins pieces into one flat string. With `+`, V8 would keep a rope, which every result that holds it would copy piece
 * by piece.
 */
export function flatJoin(...pieces: string[]): string {
  return pieces.join("");
}

export function toTitle(raw: string): Title {
  const text = escapeBare(raw);
  return { text, line: flatJoin(text, "("), block: flatJoin(" ", text, ":"), json: flatJoin("{", quote(raw), ":") };
}

export function andMore(count: number): string {
  return `... and ${count} more`;
}

/** The key of the note that a limit leaves in a record. */
export const MORE_KEY = "...";

/** The one row of a block whose object prints no member. */
export const NO_MEMBERS = "No properties to display";
