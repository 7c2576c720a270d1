/** The punctuation that the runtime puts around and between what direct code writes. */
import { flatJoin } from "../../layouts/layout.js";
import type { Member } from "../../protocol/definition.js";
import type { DirectLayout } from "../../protocol/direct.js";
import type { Layout, Options, Title } from "../../protocol/printing.js";

export type Brackets = readonly [open: string, close: string];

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
