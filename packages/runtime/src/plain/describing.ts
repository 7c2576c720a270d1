/** Gives a plain object a `describe` method, so that it prints as an instance of a marked class does. */
import { isPairValue } from "../detect/names/pairs.js";
import { keyRules } from "../print/masking/key-rules.js";
import { paired } from "../print/masking/safe-defaults.js";
import type { Definition, Member } from "../protocol/definition.js";
import { remember } from "../values/remember.js";
import { TYPE, type PlainType, type Typed } from "./plain-type.js";

type Describe = (() => Definition) & Typed;

/** So many lists of keys are remembered for each type, besides the one that it declares. */
const MAX_VARIANTS = 32;

/** Whether the declared members, and so their direct code, print just these keys in just this order. */
export function fitsDeclaration(members: readonly Member[], keys: readonly string[]): boolean {
  let at = 0;
  for (const { name, skip, optional, hide } of members) {
    if (skip) continue;
    if (name === keys[at]) at++;
    else if (!hide?.omits && (!optional || hide?.unread)) return false;
  }
  return at === keys.length;
}

/** Types are open, so an object may have other keys, or the same in another order. */
function variantOf({ definition, members, options }: PlainType, keys: readonly string[]): Definition {
  const memberFor = (name: string): Member => {
    const declared = members.get(name);
    if (declared) return { ...declared, skip: false };
    const { shown, hiding } = keyRules(options)(name);
    // What hides the value of a pair depends on the object, and this member serves many.
    const auto = hiding({}) ?? (isPairValue(name) ? paired : undefined);
    return { ...definition.rest, name, label: shown, auto, optional: true };
  };
  return { ...definition, members: keys.map(memberFor), code: undefined };
}

function describer(type: PlainType): (owner: object) => Describe {
  const method = (definition: Definition): Describe => Object.assign(() => definition, { [TYPE]: () => type });
  const asDeclared = method(type.definition);
  const variants = new Map<string, Describe>();
  return (owner) => {
    const keys = Object.keys(owner);
    if (fitsDeclaration(type.definition.members, keys)) return asDeclared;
    const signature = JSON.stringify(keys);
    if (!variants.has(signature)) {
      if (variants.size >= MAX_VARIANTS) variants.clear();
      variants.set(signature, method(variantOf(type, keys)));
    }
    return variants.get(signature)!;
  };
}

/** Gives the `describe` method for an object of a type, by the keys that the object has now. */
export const describerFor = remember(describer);
