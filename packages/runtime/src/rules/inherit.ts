import { widened } from "../print/masking/added-masks.js";
import { paired } from "../print/masking/safe-defaults.js";
import type { Definition, Linked } from "../protocol/definition.js";
import { isError } from "../values/kinds.js";
import { compose, lists, withMemberTypes, type MemberTypes, type Inheritance } from "./compose.js";
import { asError } from "./errors.js";

/** Composes a class with its bases as they are at run time, so that a base's new mask holds without a rebuild. */
export function inherit(inheritance: Inheritance = {}): NonNullable<Definition["inherit"]> {
  return (chain, sample) => {
    const linked = compose(chain, inheritance, { widened, paired });
    return isError(sample) ? asError(linked, chain, (member) => lists(member, inheritance)) : linked;
  };
}

/** The definition of a subclass that has no markers, and so prints as `parent` does, but that has type arguments. */
export function specialised(
  parent: Definition | undefined,
  own: Pick<Definition, "build" | "code"> & { holds: MemberTypes },
): Definition {
  return {
    ...{ title: parent?.title, layout: parent?.layout, toStringLayout: parent?.toStringLayout },
    build: own.build,
    code: own.code,
    members: [],
    inherit([, ...bases], sample) {
      const base: Linked = bases[0]?.inherit?.(bases, sample) ?? bases[0] ?? { members: [] };
      return { members: withMemberTypes(base.members, own.holds), options: base.options, dress: base.dress };
    },
  };
}
