/** Inheritance without the tables of secret names, and errors without the search of their messages. */
import type { Policy } from "../detect/policy.js";
import { derived } from "../print/masking/safe-defaults.js";
import type { Definition, Marked } from "../protocol/definition.js";
import { NO_RULE, type Hiding } from "../protocol/printing.js";
import { compose, lists, type Inheritance } from "../rules/compose.js";
import { withMessage, withoutHiddenValues } from "../rules/error-text.js";
import { spell, splitWords } from "../text/words.js";
import { isError } from "../values/kinds.js";

function matches(name: string, { secretNames = [], rules }: Partial<Policy>): boolean {
  const words = spell(splitWords(name));
  return rules?.(name) !== undefined || secretNames.some((pattern) => words.search(pattern) >= 0);
}

/** A base may come from a project with another policy. What only the subclass's hides is hidden whole. */
function widened(own: Partial<Policy> | undefined, wider: Policy): (name: string) => Hiding | undefined {
  return (name) => (matches(name, wider) && !matches(name, own ?? {}) ? derived : undefined);
}

const printMessage: Hiding = (printer, message, _rule, error) =>
  printer.show(typeof message === "string" ? withoutHiddenValues(error as Marked)(message) : message, NO_RULE);

export function inheritMinimal(inheritance: Inheritance = {}): NonNullable<Definition["inherit"]> {
  return (chain, sample) => {
    const linked = compose(chain, inheritance, { widened, paired: derived });
    return isError(sample) ? withMessage(linked, chain, (member) => lists(member, inheritance), printMessage) : linked;
  };
}
