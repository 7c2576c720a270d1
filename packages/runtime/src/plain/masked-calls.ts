/** What an argument of a marked type is wrapped in. Each function takes the type's rule, and then the value. */
import { CallNotes } from "../copy/call-notes.js";
import { printedByRule, withCopier } from "../copy/copier.js";
import { DEFAULT_PROFILE, startFrame, type Copier, type Frame, type Profile } from "../copy/frame.js";
import { ruleUnder } from "../decide/actions.js";
import type { Kind } from "../decide/kind.js";
import { hideCredentials } from "../detect/credentials.js";
import { DEFAULT_OPTIONS } from "../print/shape.js";
import { describe, inspectHook } from "../protocol/definition.js";
import { NO_RULE, type Options, type Rule } from "../protocol/printing.js";
import { HIDDEN } from "../text/spans.js";
import { define, isObject, put, type Fields } from "../values/kinds.js";
import {
  describerFor,
  fitsDeclaration,
  keepsMembersInside,
  protectedType,
  ruleOf,
  typeIn,
  type PlainType,
} from "./plain-type.js";

/** Hides the credentials in a string that has no rule. */
export function searchedText(text: string, options: Options): string {
  return hideCredentials(text, options);
}

/** The kinds whose members a declared type can have rules for. A copy of one is never the object itself. */
const WITH_MEMBERS: readonly Kind[] = [
  "marked",
  "list",
  "record",
  "set",
  "map",
  "error",
  "stream",
  "selfPrinting",
  "instance",
];

/** Gives a frame the rules and the safe defaults of its object's type, and returns that type if it is a marked one. */
function enterType(frame: Frame, kind: Kind): PlainType | undefined {
  const { source } = frame;
  const stated = kind === "list" ? undefined : typeIn(frame.rules);
  const own = kind === "marked" ? protectedType(source) : undefined;
  const type = own && stated ? stated.under(own) : (stated ?? own);
  if (own) frame.rules = type!.nested;
  const { rules } = frame;
  frame.isChanged = rules !== undefined && WITH_MEMBERS.includes(kind);
  if (!type) return undefined;
  if (kind !== "record" && keepsMembersInside(source, type)) {
    const entry = (key: string): Rule =>
      ruleUnder(key, rules) === NO_RULE ? { nested: rules } : ruleUnder(key, rules);
    frame.rules = { ...rules, entry };
  }
  if (type.definition.holder) return undefined;
  frame.policy = type.options;
  return type;
}

export const WITHOUT_LIMITS: Options = {
  ...DEFAULT_OPTIONS,
  maxDepth: Infinity,
  maxItems: Infinity,
  maxStringLength: Infinity,
  maxLength: Infinity,
};

type CopyMarked = (copier: Copier, frame: Frame, type: PlainType) => object | undefined;

/** A profile for a logger that has no adapter. `copyMarked` may copy a plain object of a marked type in its own way. */
function typedProfile(
  { inspects, eagerItems }: Pick<Profile, "inspects" | "eagerItems">,
  copyMarked?: CopyMarked,
): Profile {
  return {
    ...DEFAULT_PROFILE,
    options: WITHOUT_LIMITS,
    inspects,
    opensInstances: true,
    keepsCycles: true,
    visitsOnce: true,
    isExact: true,
    eagerItems,
    isTyped: true,
    opensStreams: true,
    intercept(copier, frame, kind) {
      const type = enterType(frame, kind);
      if (kind === "marked" && !frame.rules) return frame.source;
      return type && (kind === "record" || protectedType(frame.source)) ? copyMarked?.(copier, frame, type) : undefined;
    },
  };
}

/** By the type's own code, which takes only an object that has the declared keys and primitive types. */
const copyDirectly: CopyMarked = (copier, frame, { definition: { copy: code, members }, options }) => {
  const { source } = frame;
  const copy = code && fitsDeclaration(members, Object.keys(source)) && code.make(source, options, members);
  if (!copy) return undefined;
  frame.copy = copy;
  for (const index of code.left) {
    const { name } = members[index]!;
    const shown = copier.entry(source, name, copy[name], frame);
    if (shown !== copy[name]) put(copy, name, shown);
  }
  return copy;
};

/** The copy never leaves the runtime, so its rules may as well be an ordinary property. */
const copyWithRules: CopyMarked = (_copier, { source }, type) => {
  const copy: Fields = {};
  for (const key of Object.keys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key)!;
    const get = (): unknown => (source as Fields)[key];
    if (descriptor.get) Object.defineProperty(copy, key, { get, enumerable: true });
    else put(copy, key, descriptor.value);
  }
  copy[describe] = describerFor(type)(copy);
  return copy;
};

/** A console prints only the start of a list, so the rest of a longer one is copied when someone reads it. */
const EAGER_ITEMS = 5000;

const FOR_JSON = typedProfile({ inspects: false, eagerItems: Infinity }, copyDirectly);
const FOR_INSPECT = typedProfile({ inspects: true, eagerItems: EAGER_ITEMS });
const FOR_PRINTING = typedProfile({ inspects: true, eagerItems: EAGER_ITEMS }, copyWithRules);

/** A list stays a list even if its items are `Secret`, since it may be spread. */
function hideWhole(value: unknown, rule: Rule): unknown {
  return Array.isArray(value)
    ? value.map((item) => hideWhole(item, rule))
    : printedByRule(value, rule, DEFAULT_OPTIONS);
}

/** A getter or a proxy may throw, and a log call must not start to. */
function copyFor(profile: Profile, define: () => Rule, value: unknown): unknown {
  try {
    const rule = ruleOf(define);
    if (rule.hide) return hideWhole(value, rule);
    const start = startFrame(profile, Infinity, 1);
    return withCopier(profile, new CallNotes(), (copier) => copier.value(value, start, rule.nested));
  } catch {
    return Array.isArray(value) ? [HIDDEN] : HIDDEN;
  }
}

/** pino takes a first argument that is no object for the message. So a hidden object stays one, which prints as its text. */
export function asObject(text: string): object {
  const shown = (): string => text;
  return ["toJSON", "toString", inspectHook].reduce((copy, hook) => define(copy, hook, shown), { value: text });
}

/** For a logger that writes JSON. */
export function serialized(rule: () => Rule, value: unknown): unknown {
  const copy = copyFor(FOR_JSON, rule, value);
  return typeof copy === "string" && isObject(value) ? asObject(copy) : copy;
}

/** For a logger that may write with `util.inspect`. */
export function inspected(rule: () => Rule, value: unknown): unknown {
  return copyFor(FOR_INSPECT, rule, value);
}

/**
 * For pino, which has a function named `noop` in the place of a level that is off, as Fastify has without a logger.
 * Even that function is not given the value.
 */
export function unlessOff(method: { name?: string } | undefined, rule: () => Rule, value: unknown): unknown {
  return method?.name === "noop" ? HIDDEN : serialized(rule, value);
}

/** For `redact`, `stringify` and `dump`: a copy in which each object of a marked type carries its rules. */
export function withRules(rule: () => Rule, value: unknown): unknown {
  return copyFor(FOR_PRINTING, rule, value);
}
