/**
 * TypeScript is structural, so what is declared as a marked class is often a plain copy of one. These rules only ever
 * take away from what such a value would show.
 */
import { ALL_STARS, ignored } from "../decide/actions.js";
import { hideDerived } from "../decide/derived.js";
import { pending } from "../decide/reading.js";
import { derived } from "../decide/safe-defaults.js";
import { printRecord } from "../print/collections.js";
import { printObject } from "../print/object.js";
import { reshape, shapeIfMarked, type Shape } from "../print/shape.js";
import { isMarked, type Member } from "../protocol/definition.js";
import { NO_RULE, type Nested, type Printer, type Rule } from "../protocol/printing.js";
import { className, isError, isPlain, ownText } from "../values/kinds.js";
import { remember } from "../values/remember.js";
import { join, refining, UNDECLARED_ENTRY, WITH_DECLARED_TYPE } from "./join.js";

/** An object type that is, or leads to, a marked class. A number is the index of another such type. */
export interface DeclaredType {
  shows?: readonly string[];
  hides?: readonly string[];
  omits?: readonly string[];
  /** Keys that are declared as promises, and so are not read. */
  awaits?: readonly string[];
  /** Keys whose values are of another of these types. A plain copy hides one that is also in `hides`. */
  opens?: readonly (readonly [key: string, type: number])[];
  /** What other keys hold. Without it they are left out, as an instance leaves out what its class does not declare. */
  rest?: number | "any";
  /** What it hides need not hold for an instance: it stands for several classes, or their rules were not found. */
  copiesOnly?: boolean;
  /** It has type arguments, of which an instance's own rules know nothing. */
  generic?: boolean;
}

const PENDING_ENTRY: Rule = { get: pending };
const HIDDEN_ENTRY: Rule = { hide: ALL_STARS };
const OMITTED_ENTRY: Rule = { hide: ignored() };

/**
 * Prints an instance of an unmarked class, such as an ORM's document, whose `toString` may show a value that must be
 * hidden. If that text lists the fields, `open` prints them instead. Returns `undefined` if the text is safe to print.
 */
export function printUnmarkedInstance<T>(
  printer: Printer<T>,
  value: object,
  keys: readonly string[],
  hidden: readonly string[],
  open: () => T,
): T | undefined {
  const text = isPlain(value) || isError(value) ? undefined : ownText(value);
  if (text === undefined) return undefined;
  // Typegoose copies a marked class's named methods to its documents, where they take the place of that text.
  if ("optionsToString" in value || keys.some((key) => key in value && text.includes(`${key}:`))) return open();
  return hidden.some((key) => key in value) ? printer.word(`[${className(value)}]`) : undefined;
}

/**
 * Adds the rules of the declared type to the members of a marked object. The object may be of another class than the
 * declared one, and a generic class has no rules for its type arguments.
 */
function narrow(
  members: readonly Member[],
  { hides = [], opens = [], copiesOnly, generic }: DeclaredType,
  ruleFor: (index: number) => Rule,
): readonly Member[] {
  const holds = new Map(generic ? opens.map(([key, index]) => [key, ruleFor(index).nested]) : []);
  const narrowed = members.map((member) => {
    const { name, hide, auto, format, nested } = member;
    const bare = !(hide || auto || format || nested);
    if (bare && hides.includes(name) && !copiesOnly) return { ...member, auto: derived };
    const held = holds.get(name);
    return held ? join(member, { name, nested: held }, WITH_DECLARED_TYPE) : member;
  });
  return narrowed.some((member, index) => member !== members[index]) ? narrowed : members;
}

function toNested(type: DeclaredType, ruleFor: (index: number) => Rule): Nested {
  const { shows = [], hides = [], omits = [], awaits = [], opens = [], rest } = type;
  const rules = new Map<string, Rule>([
    ...shows.map((key) => [key, NO_RULE] as const),
    ...opens.map(([key, index]) => [key, ruleFor(index)] as const),
    ...awaits.map((key) => [key, PENDING_ENTRY] as const),
    ...hides.map((key) => [key, HIDDEN_ENTRY] as const),
    ...omits.map((key) => [key, OMITTED_ENTRY] as const),
  ]);
  const other = rest === undefined ? UNDECLARED_ENTRY : rest === "any" ? NO_RULE : ruleFor(rest);
  const narrowed = remember((shape: Shape): Shape => {
    const members = narrow(shape.members, type, ruleFor);
    if (members === shape.members) return shape;
    const added = members.filter(({ auto }) => auto === derived).map(({ name }) => name);
    return reshape(shape, hideDerived(members, shape.chain, added));
  });
  const nested: Nested = {
    entry: (key) => rules.get(key) ?? other,
    addTo: (earlier) => alongside(earlier, nested),
    leaves: (members) => narrow(members, type, ruleFor) === members,
    open(printer, value, rule) {
      const shape = shapeIfMarked(value);
      if (shape) return printObject(printer, value, narrowed(shape));
      const keys = [...rules.keys()].filter((key) => key in value);
      return printUnmarkedInstance(printer, value, keys, [...hides, ...omits], () =>
        printRecord(printer, value, rule, keys),
      );
    },
  };
  return refining(nested, narrowed);
}

/** Past the types that were read, a plain object could hold anything. */
const UNREAD: Nested = {
  entry: () => HIDDEN_ENTRY,
  addTo: (earlier) => alongside(earlier, UNREAD),
  leaves: () => true,
  open: (printer, value) => (isMarked(value) || isPlain(value) ? undefined : printer.word(`[${className(value)}]`)),
};

/** The rules for each of some types, which may refer to each other. `null` is a type that was not read. */
export function declared(types: readonly (DeclaredType | null)[]): Nested[] {
  const rules = types.map((): Rule => ({}));
  return types.map((type, index) => (rules[index]!.nested = type ? toNested(type, (other) => rules[other]!) : UNREAD));
}

/** The rules of a declared type, added to those from `OutputProperties` or from a vaguer type. */
export function alongside(earlier: Nested, type: Nested): Nested {
  return WITH_DECLARED_TYPE.inside(earlier, type);
}
