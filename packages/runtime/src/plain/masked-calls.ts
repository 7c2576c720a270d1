/** What an argument of a marked type is wrapped in. Each function takes the type's rule, and then the value. */
import { describe } from "../protocol/definition.js";
import type { Rule } from "../protocol/printing.js";
import { HIDDEN } from "../text/spans.js";
import { put } from "../values/kinds.js";
import { MaskedCopy } from "./masked-copy.js";
import { describerFor, ruleOf, type PlainType } from "./plain-type.js";

/** A getter or a proxy may throw, and a log call must not start to. */
function copyWith(copier: MaskedCopy, rule: () => Rule, value: unknown): unknown {
  try {
    return copier.argument(value, ruleOf(rule));
  } catch {
    return Array.isArray(value) ? [HIDDEN] : HIDDEN;
  }
}

/** For a logger that writes JSON. */
export function serialized(rule: () => Rule, value: unknown): unknown {
  return copyWith(new MaskedCopy(false), rule, value);
}

/** For a logger that may write with `util.inspect`. */
export function inspected(rule: () => Rule, value: unknown): unknown {
  return copyWith(new MaskedCopy(true), rule, value);
}

/**
 * For pino, which has a function named `noop` in the place of a level that is off, as Fastify has without a logger.
 * Even that function is not given the value.
 */
export function unlessOff(method: { name?: string } | undefined, rule: () => Rule, value: unknown): unknown {
  return method?.name === "noop" ? HIDDEN : serialized(rule, value);
}

/** The copy never leaves the runtime, so its rules may as well be an ordinary property. */
function described(value: object, type: PlainType): object {
  const copy: Record<string | symbol, unknown> = {};
  for (const key of Object.keys(value)) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key)!;
    const get = (): unknown => (value as Record<string, unknown>)[key];
    if (descriptor.get) Object.defineProperty(copy, key, { get, enumerable: true });
    else put(copy, key, descriptor.value);
  }
  copy[describe] = describerFor(type)(copy);
  return copy;
}

/** For `redact`, `stringify` and `dump`: a copy in which each object of a marked type carries its rules. */
export function withRules(rule: () => Rule, value: unknown): unknown {
  return copyWith(new MaskedCopy(true, described), rule, value);
}
