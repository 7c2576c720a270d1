/** A context has all that direct code needs to know about a class in one position. It holds rules, never a value. */
import { flatJoin } from "../../layouts/line.js";
import type { BoundCode, Definition, DirectLayout, Member, Write } from "../../protocol/definition.js";
import type { Layout, Options, Printer, Title } from "../../protocol/printing.js";

export type Brackets = readonly [open: string, close: string];

/** The punctuation that the runtime puts around and between what direct code writes. */
export interface Syntax {
  readonly name: DirectLayout;
  /** How many levels less than its depth a row is indented. A block with no title starts at the edge. */
  readonly outdent?: number;
  /** What stands around an object's members. */
  brackets(title: Title | undefined, outermost: boolean): Brackets;
  /** What stands between the members of a class and those of its base. */
  memberSeparator(options: Options): string;
  itemSeparator(options: Options): string;
  readonly filter?: Filter;
}

/** Lets a logger leave out of an object's JSON what a `toJSON` inside it leaves out. */
export interface Filter {
  /** Whether a marked object needs it. All that the general path prints is taken to. */
  applies(value: object): boolean;
  /** The layout in which the general path prints for it. */
  layout: Layout<unknown>;
  write(printed: unknown, owner: object, member: Member): string;
}

export const LINE: Syntax = {
  name: "line",
  brackets: (title, outermost) => (title ? [title.line, ")"] : outermost ? ["", ""] : ["{", "}"]),
  memberSeparator: (options) => options.memberSeparator,
  itemSeparator: (options) => options.itemSeparator,
};

export const JSON_SYNTAX: Syntax = {
  name: "json",
  brackets: (title, outermost) => (title && outermost ? [flatJoin(title.json, "{"), "}}"] : ["{", "}"]),
  memberSeparator: () => ",",
  itemSeparator: () => ",",
};

const BLOCK: Syntax = {
  name: "block",
  brackets: (title, outermost) => [title ? title.block.slice(outermost ? 1 : 0) : "", ""],
  memberSeparator: () => "",
  itemSeparator: () => ", ",
};

const UNTITLED_BLOCK: Syntax = { ...BLOCK, outdent: 1 };

/** `titled` says whether the outermost value has a title. */
export function syntaxOf(layout: DirectLayout, titled: boolean): Syntax {
  if (layout === "block") return titled ? BLOCK : UNTITLED_BLOCK;
  return layout === "line" ? LINE : JSON_SYNTAX;
}

/** The direct code of one class in a chain of inheritance, and the members that it refers to by index. */
export interface ClassCode {
  code: BoundCode;
  members: readonly Member[];
}

export interface DirectClass {
  /** One for each class of the chain that prints a member, nearest first. There is at least one. */
  levels: readonly ClassCode[];
  title: Title | undefined;
}

/** Stands for this copy of the runtime. A process may hold two, one as an ES module and one as CommonJS. */
const THIS_RUNTIME = {};

export function bind(code: Omit<BoundCode, "runtime">): BoundCode {
  return { ...code, runtime: THIS_RUNTIME };
}

// prettier-ignore
const BLANK_MEMBER: Record<keyof Member, undefined> = {
  name: undefined, label: undefined, skip: undefined, absent: undefined, borrowed: undefined, get: undefined,
  hide: undefined, auto: undefined, type: undefined, format: undefined, pattern: undefined, names: undefined,
  bare: undefined, optional: undefined, display: undefined, nested: undefined,
};

/** With every field present, all members share one hidden class and their rules are quick to read. */
export function uniform(member: Member): Member {
  return { ...BLANK_MEMBER, ...member };
}

function isPrinted({ skip, hide }: Member): boolean {
  return !skip && !hide?.omits;
}

/** The options that are written into the code. */
export function spelling(options: Partial<Options> | undefined): string {
  return JSON.stringify([options?.separator, options?.memberSeparator, options?.decimals]);
}

/** `undefined` if linking has changed, added or moved a member, as when a subclass declares one of its base's again. */
export function directClass(
  chain: readonly Definition[],
  linked: readonly Member[],
  title: Title | undefined,
): DirectClass | undefined {
  const [own] = chain as [Definition];
  const compiled = chain.flatMap(({ members }) => members);
  const printing = chain.filter(({ members }) => members.some(isPrinted));
  const fits = (definition: Definition): boolean =>
    definition.code?.runtime === THIS_RUNTIME &&
    !definition.code.minimal === !own.code?.minimal &&
    spelling(definition.options) === spelling(own.options);
  const isAsCompiled = compiled.length === linked.length && compiled.every((member, at) => member === linked[at]);
  if (!isAsCompiled || printing.length === 0 || !printing.every(fits)) return undefined;
  return { levels: printing.map(({ code, members }) => ({ code: code!, members: members.map(uniform) })), title };
}

/** Where an object stands. */
export interface Setting {
  readonly syntax: Syntax;
  /** The options of the outermost value, which set the indentation, the depth and the total length. */
  readonly root: Options;
  /** The options inside the object. */
  readonly options: Options;
  /** The longest string that direct code takes, and the longest text that it may give. */
  readonly maxString: number;
  readonly maxText: number;
}

export interface CachedClass {
  /** The method by which the class is known. */
  readonly describe: unknown;
  readonly context: Context | undefined;
  /** In a list, all that stands between the members of two such objects. */
  readonly betweenItems: string;
  /** In a list of a block, the row before each one's members, by depth and then by position. */
  readonly headings: string[][];
}

export interface Context extends Setting {
  readonly write: Write;
  readonly members: readonly Member[];
  /** The context of the next base class that prints a member. */
  readonly base: Context | undefined;
  readonly title: Title | undefined;
  readonly open: string;
  readonly close: string;

  /** The block layout's text between values, before it is indented and its labels are padded. */
  readonly templates: readonly string[];
  /** The width of the widest label that always prints. */
  readonly labelWidth: number;
  /** The finished rows, by depth and then by the width of the labels. */
  readonly rows: (readonly string[])[][];

  /** What stands between the members of the class and those of its base. */
  readonly separator: string;
  /** By the index of a member, the class of the marked object that it last held. */
  readonly cached: (CachedClass | undefined)[];
  /** Prints the values that are no objects. It is made when it is first needed. */
  printer: Printer<string> | undefined;
  /** In a list, all that stands between two strings. It too is made when it is first needed. */
  betweenStrings: string | undefined;
}

/** `undefined` if a class of the chain has no direct code for the layout. */
export function createContext(
  { levels, title }: DirectClass,
  { syntax, root, options, maxString, maxText }: Setting,
  outermost: boolean,
): Context | undefined {
  const [open, close] = syntax.brackets(title, outermost);
  const labelWidth = Math.max(...levels.map(({ code }) => code.labelWidth ?? 0));
  const separator = syntax.memberSeparator(options);
  let base: Context | undefined;
  for (const { code, members } of [...levels].reverse()) {
    const { [syntax.name]: write, rows: templates = [] } = code;
    if (!write) return undefined;
    // prettier-ignore
    base = {
      syntax, root, options, write, members, base, title, open, close, maxString, maxText,
      separator, templates, labelWidth, rows: [], cached: [], printer: undefined, betweenStrings: undefined,
    };
  }
  return base;
}

/** It is always caught, so it needs no message. */
const GAVE_UP = new RangeError();

/** Direct code cuts nothing. Near a limit it gives up, and whoever started it prints the object in another way. */
export function giveUp(): never {
  throw GAVE_UP;
}

export function isGivingUp(thrown: unknown): boolean {
  return thrown === GAVE_UP;
}

export function within(text: string, limit: number): string {
  return text.length > limit ? giveUp() : text;
}
