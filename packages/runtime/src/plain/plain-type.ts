/** What a marked interface, type literal or schema compiles to. */
import { printObject } from "../print/object.js";
import { shapeIfMarked, type Shape } from "../print/shape.js";
import { DEFAULT_OPTIONS } from "../print/options.js";
import type { Definition, Member } from "../protocol/definition.js";
import { NO_RULE, type Nested, type Opener, type Options, type Rule } from "../protocol/printing.js";
import { describe } from "../protocol/symbols.js";
import { printRecord } from "../print/collections.js";
import { printUnmarkedInstance } from "../rules/declared.js";
import { overlay } from "../rules/overlay.js";
import { refining } from "../rules/refining.js";
import { remember } from "../values/remember.js";

export interface PlainDefinition extends Definition {
  /** It only holds marked types, so the safe defaults do not apply to it. */
  holder?: boolean;
  /** The rule for the keys that are not among its members. */
  rest?: Rule;
  copy?: DirectCopy;
}

/** Direct code that makes the masked copy for a JSON logger. */
export interface DirectCopy {
  /** Declines with `undefined` if a member is not of its declared type. */
  make(source: object, options: Options, members: readonly Member[]): Record<string, unknown> | undefined;
  /** The indexes of the members that `make` copies as they are, and leaves for the runtime to mask. */
  left: readonly number[];
}

export function hidesValue(rule: Rule | undefined): boolean {
  return rule?.hide !== undefined && !rule.hide.reveals;
}

/** A definition made ready for use. */
export class PlainType {
  readonly members: ReadonlyMap<string, Member>;
  readonly options: Options;
  /** A member prints under another name. */
  readonly renames: boolean;

  constructor(readonly definition: PlainDefinition) {
    this.members = new Map(definition.members.map((member) => [member.name, member]));
    this.options = { ...DEFAULT_OPTIONS, ...definition.options };
    this.renames = definition.members.some(({ display }) => display?.name !== undefined);
  }

  /**
   * Joins this type with the one that an object was protected with. Where both hide a member, that one's mask is used.
   */
  readonly under = remember((own: PlainType): PlainType => {
    const members = new Map(own.members);
    for (const [name, member] of this.members) if (!hidesValue(members.get(name))) members.set(name, member);
    const { title, options, rest = this.definition.rest } = own.definition;
    return new PlainType({ title, options, rest, members: [...members.values()] });
  });
}

/** Where a `Nested`, or the `describe` method of a protected object, keeps the type that it stands for. */
export const TYPE: unique symbol = Symbol("tostringer.plainType");

export interface Typed {
  [TYPE]?: () => PlainType;
}

/** Asks with `in` first, since a strict proxy, such as envalid's, throws when it is read for a key that it lacks. */
export function protectedType(value: object): PlainType | undefined {
  return describe in value ? (value[describe] as Typed | undefined)?.[TYPE]?.() : undefined;
}

function toNested(define: () => PlainDefinition): Nested & Typed {
  let known: PlainType | undefined;
  const type = (): PlainType => (known ??= new PlainType(define()));
  const overlaid = remember((shape: Shape) => overlay(shape, type().members));
  const joined = remember((own: PlainType): Rule => {
    const { definition } = type().under(own);
    return { nested: toNested(() => definition) };
  });
  const open: Opener = (printer, value, rule) => {
    const own = protectedType(value);
    if (own) return printRecord(printer, value, joined(own));
    const shape = describe in value ? shapeIfMarked(value) : undefined;
    if (shape) return printObject(printer, value, overlaid(shape));
    const names = [...type().members.keys()];
    const hidden = names.filter((name) => hidesValue(type().members.get(name)));
    const present = (): string[] => names.filter((name) => name in value);
    return printUnmarkedInstance(printer, value, names, hidden, () => printRecord(printer, value, rule, present()));
  };
  const entry = (key: string): Rule => type().members.get(key) ?? type().definition.rest ?? NO_RULE;
  const nested: Nested & Typed = { entry, open, [TYPE]: type };
  return refining(nested, overlaid);
}

/** The rules for the inside of a value. The definition is read late, since types may refer to each other. */
export const plainType: (define: () => PlainDefinition) => Nested = remember(toNested);

/** Generated code has a function for the rule of each printed value, and calls it only once. */
export const ruleOf: (define: () => Rule) => Rule = remember((define: () => Rule) => define());

export function typeIn(nested: Nested | undefined): PlainType | undefined {
  return (nested as Typed | undefined)?.[TYPE]?.();
}
