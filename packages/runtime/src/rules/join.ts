/** Applies two sets of rules for the inside of a value to one marked object. */
import { redacted } from "../decide/actions.js";
import { hideDerived } from "../decide/derived.js";
import { json } from "../layouts/json.js";
import { printObject } from "../print/object.js";
import { link, shapeIfMarked, type Shape } from "../print/shape.js";
import type { Definition, Member } from "../protocol/definition.js";
import { NO_RULE, type Hiding, type Nested, type Rule } from "../protocol/printing.js";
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
export function openByBoth(first: Nested, second: Nested, entry: (key: string) => Rule): Nested {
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

/** For rules that `layered` made, the class's own part of them. */
const ownParts = new WeakMap<Nested, Nested>();

export function ownPartOf({ nested }: Rule): Nested | undefined {
  return nested && ownParts.get(nested);
}

function layered(own: Nested, outside: Nested): Nested {
  const entry = (key: string): Rule => strictest(own.entry?.(key) ?? NO_RULE, outside.entry?.(key) ?? NO_RULE);
  const both = openByBoth(outside, own, entry);
  ownParts.set(both, own);
  return both;
}

/** A linked member has every field, and one that is unset says nothing. */
function setFields(rule: object): object {
  return Object.fromEntries(Object.entries(rule).filter(([, value]) => value !== undefined));
}

/** Two masks may keep different parts of a value, so the value is hidden whole unless both give the same text. */
function agreed(first: Hiding, second: Hiding): Hiding {
  if (first.unread || second.unread) return first.text === second.text ? first : redacted();
  return (printer, value, rule, owner) => {
    const printedBy = (hide: Hiding): string => printer.aside(json, (inner) => hide(inner, value, rule, owner));
    return printedBy(first) === printedBy(second) ? first(printer, value, rule, owner) : printer.string(HIDDEN);
  };
}

/** Rules from outside a class may hide more than its own do, but never less. */
export function strictest<Outside extends Partial<Member>>(own: Partial<Member>, outside: Outside): Outside {
  const added = outside.hide?.reveals ? undefined : outside.hide;
  const kept = own.hide?.reveals ? undefined : (own.hide ?? own.auto);
  const both = kept && added && (kept.omits ? kept : added.omits ? added : agreed(kept, added));
  const hide = both ?? added ?? own.hide;
  // The class's own formatter may be what hides the value, and an outside one would be handed it whole.
  const format = own.format ?? (kept ? undefined : outside.format);
  const nested = own.nested && outside.nested ? layered(own.nested, outside.nested) : (own.nested ?? outside.nested);
  return { ...outside, ...setFields(own), hide, format, nested, skip: own.skip || outside.skip };
}

/** A shape under further rules. With `type`, only that type's members print. */
export function overlay(shape: Shape, rules: ReadonlyMap<string, Rule>, type?: Definition): Shape {
  const own = new Map(shape.members.map((member) => [member.name, member]));
  const members = (type ?? shape).members.map((listed) => {
    const member = own.get(listed.name);
    const rule = rules.get(listed.name);
    return member && rule ? strictest(member, { ...rule, name: member.name }) : listed;
  });
  const hidden = [...rules].filter(([, { hide }]) => hide && !hide.reveals).map(([name]) => name);
  const { title } = type ?? shape.chain[0]!;
  const options = { ...type?.options, ...shape.ownOptions, autoMask: shape.options.autoMask };
  const overlaid = link([{ title, options, members: hideDerived(members, shape.chain, hidden) }]);
  return type ? overlaid : { ...overlaid, postprocess: shape.postprocess };
}
