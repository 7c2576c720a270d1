import type { KeyStyle } from "../formats/key-styles.js";
import type { LayoutName } from "../layouts/names.js";
import { notCompiled } from "./not-compiled.js";
import type { ClassMarker } from "./types.js";

export interface ClassOptions<Name extends string = string> {
  /** Default: the class's name. `{member}` inserts that member's masked value; `false` prints no title. */
  title?: string | false;
  /** The layout of `optionsToString()`. Default `block`. */
  layout?: LayoutName;
  /** The layout of `toString()`. Default `line`. */
  toStringLayout?: LayoutName;
  /** Of the block and `prettyJson` layouts. Default: two spaces. */
  indent?: string;
  /** Of the block layout. Default `:`. */
  separator?: string;
  /** Between members in the line layout. Default `, `. */
  memberSeparator?: string;
  /** Between the items of a list in the line layout. Default `, `. */
  itemSeparator?: string;
  /** Order members by name, ignoring case. */
  sort?: boolean;
  /** Leave out the members of base classes. */
  excludeParents?: boolean;
  /** Which members print. Default `public`. */
  include?: "public" | "marked" | "all" | readonly Name[];
  /** Restyle the members' names. */
  keys?: KeyStyle;
  /** What `null` and `undefined` print as, except in JSON. */
  nullAs?: string;
  /** Digits after the decimal point. Default: all. */
  decimals?: number;
  /** Also generate a masking `toJSON()`. This changes what the program saves and sends. */
  toJSON?: boolean;
  /** Mask `console.log` and `util.inspect`. Default `true`. */
  inspect?: boolean;
  /** Default 8. */
  maxDepth?: number;
  /** Default 100. */
  maxItems?: number;
  /** Default 10,000. */
  maxStringLength?: number;
  /** Default 1,000,000. */
  maxLength?: number;
}

/**
 * Gives a class a masking `toString()`, `optionsToString()` and `console.log` hook.
 * @example
 * ```ts
 * @OptionsToString({ title: "Db {host}" })
 * class Db { host = "db.test"; password = "hunter2"; }
 * ```
 */
export const OptionsToString: ((options?: ClassOptions) => ClassMarker) & ClassMarker = notCompiled("OptionsToString");
