/**
 * The context has all that direct code needs to know about a class in one position. It is computed once, and holds
 * rules but never a value.
 */
import type { Member } from "../../protocol/definition.js";
import type { Write } from "../../protocol/direct.js";
import type { Options, Printer, Title } from "../../protocol/printing.js";
import type { DirectClass } from "./levels.js";
import type { Syntax } from "./syntax.js";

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
  readonly rowTemplates: readonly string[];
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
    const { [syntax.name]: write, rows: rowTemplates = [] } = code;
    if (!write) return undefined;
    // prettier-ignore
    base = {
      syntax, root, options, write, members, base, title, open, close, maxString, maxText,
      separator, rowTemplates, labelWidth, rows: [], cached: [], printer: undefined,
    };
  }
  return base;
}

const GAVE_UP = new RangeError("Direct code cannot print this value.");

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
