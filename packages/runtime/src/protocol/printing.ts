/**
 * The interfaces between rules and the walk that applies them. Either side may come from another copy of the runtime,
 * even from another release, so no name here can change.
 */
import type { Mask, Policy } from "../detect/policy.js";
import type { EnumNames } from "../formats/scalar-text.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** How to print one value. */
export interface Rule {
  /** The masking that a marker asks for. */
  hide?: Hiding;
  /** The masking that the safe defaults or a project rule ask for. `hide` overrides it, even if `hide` is inherited. */
  auto?: Hiding;
  /** Replaces the whole value before it is masked. */
  format?: (value: unknown) => unknown;
  /** Gives the text of each number or date in the value. */
  pattern?: (value: unknown) => string | undefined;
  /** Enum member names, by value. */
  names?: EnumNames;
  /** Strings print without quotes. */
  bare?: boolean;
  /** Left out when `undefined`. */
  optional?: boolean;
  display?: Display;
  nested?: Nested;
  get?: (owner: object) => unknown;
  /** For the minimal runtime: what `typeof` may say of the value and its items, as in `"object string null"`. */
  type?: string;
}

export interface NamedRule extends Rule {
  name: string;
  /** Not listed, but there for a title or a subclass to name. */
  skip?: boolean;
}

export const NO_RULE: Rule = {};

/** What becomes of a value that has a marker, a secret name or a project rule. */
export type Action =
  /** The member is left out. */
  | { op: "omit" }
  /** The value is shown, with the safe defaults off. */
  | { op: "reveal" }
  /** Only its length is shown. */
  | { op: "length" }
  /** A text is shown, whatever the value. */
  | { op: "text"; text: string }
  | { op: "mask"; mask: Mask }
  /** It depends on the value. Where `choose` gives nothing, the value is shown. */
  | { op: "choose"; choose: Choice };

export type Choice = (value: unknown, policy: Policy, rule: Rule, owner: object | undefined) => Hiding | undefined;

export type PrintHidden = <T>(printer: Printer<T>, value: unknown, rule: Rule, owner?: object) => T;

/**
 * An action that can also print itself, which is how an earlier release of the runtime applies it. The hidings of such
 * a release have no `op`, so to print them is the only way to learn what they give.
 */
export type Hiding = PrintHidden & HidingFlags & (Action | { op?: undefined });

/** What every release knows of a hiding without printing it. */
export interface HidingFlags {
  /** The result does not depend on the value, so the member is not read. */
  unread?: boolean;
  omits?: boolean;
  reveals?: boolean;
  mask?: Mask;
  text?: string;
}

export interface Display {
  name?: string;
  noKey?: boolean;
  when?: (value: unknown, owner: object) => unknown;
  print<T>(printer: Printer<T>, render: <U>(printer: Printer<U>) => U): T;
}

/** The rules for the values inside an object. A list passes them on to its items. */
export interface Nested {
  /** The rule for the value under a key of a map or plain object. */
  entry?(key: string): Rule;
  /** Prints an object, or declines with `undefined`. */
  open?: Opener;
  /** Whether `open` would print a marked object with these members just as it prints anyway. */
  leaves?(members: readonly NamedRule[]): boolean;
  /** Joins the rules of a declared type with those that a member has already. It only adds, and never replaces. */
  addTo?(earlier: Nested): Nested;
}

export type Opener = <T>(printer: Printer<T>, value: object, rule: Rule) => T | undefined;

/** Settings that apply while an object and the plain data inside it print. */
export interface Options extends Policy {
  indent: string;
  separator: string;
  memberSeparator: string;
  itemSeparator: string;
  nullAs?: string;
  decimals?: number;
  maxDepth: number;
  maxItems: number;
  maxStringLength: number;
  maxLength: number;
  /** Restyles the keys of plain data. */
  rename?: (key: string) => string;
  /** Tried first on every object that is not marked. */
  foreign?: Opener;
  /** Takes the place of `foreign` inside a marked object, where only what a caller has asked for applies. */
  foreignInMarked?: Opener;
  /** Tried first on every marked object. It is set when a caller has a formatter for a marked class. */
  forMarked?: Opener;
  /** The settings that a caller has asked for, in place of a class's own. */
  asked?: (own: Partial<Options>) => Partial<Options>;
}

/** The state of one walk over a value. All recursion goes through it. */
export interface Printer<T> {
  readonly layout: Layout<T>;
  readonly layoutName: string;
  /** The options of the outermost value. */
  readonly root: Options;
  options: Options;
  /** Direct code may print the objects that this walk meets. */
  allowsDirect?: boolean;
  /** Direct code has printed one, so `room` is no longer exact, and may be too low. */
  usedDirect?: boolean;
  /** How many more characters may be printed. */
  room: number;
  /** How many more levels may be opened. */
  levels: number;
  /** How many are open. */
  readonly depth: number;
  outermost: boolean;
  /** The outermost object's title, for a layout that prints it last. */
  title: Title | undefined;

  /** Reads and prints one member, entry or item. It never throws, and gives `undefined` for one that is left out. */
  slot(owner: object, key: string | number, rule: Rule, hide?: Hiding): T | undefined;
  /** Prints a value that nothing hides. */
  show(value: unknown, rule: Rule): T;
  /** Prints a list, with `hide` on each of its items. */
  items(list: Iterable<unknown>, count: number, rule: Rule, hide: Hiding): T;

  /** Hides the credentials in a string. */
  scrub(text: string): string;
  truncate(text: string): string;
  /** A string that is safe to show. */
  string(text: string, bare?: boolean): T;
  /** Prints a text without quotes. Layouts that programs read write `json` instead. */
  word(text: string, json?: Json): T;

  /** Runs `print` with other options. */
  using<R>(options: Options, print: () => R): R;
  /** Prints a value in another layout, within this printer's limits. */
  aside<U>(layout: Layout<U>, print: (printer: Printer<U>) => U): U;
}

/** A title, escaped once for each place where it may stand. */
export interface Title {
  text: string;
  /** With the bracket that follows it in a line. */
  line: string;
  /** Between the blank and the colon that it has behind a label. */
  block: string;
  /** As the start of a JSON object, up to the colon of its key. */
  json: string;
}

/** The printed parts of a list, a record or an object. */
export interface Group<T> {
  items: T[];
  /** One for each item, unless this is a list. `undefined` stands for a member that prints without its name. */
  keys?: (string | undefined)[];
  /** The keys that are numbers in a map, by index. */
  numbers?: (number | undefined)[];
  /** The keys were changed for printing, so two of them may be equal. */
  renamed?: boolean;
  /** How many items a limit left out. */
  more: number;
  /** Its keys are declared members, not data. */
  declared?: boolean;
  title?: Title;
  /** It has declared members and nothing encloses it. */
  outermost?: boolean;
  source: object;
  options: Options;
}

/**
 * Assembles values that are already masked and cut, from the leaves up. A layout escapes; it never decides what is
 * shown.
 */
export interface Layout<T, Result = unknown> {
  name: string;
  /** Read by programs, so members keep their keys and values their types. */
  structured?: boolean;
  /** It indents each value but cannot be cut afterwards, so the margins count against the limit. */
  indented?: boolean;
  text(value: string): T;
  word(text: string, json: Json): T;
  group(group: Group<T>): T;
  finish(node: T, title: Title | undefined, options: Options): Result;
}
