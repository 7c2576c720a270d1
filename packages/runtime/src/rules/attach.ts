/** A class's rules, for objects that are not its instances. */
import { inspect } from "../layouts/data.js";
import { layoutNamed } from "../layouts/names.js";
import { print } from "../print/print.js";
import { shapeIfMarked, shapeOf } from "../print/shape.js";
import {
  describe,
  edgeInspectHook,
  inspectHook,
  isMarked,
  type Definition,
  type Marked,
} from "../protocol/definition.js";
import { define } from "../values/kinds.js";

/** What holds the rules of a class, if it has any. */
export function markedPrototype(type: unknown): Marked | undefined {
  const prototype: unknown = typeof type === "function" && type.prototype;
  return isMarked(prototype) ? prototype : undefined;
}

/** A class's definition with those of its bases worked in. Only an instance has its `#private` members and getters. */
export function flatten(prototype: Marked): Definition {
  const { chain, members, ownOptions } = shapeOf(prototype);
  const { title, layout, toStringLayout } = chain[0]!;
  return {
    ...{ title, layout, toStringLayout, options: ownOptions },
    members: members
      .filter(({ name, get }) => !(get && name.startsWith("#")))
      .map((member) => (member.name in prototype ? { ...member, optional: true } : member)),
    hidden: chain.flatMap(({ hidden = [] }) => hidden),
    uses: chain.flatMap(({ uses = [] }) => uses),
  };
}

export type Methods = Record<string | symbol, (this: object) => unknown>;

/** The methods that make an object print by a definition. They leave alone how it is saved and sent. */
export function printingMethods(definition: () => Definition, hooksConsole: boolean): Methods {
  const methods: Methods = {
    [describe]: definition,
    toString() {
      return print(this, layoutNamed(shapeIfMarked(this)?.chain[0]!.toStringLayout ?? "line"));
    },
    optionsToString() {
      return print(this, layoutNamed(shapeIfMarked(this)?.layout ?? "block"));
    },
  };
  if (hooksConsole) {
    methods[inspectHook] = methods[edgeInspectHook] = function () {
      return print(this, inspect);
    };
  }
  return methods;
}

export function addMethods(target: object, methods: Methods): void {
  for (const key of Reflect.ownKeys(methods)) define(target, key, methods[key]);
}
