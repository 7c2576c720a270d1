import { toTitle } from "../layouts/layout.js";
import type { Definition, Linked, Marked, Member, TitleTemplate } from "../protocol/definition.js";
import type { DirectLayout } from "../protocol/direct.js";
import type { Options, Title } from "../protocol/printing.js";
import { describe } from "../protocol/symbols.js";
import { isObject } from "../values/kinds.js";
import type { Context } from "./direct/context.js";
import { directClass, uniform, type DirectClass } from "./direct/levels.js";
import type { Syntax } from "./direct/syntax.js";
import { DEFAULT_OPTIONS } from "./options.js";

/** A definition made ready to print. It holds rules only, never a value. */
export interface Shape {
  members: readonly Member[];
  postprocess: Linked["dress"];
  /** The definitions of the class and of its marked bases, nearest first. */
  chain: readonly Definition[];
  title: Title | undefined;
  template: TitleTemplate | undefined;
  /** The layout of `optionsToString`. */
  layout: string;
  /** The class was compiled for the minimal runtime. */
  isMinimal: boolean;
  ownOptions: Partial<Options> | undefined;
  /** The options when the object is the outermost. */
  options: Options;
  direct: DirectClass | undefined;
  /** The contexts of its direct code when the object is the outermost, or `false` where it has none. */
  outermost: Record<DirectLayout, Context | false | undefined>;
  /** An inline cache of the placement that was used last. */
  placement: Placement | undefined;
}

/** A shape under the options of what encloses it. */
export interface Placement {
  outer: Options;
  /** The options inside the object. */
  options: Options;
  members: readonly Member[];
  /** The direct code, if it still stands for these. */
  direct: DirectClass | undefined;
  contexts: Map<Syntax, Context | undefined>;
}

/** `sample` is any object of the shape, for what only an instance can tell. */
export function link(chain: readonly Definition[], sample?: object): Shape {
  const own = chain[0]!;
  const { title } = own;
  const { members: linked, options, dress: postprocess }: Linked = own.inherit?.(chain, sample) ?? own;
  const fixedTitle = typeof title === "string" ? toTitle(title) : undefined;
  return {
    chain,
    title: fixedTitle,
    template: typeof title === "function" ? title : undefined,
    members: linked.map(uniform),
    postprocess,
    layout: own.layout ?? "block",
    isMinimal: own.code?.minimal !== undefined,
    ownOptions: options,
    options: options ? { ...DEFAULT_OPTIONS, ...options } : DEFAULT_OPTIONS,
    direct: directClass(chain, linked, fixedTitle),
    outermost: { line: undefined, block: undefined, json: undefined },
    placement: undefined,
  };
}

/** Each copy of the runtime keeps a class's shape on its `describe` method, which is far quicker than a WeakMap. */
const SHAPE: unique symbol = Symbol("tostringer.shape");

type Describing = { [describe]?: (() => Definition) & { [SHAPE]?: Shape } };

/** The method that returns the definition of a value's class, if it has one. */
export function describerOf(value: unknown): Describing[typeof describe] {
  try {
    return isObject(value) ? (value as Describing)[describe] : undefined;
  } catch {
    // A validated environment is a proxy that throws when a key which it lacks is read.
    return undefined;
  }
}

function linkClass(value: Marked): Shape {
  const methods = new Set<() => Definition>();
  for (let at = value; at?.[describe]; at = Object.getPrototypeOf(at)) methods.add(at[describe]);
  const chain = [...methods].map((method) => method());
  const shape = link(chain, value);
  // A frozen method refuses, and its class is then linked each time.
  Reflect.defineProperty(value[describe], SHAPE, { value: shape });
  return shape;
}

/** The shape of a value's run-time class, linked the first time that an instance prints. */
export function shapeIfMarked(value: unknown): Shape | undefined {
  const method = describerOf(value);
  return typeof method === "function" ? (method[SHAPE] ?? linkClass(value as Marked)) : undefined;
}

export function shapeOf(value: Marked): Shape {
  return shapeIfMarked(value)!;
}

export function isMarked(value: unknown): value is Marked {
  return typeof describerOf(value) === "function";
}

/** The same shape with other rules for its members. */
export function reshape(shape: Shape, members: readonly Member[]): Shape {
  return {
    ...shape,
    members,
    direct: undefined,
    placement: undefined,
    outermost: { line: false, block: false, json: false },
  };
}
