/** What direct code asks of the members' values before it writes any. */
import { HIDDEN } from "../../text/hidden.js";
import { handleIfMade, holds, ignoreRejection } from "../promises.js";
import type { Context } from "./context.js";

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
