/**
 * What generated code says about a class. Compiled output outlives the runtime it was built with, so no field may
 * change its meaning; an incompatible protocol needs a new symbol.
 */
import { isObject } from "../values/kinds.js";
import type { NamedRule, Options, Printer } from "./printing.js";

/** The key of the method that returns a marked class's definition. */
export const describe: unique symbol = Symbol.for("tostringer.v1");

/** The key under which Node looks for a custom inspector. */
export const inspectHook: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/**
 * The key under which Next's edge runtime looks for a custom inspector. Its console formats what the method returns.
 */
export const edgeInspectHook: unique symbol = Symbol.for("edge-runtime.inspect.custom");

/**
 * Direct code is what the transformer generates for the line, block and JSON layouts: a function that checks an
 * object's members and returns them as one concatenation. It must give the same text as the members' rules would.
 *
 * It gives the members without the brackets or the title around them, or `undefined` if one is not of its declared type.
 * Generated code only passes the context on. `depth` is 1 for the outermost object.
 */
export type Write = (owner: object, context: never, depth: number) => string | undefined;

export const DIRECT_LAYOUTS = ["line", "block", "json"] as const;

export type DirectLayout = (typeof DIRECT_LAYOUTS)[number];

export function isDirectLayout(name: string): name is DirectLayout {
  return name === "line" || name === "block" || name === "json";
}

export interface DirectCode extends Partial<Record<DirectLayout, Write>> {
  /** The text between the values of `block`. A line break stands before each label, and a tab after it. */
  rows?: readonly string[];
  /** The width of the widest label that always prints. */
  labelWidth?: number;
}

export interface Marked {
  [describe](): Definition;
}

export interface Member extends NamedRule {
  /** The printed name, where it differs. */
  label?: string;
  /** Skipped only because a mapped type left it out, so a subclass that declares it lists it. */
  absent?: boolean;
  /** Declared by a base class that had no markers at compile time. */
  borrowed?: boolean;
}

/** A definition's members after those of its base classes have been merged in. */
export interface Linked {
  members: readonly Member[];
  options?: Partial<Options>;
  /** Changes the printed object, as when it must be an error again. Released runtimes read it under this name. */
  dress?: <T>(printer: Printer<T>, owner: object, members: readonly Member[], node: T) => T;
}

/** The title of an object, from its members. */
export type TitleTemplate = (printer: Printer<unknown>, owner: object, members: readonly Member[]) => string;

/** Everything that a class or type says about itself. */
export interface Definition {
  /** A digest of the rules, which `tostringer check` looks for in compiled output. */
  build?: string;
  /** A digest of the rules of the plain types that its members hold, which is part of `build`. */
  holds?: string;
  title?: string | TitleTemplate;
  /** The layout of `optionsToString`, if not `block`. */
  layout?: string;
  /** The layout of `toString`, if not `line`. */
  toStringLayout?: string;
  options?: Partial<Options>;
  members: readonly Member[];
  /** Names, printed or not, that a getter must not read. */
  hidden?: readonly string[];
  /** Each getter and method, then the names that it reads from `this`; `*` is all of them. */
  uses?: readonly (readonly string[])[];
  /**
   * Present on a class that extends another, or whose policy has an extension. The chain starts with this definition;
   * `sample` is an instance.
   */
  inherit?: (chain: readonly Definition[], sample?: object) => Linked;
  /** Earlier releases wrote their direct code under `fold` and `direct`. Such a class prints by its rules. */
  code?: BoundCode;
}

/** Direct code as a definition holds it. */
export interface BoundCode extends DirectCode {
  /** The copy of the runtime whose functions the code calls. No other copy runs it, so a context needs no protocol. */
  runtime: object;
  /** Set if it was compiled for the minimal runtime. */
  minimal?: MinimalPrinting;
}

/** Gives the function that prints the instances of a class, or declines one that is too large with `undefined`. */
export type MinimalPrinting = (definition: Definition) => (value: object, layout: DirectLayout) => string | undefined;

/** The method that returns the definition of a value's class, if it has one. */
export function describerOf(value: unknown): Marked[typeof describe] | undefined {
  try {
    return isObject(value) ? (value as Partial<Marked>)[describe] : undefined;
  } catch {
    // A validated environment is a proxy that throws when a key which it lacks is read.
    return undefined;
  }
}

export function isMarked(value: unknown): value is Marked {
  return typeof describerOf(value) === "function";
}
