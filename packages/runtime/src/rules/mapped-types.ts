/** Nest's mapped types make a class from others without extending them, so the rules have to be carried over. */
import { joinPolicies } from "../detect/policy.js";
import { inspectHook, isMarked, type Definition, type Marked } from "../protocol/definition.js";
import { className, isObject } from "../values/kinds.js";
import { addMethods, flatten, markedPrototype, printingMethods } from "./attach.js";
import { AS_EQUALS, joinMembers } from "./join.js";

export type Mapping = "all" | "pick" | "omit";

function mappedDefinition(sources: readonly Marked[], keeps: (name: string) => boolean): Definition {
  const definitions = sources.map(flatten);
  const options = definitions.map((each) => each.options ?? {});
  const members = joinMembers(
    [],
    definitions.flatMap((each) => each.members),
    AS_EQUALS,
  );
  return {
    ...definitions[0],
    title: (_printer, owner) => className(owner),
    options: options.reduce((first, other) => ({ ...first, ...joinPolicies(first, other) })),
    // A member that is left out keeps its rule, for a subclass that declares it again.
    members: members.map((member) => (keeps(member.name) ? member : { ...member, skip: true, absent: !member.skip })),
    hidden: definitions.flatMap(({ hidden = [] }) => hidden),
    uses: definitions.flatMap(({ uses = [] }) => uses),
  };
}

/**
 * Wraps one of Nest's mapped types, such as `PartialType`, so that the class it makes prints by the rules of its
 * sources.
 */
export function mappedType(
  mapping: Mapping,
  make: (...parameters: unknown[]) => unknown,
  _build?: string,
): (...parameters: unknown[]) => unknown {
  return (...parameters) => {
    const made = make(...parameters);
    const sources = parameters.flatMap((parameter) => markedPrototype(parameter) ?? []);
    const prototype: unknown = typeof made === "function" && made.prototype;
    if (sources.length === 0 || !isObject(prototype) || isMarked(prototype)) return made;

    const keys: unknown[] = parameters.find(Array.isArray) ?? [];
    const keeps = (name: string): boolean => mapping === "all" || keys.includes(name) === (mapping === "pick");
    const hooksConsole = sources.some((source) => inspectHook in source);
    addMethods(
      prototype,
      printingMethods(() => mappedDefinition(sources, keeps), hooksConsole),
    );
    return made;
  };
}
