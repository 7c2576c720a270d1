/** The one place where two sets of rules for the same value meet. */
import { ALL_STARS, hidesValue, hidingOf, ignored, ruleUnder } from "../decide/actions.js";
import { hideDerived } from "../decide/derived.js";
import { json } from "../layouts/json.js";
import { printObject } from "../print/object.js";
import { link, shapeIfMarked, type Shape } from "../print/shape.js";
import type { Definition, Member } from "../protocol/definition.js";
import type { Hiding, Nested, PrintHidden, Rule } from "../protocol/printing.js";
import { HIDDEN } from "../text/spans.js";
import { remember } from "../values/remember.js";

type Refine = (shape: Shape) => Shape;

/** Kept outside the rules, because they may be read by another copy of the runtime, which has its own shapes. */
const refiners = new WeakMap<Nested, Refine>();

/** Notes that `nested` prints a marked object by the shape that `refine` gives. */
export function refining(nested: Nested, refine: Refine): Nested {
  refiners.set(nested, refine);
  return nested;
}

/** `first` chooses how an unmarked object opens. */
function openByBoth(first: Nested, second: Nested, entry: (key: string) => Rule): Nested {
  const [outer, inner] = [refiners.get(first), refiners.get(second)];
  const refine = outer && inner && remember((shape: Shape) => outer(inner(shape)));
  const nested: Nested = {
    entry,
    leaves: first.leaves && second.leaves && ((members) => first.leaves!(members) && second.leaves!(members)),
    open(printer, value, rule) {
      const shape = shapeIfMarked(value);
      if (shape && refine) return printObject(printer, value, refine(shape));
      return first.open?.(printer, value, rule) ?? second.open?.(printer, value, rule);
    },
  };
  return refine ? refining(nested, refine) : nested;
}

/** How two rules are joined where both have a say. In all that this leaves open, the first one holds. */
export interface Joining {
  hide(first: Rule, second: Rule): Hiding | undefined;
  inside(first: Nested, second: Nested): Nested;
  /** The second rule's formatter applies even to a value that the first one hides. */
  formatsHidden?: boolean;
}

/** A linked member has every field, and one that is unset says nothing. */
function setFields(rule: object): object {
  return Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined));
}

export function join<Second extends Partial<Member>>(first: Partial<Member>, second: Second, how: Joining): Second {
  return {
    ...second,
    ...setFields(first),
    hide: how.hide(first, second),
    // A formatter is handed the value whole, and could move a part of it to where a mask lets it show.
    format: first.format ?? (how.formatsHidden || !hidingOf(first) ? second.format : undefined),
    nested: first.nested && second.nested ? how.inside(first.nested, second.nested) : (first.nested ?? second.nested),
    skip: first.skip || second.skip,
  };
}

/** Members of the same name are joined, and the others are kept. */
export function joinMembers(first: readonly Member[], second: readonly Member[], how: Joining): Member[] {
  const byName = new Map(first.map((member) => [member.name, member]));
  for (const member of second) {
    const known = byName.get(member.name);
    byName.set(member.name, known ? join(known, member, how) : member);
  }
  return [...byName.values()];
}

/** A subclass's member, then its base's. What the subclass says takes the place of what the base said. */
export const AS_SUBCLASS: Joining = {
  hide: (own, base) => own.hide ?? base.hide,
  inside: (own, base) => own.addTo?.(base) ?? own,
  formatsHidden: true,
};

/** Two masks may keep different parts of a value, so the value is hidden whole unless both give the same text. */
function agreed(first: Hiding, second: Hiding): Hiding {
  if (first.omits || second.omits) return first.omits ? first : second;
  if (first.unread || second.unread) return first.text === second.text ? first : ALL_STARS;
  const print: PrintHidden = (printer, value, rule, owner) => {
    const printedBy = (hide: Hiding): string => printer.aside(json, (inner) => hide(inner, value, rule, owner));
    return printedBy(first) === printedBy(second) ? first(printer, value, rule, owner) : printer.string(HIDDEN);
  };
  return print;
}

/** For rules that were joined with those from outside a class, the class's own part of them. */
const ownParts = new WeakMap<Nested, Nested>();

export function ownPartOf({ nested }: Rule): Nested | undefined {
  return nested && ownParts.get(nested);
}

/** A class's own rule, then one from a printer or from `OutputProperties`, which may hide more but never less. */
export const FROM_OUTSIDE: Joining = {
  hide(own, outside) {
    if (!hidesValue(outside)) return own.hide;
    const kept = hidingOf(own);
    return kept ? agreed(kept, outside.hide!) : outside.hide;
  },
  inside(own, outside) {
    const entry = (key: string): Rule => join(ruleUnder(key, own), ruleUnder(key, outside), FROM_OUTSIDE);
    const both = openByBoth(outside, own, entry);
    ownParts.set(both, own);
    return both;
  },
};

/** Left out only because a declared type does not know it. A more exact type may. */
export const UNDECLARED_ENTRY: Rule = { hide: ignored() };

/** Any rule, then that of the value's declared type, which hides what the first one does not. */
export const WITH_DECLARED_TYPE: Joining = {
  hide: (own, declared) => (hidesValue(own) ? own.hide : (declared.hide ?? own.hide)),
  inside: (own, declared) =>
    openByBoth(own, declared, (key) => {
      const [earlier, added] = [ruleUnder(key, own), ruleUnder(key, declared)];
      return earlier === UNDECLARED_ENTRY ? added : join(earlier, added, WITH_DECLARED_TYPE);
    }),
};

/** The members of two classes of which a mapped type is made. Neither outranks the other. */
export const AS_EQUALS: Joining = {
  hide(first, second) {
    if (!hidingOf(second)) return first.hide;
    if (!hidingOf(first)) return second.hide;
    return first.hide?.omits || second.hide?.omits ? ignored() : ALL_STARS;
  },
  inside: FROM_OUTSIDE.inside,
};

/** The rule that `protect` gave an object, then that of its type where it is logged. What it holds is protected too. */
export const AS_PROTECTED: Joining = {
  hide: (own, stated) => (hidesValue(own) ? own : stated).hide,
  inside: (_own, stated) => stated,
};

/** A shape under further rules. With `type`, only that type's members print. */
export function overlay(shape: Shape, rules: ReadonlyMap<string, Rule>, type?: Definition): Shape {
  const own = new Map(shape.members.map((member) => [member.name, member]));
  const members = (type ?? shape).members.map((listed) => {
    const member = own.get(listed.name);
    const rule = rules.get(listed.name);
    return member && rule ? join(member, { ...rule, name: member.name }, FROM_OUTSIDE) : listed;
  });
  const hidden = [...rules].filter(([, rule]) => hidesValue(rule)).map(([name]) => name);
  const { title } = type ?? shape.chain[0]!;
  const options = { ...type?.options, ...shape.ownOptions, autoMask: shape.options.autoMask };
  const overlaid = link([{ title, options, members: hideDerived(members, shape.chain, hidden) }]);
  return type ? overlaid : { ...overlaid, postprocess: shape.postprocess };
}
