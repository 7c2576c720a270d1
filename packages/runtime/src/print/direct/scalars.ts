/** What direct code calls to check a member, and to mask a string that needs no search. */
import { handleIfMade, holds, ignoreRejection } from "../../decide/reading.js";
import { keepEnds } from "../../masks/ends.js";
import { escapeQuoted } from "../../text/escape.js";
import { HIDDEN } from "../../text/spans.js";
import { within, type Context } from "./context.js";

export function isText(value: unknown, context: Context): value is string {
  return typeof value === "string" && value.length <= context.maxString;
}

/** What direct code returns when a guard fails. A getter may have made a promise for it, which no one else will handle. */
export function decline(owner: object, read: Record<string, unknown>): undefined {
  for (const [name, value] of Object.entries(read)) handleIfMade(owner, name, value);
  return undefined;
}

/** What code for the minimal runtime calls when a member fails its guard. The value is hidden, and printing goes on. */
export function mismatch(owner: object, name: string, value: unknown): string {
  if (value instanceof Promise && !holds(owner, name, value)) ignoreRejection(value);
  return HIDDEN;
}

/** A string with stars between its ends. */
export function ends(value: string, prefixLen: number, suffixLen: number): string {
  const shown = keepEnds(value, prefixLen, suffixLen);
  // The result is in pieces, and reading it would copy them, so the value is what is checked.
  return escapeQuoted(value) === value ? shown : escapeQuoted(shown);
}

/** A string under the mask of the member at `index`. */
export function mask(value: string, context: Context, index: number): string {
  return escapeQuoted(within(context.members[index]!.hide!.mask!(value, context.options)!, context.maxString));
}
