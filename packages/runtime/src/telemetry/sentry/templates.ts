/** Sentry keeps a message, and beside it the template and the values that it was made from. */
import { maskArgumentList } from "../../loggers/copy/messages/argument-lists.js";
import type { Redactor } from "../../loggers/copy/redactor.js";
import { isMarked } from "../../print/shape.js";
import { hiddenTexts } from "../../rules/hidden-values.js";
import { HIDDEN } from "../../text/hidden.js";
import { isObject } from "../../values/kinds.js";

/** The start of the name of each attribute that holds a template's value. */
export const PARAMETER = "sentry.message.parameter.";

/** Masks the arguments of a call, and has the redactor take each hidden one out of the message too. */
export function maskCall(redactor: Redactor, given: readonly unknown[]): unknown[] {
  const masked = maskArgumentList(redactor, given, (value) => redactor.forCallback.field("", value));
  // A secret that is part template and part value leaves no list of values.
  const isAligned = masked.length === given.length;
  const values = given.map((_, at) => (isAligned || at === 0 ? masked[at] : HIDDEN));
  for (const [at, value] of given.entries()) {
    if (isMarked(value)) hiddenTexts(value).forEach((text) => redactor.noteSecret(text));
    else if (values[at] === HIDDEN && !isObject(value)) redactor.noteSecret(String(value));
  }
  return values;
}

/** The console's integration writes `{}` for each value. */
export function maskParameters(redactor: Redactor, template: unknown, values: readonly unknown[]): unknown[] {
  return maskCall(redactor, [String(template).replaceAll("{}", "%s"), ...values]).slice(1);
}
