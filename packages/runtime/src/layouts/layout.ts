import type { Options } from "../protocol/definition.js";
import { escapeBare, quote } from "../text/escape.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A title, escaped once for each place where it may stand. */
export interface Title {
  text: string;
  /** What opens the object in the line layout. */
  line: string;
  /** What opens the wrapper in JSON, and then the object. */
  json: string;
}

export function toTitle(text: string): Title {
  const bare = escapeBare(text);
  // Joined strings are flat, so each result that takes one in copies a single piece.
  return { text: bare, line: [bare, "("].join(""), json: ["{", quote(text), ":{"].join("") };
}

/** The printed parts of a list, a record or an object. */
export interface Group<T> {
  items: T[];
  /** One for each item, unless this is a list. `undefined` stands for a member that prints without its name. */
  keys?: (string | undefined)[];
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
  text(value: string): T;
  /** Something that prints without quotes, with its stand-in for JSON. */
  word(text: string, json: Json): T;
  group(group: Group<T>): T;
  finish(node: T, title: Title | undefined, options: Options): Result;
  /** Present if generated code has a straight-line form of this layout. */
  folding?: Folding<T>;
}

export interface Folding<T, Body = unknown> {
  /** Makes a string fit to stand between the quotes that generated code supplies. */
  escape(text: string): string;
  /** A member's value as it follows its label. */
  embed(node: T, options: Options): unknown;
  /** Joins the members of a class and its base. Without it, only an outermost class with no base is folded. */
  join?(own: Body, base: Body): Body;
  /** The whole object, with its title: `finish` is not told of that. */
  wrap(members: Body, title: Title | undefined, outermost: boolean): T;
}

export function andMore(count: number): string {
  return `... and ${count} more`;
}

/** The key of the note that a limit leaves in a record. */
export const MORE_KEY = "...";
