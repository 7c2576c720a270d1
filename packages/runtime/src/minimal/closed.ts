/**
 * A class compiled for the minimal runtime has no rules for what is inside a plain object, which may be a copy of a
 * marked one. These keep the general path from showing what that class's own methods would hide.
 */
import { isMarked, shapeOf } from "../print/shape.js";
import type { Nested, NamedRule, Rule } from "../protocol/printing.js";
import { redacted } from "../rules/fixed.js";
import { HIDDEN } from "../text/hidden.js";

const HIDDEN_ENTRY: Rule = { hide: redacted() };

function showingOnly(allows: (members: readonly NamedRule[]) => boolean): Nested {
  return {
    entry: () => HIDDEN_ENTRY,
    leaves: allows,
    addTo: (earlier) => showingOnly((members) => allows(members) && earlier.leaves?.(members) === true),
    open: (printer, value) => (isMarked(value) && allows(shapeOf(value).members) ? undefined : printer.string(HIDDEN)),
  };
}

function hides({ hide, auto, format, skip }: NamedRule): boolean {
  return Boolean(hide ?? auto ?? format ?? skip);
}

/**
 * Shows a marked object, unless it would show a member that its declared type `conceals`. The type arguments of a
 * `generic` type are not known here, so its members must all be closed in the same way.
 */
export function closed(conceals: readonly string[] = [], generic = false): Nested {
  const isSafe = (member: NamedRule): boolean =>
    hides(member) || (!conceals.includes(member.name) && (!generic || Boolean(member.type ?? member.nested?.leaves)));
  return showingOnly((members) => members.every(isSafe));
}

/** Hides every object: for a member with `OutputProperties`, whose rules only the general path can apply. */
export function sealed(): Nested {
  return showingOnly(() => false);
}
