/** Keeps a string, and the search for secrets in it, within a printer's limits. */
import { hideCredentials, hideCredentialsInHead } from "../detect/credentials.js";
import type { TextKind } from "../detect/finders/search.js";
import { andMore } from "../layouts/layout.js";
import type { Printer } from "../protocol/printing.js";
import { head } from "../text/code-points.js";
import { HIDDEN } from "../text/hidden.js";

/** The end of a string that has been cut already. */
const NOTE = /\.\.\. and \d{1,10} more$/;
const MAX_NOTE_LENGTH = 23;

function limitOf({ options, room }: Printer<unknown>): number {
  // A few characters always fit, so that `***` is never cut.
  return Math.min(options.maxStringLength, Math.max(room, 16));
}

function fits(text: string, limit: number): boolean {
  if (text.length <= limit || text === HIDDEN) return true;
  return text.length <= limit + MAX_NOTE_LENGTH && text.replace(NOTE, "").length <= limit;
}

export function truncate(printer: Printer<unknown>, text: string): string {
  const limit = limitOf(printer);
  if (fits(text, limit)) return text;
  const shown = head(text, limit);
  return shown + andMore(text.length - shown.length);
}

/**
 * Hides the secrets in a string, and cuts a long one. Cutting it later would be unsafe: hiding shortens the text,
 * which could bring a part that was never searched within the limit.
 */
export function scrub(printer: Printer<unknown>, text: string, textKind?: TextKind): string {
  const limit = limitOf(printer);
  if (fits(text, limit)) return hideCredentials(text, printer.options, textKind);
  const shown = hideCredentialsInHead(text, limit, printer.options, textKind);
  return head(shown, limit) + andMore(text.length - head(text, limit).length);
}
