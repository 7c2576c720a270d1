import { toTitle } from "../layouts/layout.js";
import type { Definition, Linked, Marked, Member, TitleTemplate } from "../protocol/definition.js";
import type { Options, Title } from "../protocol/printing.js";
import { describe } from "../protocol/symbols.js";
import { isObject } from "../values/kinds.js";
import { isAsCompiled, planDirect, type DirectPlan } from "./direct/plan.js";
import { DEFAULT_OPTIONS } from "./options.js";

/** A definition made ready to print. It holds rules only, never a value. */
export interface Shape extends Linked {
  /** The definitions of the class and of its marked bases, nearest first. */
  chain: readonly Definition[];
  title: Title | undefined;
  template: TitleTemplate | undefined;
  ownOptions: Partial<Options> | undefined;
  /** The options when the object is the outermost. */
  options: Options;
  direct: DirectPlan | undefined;
  /** Where it last stood, which is mostly where it stands next. */
  placement: Placement | undefined;
}

/** A shape under the options of what encloses it. */
export interface Placement {
  outer: Options;
  /** The options inside the object. */
  options: Options;
  members: readonly Member[];
  /** The direct code, if it still stands for these. */
  direct: DirectPlan | undefined;
}

/** With every field present, all members share one hidden class and their rules are quick to read. */
function uniform(member: Member): Member {
  const { name, label, skip, absent, borrowed, get, hide, auto } = member;
  const { format, pattern, names, bare, optional, display, nested } = member;
  // prettier-ignore
  return {
    name, label, skip, absent, borrowed, get, hide, auto, format, pattern, names, bare, optional, display, nested,
  } satisfies Record<keyof Member, unknown>;
}

/** `sample` is any object of the shape, for what only an instance can tell. `homes` hold the chain's methods. */
export function link(chain: readonly Definition[], sample?: object, homes: readonly object[] = []): Shape {
  const own = chain[0]!;
  const { title } = own;
  const { members: linked, options, dress }: Linked = own.inherit?.(chain, sample) ?? own;
  const members = linked.map(uniform);
  return {
    chain,
    title: typeof title === "string" ? toTitle(title) : undefined,
    template: typeof title === "function" ? title : undefined,
    members,
    dress,
    ownOptions: options,
    options: options ? { ...DEFAULT_OPTIONS, ...options } : DEFAULT_OPTIONS,
    direct: isAsCompiled(linked, chain) ? planDirect(members, chain, homes) : undefined,
    placement: undefined,
  };
}

/** Each copy of the runtime keeps a class's shape on its `describe` method, which is far quicker than a WeakMap. */
const SHAPE: unique symbol = Symbol("tostringer.shape");

type Describing = { [describe]?: (() => Definition) & { [SHAPE]?: Shape } };

function linkClass(value: Marked): Shape {
  const homes = new Map<() => Definition, object>();
  for (let at = value; at?.[describe]; at = Object.getPrototypeOf(at)) homes.set(at[describe], at);
  const chain = [...homes.keys()].map((method) => method());
  const shape = link(chain, value, [...homes.values()]);
  // A frozen method refuses, and its class is then linked each time.
  Reflect.defineProperty(value[describe], SHAPE, { value: shape });
  return shape;
}

/** The shape of a value's run-time class, linked the first time that an instance prints. */
export function shapeIfMarked(value: unknown): Shape | undefined {
  const method = isObject(value) ? (value as Describing)[describe] : undefined;
  return typeof method === "function" ? (method[SHAPE] ?? linkClass(value as Marked)) : undefined;
}

export function shapeOf(value: Marked): Shape {
  return shapeIfMarked(value)!;
}

export function isMarked(value: unknown): value is Marked {
  return isObject(value) && typeof (value as Partial<Marked>)[describe] === "function";
}

/** The same shape with other rules for its members. */
export function reshape(shape: Shape, members: readonly Member[]): Shape {
  return { ...shape, members, direct: undefined, placement: undefined };
}
