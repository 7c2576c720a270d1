/**
 * The contract between generated code and the runtime. Compiled output outlives the runtime it was built with, so
 * nothing here may be removed or change its meaning; an incompatible protocol needs a new symbol.
 */
import type { Mask, Policy } from "../detect/policy.js";
import type { Printer } from "../print/printer.js";

/** The key of the method that returns a marked class's {@link Definition}. */
export const describe: unique symbol = Symbol.for("tostringer.v1");

/** The key under which Node looks for a custom inspector. */
export const inspectHook: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export interface Marked {
  [describe](): Definition;
}

/** Prints a value in place of the ordinary rendering. */
export interface Hiding {
  <T>(printer: Printer<T>, value: unknown, rule: Rule, owner?: object): T;
  /** The result does not depend on the value, so the member is not read. */
  unread?: boolean;
  /** The member is left out. */
  omits?: boolean;
  /** The value is shown, with the safe defaults off. */
  reveals?: boolean;
  /** What becomes of a string. */
  mask?: Mask;
}

/** How to print one value. */
export interface Rule {
  /** From a marker. */
  hide?: Hiding;
  /** From the safe defaults or a project rule; gives way to `hide`, even an inherited one. */
  auto?: Hiding;
  /** Replaces the whole value before it is masked. */
  format?: (value: unknown) => unknown;
  /** Gives the text of each number or date in the value. */
  pattern?: (value: unknown) => string | undefined;
  /** Enum member names, by value. */
  names?: ReadonlyMap<unknown, string>;
  /** Strings print without quotes. */
  bare?: boolean;
  /** Left out when `undefined`. */
  optional?: boolean;
  display?: Display;
  nested?: Nested;
  get?: (owner: object) => unknown;
}

export interface Display {
  name?: string;
  noKey?: boolean;
  when?: (value: unknown, owner: object) => unknown;
  print<T>(printer: Printer<T>, render: <U>(printer: Printer<U>) => U): T;
}

/** What is known about the inside of a value. Lists pass it on to their items. */
export interface Nested {
  /** The rule for the value under a key of a map or plain object. */
  entry?(key: string): Rule;
  /** Prints an object, or declines with `undefined`. */
  open?<T>(printer: Printer<T>, value: object, rule: Rule): T | undefined;
}

export interface Member extends Rule {
  name: string;
  /** The printed name, where it differs. */
  label?: string;
  /** Not listed, but there for a title or a subclass to name. */
  skip?: boolean;
  /** Declared by a base class that had no markers at compile time. */
  borrowed?: boolean;
}

/** Settings that apply while an object and the plain data inside it print. */
export interface Options extends Policy {
  indent: string;
  separator: string;
  nullAs?: string;
  decimals?: number;
  maxDepth: number;
  maxItems: number;
  maxStringLength: number;
  maxLength: number;
  /** Restyles the keys of plain data. */
  rename?: (key: string) => string;
  /** Gets the first say on every object that is not marked, or declines with `undefined`. */
  foreign?: <T>(printer: Printer<T>, value: object, rule: Rule) => T | undefined;
}

/** What straight-line code may call. What it gets back is ready for the layout. */
export interface Folder {
  readonly layoutName: string;
  isNumber(value: unknown): boolean;
  text(value: string): string;
  plain(value: string): string;
  mask(value: string, member: Member): string;
  /** A value that has no rule. */
  value(value: unknown): unknown;
  member(owner: object, member: Member): unknown;
}

/**
 * A class's own members as straight-line code: text, or an object for the `data` layout. Gives `undefined` when a
 * value is not of its declared type.
 */
export type Fold = (owner: object, folder: Folder, members: readonly Member[]) => unknown;

/** A definition's members once its base classes have had their say. */
export interface Linked {
  members: readonly Member[];
  options?: Partial<Options>;
  /** Straight-line code that together prints every member, or nothing if there is none. */
  parts?: readonly { fold: Fold; members: readonly Member[] }[];
}

/** The title of an object, from its members. */
export type TitleTemplate = (printer: Printer<unknown>, owner: object, members: readonly Member[]) => string;

/** Everything that a class or type says about itself. */
export interface Definition {
  /** A digest of the rules, which `tostringer check` looks for in compiled output. */
  build?: string;
  title?: string | TitleTemplate;
  /** The layout of `optionsToString`, if not `block`. */
  layout?: string;
  options?: Partial<Options>;
  members: readonly Member[];
  /** Names, printed or not, that a getter must not read. */
  hidden?: readonly string[];
  /** Each getter and method, then the names that it reads from `this`; `*` is all of them. */
  uses?: readonly (readonly string[])[];
  /** Present on a class that extends another. The chain starts with this definition. */
  inherit?: (chain: readonly Definition[]) => Linked;
  fold?: Fold;
}
