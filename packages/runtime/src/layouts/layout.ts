/** What every layout spells alike. */
import type { Title } from "../protocol/printing.js";
import { escapeBare, quote } from "../text/escape.js";

export function toTitle(text: string): Title {
  return { text: escapeBare(text), json: `${quote(text)}:` };
}

export function andMore(count: number): string {
  return `... and ${count} more`;
}

/** The key of the note that a limit leaves in a record. */
export const MORE_KEY = "...";
