/** The rules that the minimal runtime has in place of those that need the general path or the tables of secret names. */
import { ALL_STARS } from "../decide/actions.js";
import { derived } from "../decide/safe-defaults.js";
import type { Policy } from "../detect/policy.js";
import { shapeOf } from "../print/shape.js";
import { isMarked, type Definition } from "../protocol/definition.js";
import { NO_RULE, type Hiding, type NamedRule, type Nested, type Rule } from "../protocol/printing.js";
import { withMessage } from "../rules/errors.js";
import { hiddenTexts } from "../rules/hidden-values.js";
import { compose, lists, type Inheritance } from "../rules/inherit.js";
import { HIDDEN, hideOccurrences } from "../text/spans.js";
import { spell, splitWords } from "../text/words.js";
import { isError } from "../values/kinds.js";

const HIDDEN_ENTRY: Rule = { hide: ALL_STARS };

function showingOnly(allows: (members: readonly NamedRule[]) => boolean): Nested {
  return {
    entry: () => HIDDEN_ENTRY,
    leaves: allows,
    addTo: (earlier) => showingOnly((members) => allows(members) && earlier.leaves?.(members) === true),
    open: (printer, value) => (isMarked(value) && allows(shapeOf(value).members) ? undefined : printer.string(HIDDEN)),
  };
}

function hasRule({ hide, auto, format, skip }: NamedRule): boolean {
  return Boolean(hide ?? auto ?? format ?? skip);
}

/**
 * A plain object may be a copy of a marked one, and the minimal runtime has no rules for it. So this rule shows only a
 * marked object, and not one that would show a member that its declared type `conceals`. The type arguments of a
 * `generic` type are not known here, so its members must all be closed in the same way.
 */
export function closed(conceals: readonly string[] = [], generic = false): Nested {
  const isSafe = (member: NamedRule): boolean =>
    hasRule(member) || (!conceals.includes(member.name) && (!generic || Boolean(member.type ?? member.nested?.leaves)));
  return showingOnly((members) => members.every(isSafe));
}

/** Hides every object: for a member with `OutputProperties`, whose rules only the general path can apply. */
export function sealed(): Nested {
  return showingOnly(() => false);
}

function matches(name: string, { secretNames = [], rules }: Partial<Policy>): boolean {
  const words = spell(splitWords(name));
  return rules?.(name) !== undefined || secretNames.some((pattern) => words.search(pattern) >= 0);
}

/** A base may come from a project with another policy. What only the subclass's hides is hidden whole. */
function widened(own: Partial<Policy> | undefined, wider: Policy): (name: string) => Hiding | undefined {
  return (name) => (matches(name, wider) && !matches(name, own ?? {}) ? derived : undefined);
}

const printMessage: Hiding = (printer, message, _rule, error) =>
  printer.show(typeof message === "string" ? hideOccurrences(message, hiddenTexts(error!)) : message, NO_RULE);

export function inheritMinimal(inheritance: Inheritance = {}): NonNullable<Definition["inherit"]> {
  return (chain, sample) => {
    const linked = compose(chain, inheritance, { widened, paired: derived });
    return isError(sample) ? withMessage(linked, chain, (member) => lists(member, inheritance), printMessage) : linked;
  };
}
