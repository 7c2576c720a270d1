import { toTitle, type Title } from "../layouts/layout.js";
import {
  describe,
  type Definition,
  type Linked,
  type Marked,
  type Member,
  type Options,
  type TitleTemplate,
} from "../protocol.js";
import { DEFAULT_OPTIONS } from "../values/options.js";

/** A definition made ready to print. It holds rules only, never a value. */
export interface Shape {
  /** The definitions of the class and of its marked bases, nearest first. */
  chain: readonly Definition[];
  title: Title | undefined;
  template: TitleTemplate | undefined;
  members: readonly Member[];
  printed: readonly Member[];
  parts: Linked["parts"];
  ownOptions: Partial<Options> | undefined;
  /** The options when the object is the outermost. */
  options: Options;
  /** The options that it was last found under, and what they made of its own. */
  nested: [outer: Options, own: Options] | undefined;
}

export function link(chain: readonly Definition[]): Shape {
  const own = chain[0]!;
  const { title, fold } = own;
  const { members, options, parts } = own.inherit?.(chain) ?? {
    ...own,
    parts: fold && [{ fold, members: own.members }],
  };
  return {
    chain,
    title: typeof title === "string" ? toTitle(title) : undefined,
    template: typeof title === "function" ? title : undefined,
    members,
    printed: members.filter((member) => !member.skip),
    parts,
    ownOptions: options,
    options: options ? { ...DEFAULT_OPTIONS, ...options } : DEFAULT_OPTIONS,
    nested: undefined,
  };
}

const shapes = new WeakMap<object, Shape>();

/** The shape of a value's run-time class, linked the first time that an instance prints. */
export function shapeOf(value: Marked): Shape {
  let shape = shapes.get(value[describe]);
  if (!shape) {
    const methods = new Set<() => Definition>();
    for (let at = value; at?.[describe]; at = Object.getPrototypeOf(at)) methods.add(at[describe]);
    shape = link([...methods].map((method) => method()));
    shapes.set(value[describe], shape);
  }
  return shape;
}
