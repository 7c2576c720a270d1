/** A class's definition made ready to print, by itself and under the options of what encloses it. */
import { hideMore, widened } from "../decide/derived.js";
import { DEFAULT_POLICY, joinPolicies, type Wrapper } from "../detect/policy.js";
import { toTitle } from "../layouts/line.js";
import {
  describe,
  describerOf,
  type Definition,
  type DirectLayout,
  type Linked,
  type Marked,
  type Member,
  type TitleTemplate,
} from "../protocol/definition.js";
import type { Options, Title } from "../protocol/printing.js";
import { remember } from "../values/remember.js";
import { directClass, spelling, uniform, type Context, type DirectClass, type Syntax } from "./direct/context.js";

/** Every key is present, so that all options objects share one hidden class. */
export const DEFAULT_OPTIONS: Options = {
  ...DEFAULT_POLICY,
  indent: "  ",
  separator: ":",
  memberSeparator: ", ",
  itemSeparator: ", ",
  nullAs: undefined,
  decimals: undefined,
  maxDepth: 8,
  maxItems: 100,
  maxStringLength: 10_000,
  maxLength: 1_000_000,
  rename: undefined,
  foreign: undefined,
  foreignInMarked: undefined,
  forMarked: undefined,
  asked: undefined,
};

/** The options of a class found inside another value. Limits, extra secrets and what a caller asked for reach in. */
export function nestOptions(outer: Options, own: Partial<Options> = {}): Options {
  const { maxItems, maxStringLength, foreignInMarked, forMarked, asked } = outer;
  return {
    ...DEFAULT_OPTIONS,
    ...{ maxItems, maxStringLength, foreign: foreignInMarked, foreignInMarked, forMarked, asked },
    ...own,
    ...asked?.(own),
    ...joinPolicies(own, outer),
    autoMask: own.autoMask !== false,
  };
}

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
export let link = (chain: readonly Definition[], sample?: object): Shape => {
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
};

/** Each copy of the runtime keeps a class's shape on its `describe` method, which is far quicker than a WeakMap. */
let SHAPE = Symbol();

/** Links a marked class. The marks that hold by name add to what its definitions say. */
let linkChain = link;

export function wrapLinking(wrap: Wrapper<typeof link>): void {
  const usual = link;
  link = wrap(usual);
  if (linkChain === usual) linkChain = link;
}

/** Has every class linked again, with further rules for its members. */
export function extendShapes(
  extend: (members: readonly Member[], chain: readonly Definition[]) => readonly Member[],
): void {
  SHAPE = Symbol();
  linkChain = (chain, sample) => {
    const shape = link(chain, sample);
    const members = extend(shape.members, chain);
    return members === shape.members ? shape : reshape(shape, members);
  };
}

function linkClass(value: Marked): Shape {
  const methods = new Set<() => Definition>();
  for (let at = value; at?.[describe]; at = Object.getPrototypeOf(at)) methods.add(at[describe]);
  const chain = [...methods].map((method) => method());
  const shape = linkChain(chain, value);
  // A frozen method refuses, and its class is then linked each time.
  Reflect.defineProperty(value[describe], SHAPE, { value: shape });
  return shape;
}

/** The shape of a value's run-time class, linked the first time that an instance prints. */
export function shapeIfMarked(value: unknown): Shape | undefined {
  const method = describerOf(value) as Record<symbol, Shape | undefined> | undefined;
  return typeof method === "function" ? (method[SHAPE] ?? linkClass(value as Marked)) : undefined;
}

export const shapeOf = shapeIfMarked as (value: Marked) => Shape;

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

function derive(shape: Shape, outer: Options): Placement {
  const contexts = new Map();
  if (outer === shape.options) return { outer, options: outer, members: shape.members, direct: shape.direct, contexts };
  const members = hideMore(shape.members, shape.chain, widened(shape.ownOptions, outer));
  const options = nestOptions(outer, shape.ownOptions);
  // A caller may have asked for other separators or decimals than those that are written into direct code.
  const isAsCompiled = members === shape.members && spelling(shape.options) === spelling(options) && !options.forMarked;
  const direct = isAsCompiled ? shape.direct : undefined;
  return { outer, options, members, direct, contexts };
}

const placements = remember((shape: Shape) => remember((outer: Options) => derive(shape, outer)));

export function place(shape: Shape, outer: Options): Placement {
  if (shape.placement?.outer !== outer) shape.placement = placements(shape)(outer);
  return shape.placement;
}
