import { hideMore } from "../decide/derived.js";
import { derived } from "../decide/safe-defaults.js";
import { inspectHook, isMarked, type Marked } from "../protocol/definition.js";
import { addMethods, flatten, markedPrototype, printingMethods, type Methods } from "../rules/attach.js";
import { isObject } from "../values/kinds.js";
import { remember } from "../values/remember.js";

/** A row has only the columns that were selected. What the target's `earlier` rules hid stays hidden. */
function rowMethods(prototype: Marked, earlier: readonly string[] = []): Methods {
  const definition = flatten(prototype);
  const members = hideMore(definition.members, [definition], (name) => (earlier.includes(name) ? derived : undefined));
  const hidden = [...new Set([...definition.hidden!, ...earlier])];
  const row = { ...definition, hidden, members: members.map((member) => ({ ...member, optional: true })) };
  return printingMethods(() => row, inspectHook in prototype);
}

/** Rules are linked once for each `describe` method, so all rows of a class share theirs. */
const sharedMethods = remember(rowMethods);

function problemWith(target: unknown): string | undefined {
  if (typeof target === "function") return "a class or function. Pass its prototype: printAs(User, Model.prototype)";
  if (!isObject(target)) return `a ${typeof target}. Pass an object or a prototype`;
  if (Array.isArray(target)) return "an array. Pass each item: rows.map((row) => printAs(User, row))";
  if (Object.hasOwn(target, "isPrototypeOf")) return "the prototype of every object. Pass the row itself";
  if (!Object.isExtensible(target)) return "a frozen or sealed object. Call printAs first, or pass a copy";
  return undefined;
}

/**
 * Makes an object, or every object with that prototype, print by a marked class's rules, and returns it. `null` and
 * `undefined` pass through.
 * @example printAs(User, UserModel.prototype); console.log(await UserModel.findOne()); // User { password: '***' }
 */
export function printAs<Target extends object | null | undefined>(
  type: abstract new (...parameters: never) => unknown,
  target: Target,
): Target {
  const prototype = markedPrototype(type);
  if (!prototype) {
    throw new TypeError(
      "tostringer: printAs was given a class with no generated code. Pass a marked class first, and build with tspc " +
        "or another tostringer host.",
    );
  }
  if (target == null || target === prototype || target instanceof type) return target;
  const objection = problemWith(target);
  if (objection) throw new TypeError(`tostringer: printAs was given ${objection}.`);

  addMethods(target, isMarked(target) ? rowMethods(prototype, flatten(target).hidden) : sharedMethods(prototype));
  return target;
}
