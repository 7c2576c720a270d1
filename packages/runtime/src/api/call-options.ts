/** The options of `redact`, `stringify` and the adapters: their checks, and what they compile to. */
import { hideCredentials } from "../detect/credentials.js";
import type { Policy } from "../detect/policy.js";
import { KEY_STYLES, keyStyle, type KeyStyle } from "../formats/key-styles.js";
import { data } from "../layouts/data.js";
import type { ClassOptions } from "../markers/class-marker.js";
import { currentMarks } from "../marks/shared.js";
import {
  compilePolicy,
  kindsOf,
  PROJECT_POLICY,
  reject,
  type PolicyOptions,
  type WithProjectPolicy,
} from "../policy/options.js";
import { joinKinds } from "../policy/extension.js";
import { printInstance, printWithGetters } from "../print/instances.js";
import { print } from "../print/print.js";
import { DEFAULT_OPTIONS, shapeIfMarked, shapeOf } from "../print/shape.js";
import { printValue } from "../print/value.js";
import { isMarked, type Marked } from "../protocol/definition.js";
import type { Opener, Options } from "../protocol/printing.js";
import { escapeBare, quote } from "../text/escape.js";
import { HIDDEN } from "../text/spans.js";
import { define, isObject } from "../values/kinds.js";
import { remember } from "../values/remember.js";

/** A class, and what to print in place of its instances. */
export type ClassFormatter = readonly [
  type: abstract new (...parameters: never) => unknown,
  format: (value: never) => unknown,
];

export interface InstanceOptions {
  /** The first one whose class matches is used. A marked object takes only one for a marked class, and is given to it masked. */
  formatters?: Iterable<ClassFormatter>;
  /**
   * Walk the fields of instances of unmarked classes. If it is not set, `stringify` does so except inside a marked
   * object, and `redact` does not.
   */
  instances?: boolean;
  /** Walk those instances, and read their public getters too. A getter may start work, such as a query. */
  getters?: boolean;
}

/** A copy of a marked object on which its methods still work, with each member that has a rule as it would print. */
function maskedClone(value: Marked): object {
  const { chain, members } = shapeOf(value);
  const printed = print(value, data) as Record<string, unknown>;
  const clone: object = Object.create(Object.getPrototypeOf(value), Object.getOwnPropertyDescriptors({ ...value }));
  for (const name of chain.flatMap(({ hidden = [] }) => hidden)) if (name in value) define(clone, name, HIDDEN, true);
  for (const { name, label = name, hide, auto, format, nested } of members) {
    if (hide ?? auto ?? format ?? nested) define(clone, name, printed[label] ?? HIDDEN, true);
  }
  return clone;
}

function formatting(
  formatters: readonly ClassFormatter[],
  otherwise: Opener | undefined,
  slot: "foreign" | "forMarked" = "foreign",
): Opener | undefined {
  if (formatters.length === 0) return otherwise;
  return (printer, value, rule) => {
    const format = formatters.find(([type]) => value instanceof type)?.[1];
    if (!format) return otherwise?.(printer, value, rule);
    const result = format((isMarked(value) ? maskedClone(value) : value) as never);
    // A formatter is not applied to its own result, which may be of the same class.
    const others = formatters.filter((formatter) => formatter[1] !== format);
    const options = { ...printer.options, [slot]: formatting(others, otherwise, slot) };
    // The rules of the declared type also apply to the formatter's result.
    return printer.using(options, () => printValue(printer, result, { nested: rule.nested }));
  };
}

function instanceOpeners(
  { formatters = [], instances, getters }: InstanceOptions,
  walksByDefault: boolean,
): Pick<Options, "foreign" | "foreignInMarked" | "forMarked"> {
  const all = [...formatters];
  const asked = getters ? printWithGetters : instances ? printInstance : undefined;
  return {
    foreign: formatting(all, asked ?? ((instances ?? walksByDefault) ? printInstance : undefined)),
    foreignInMarked: formatting(all, asked),
    forMarked: formatting(
      all.filter(([type]) => isMarked(type.prototype)),
      undefined,
      "forMarked",
    ),
  };
}

/**
 * The options of `redact` and `stringify`. Which members a marked class has is settled when it is compiled, so
 * `excludeParents`, `toJSON`, `inspect` and an `include` that is no list have no effect in a call.
 */
export interface PrintOptions extends ClassOptions, PolicyOptions, InstanceOptions {}

const LIMITS = ["maxDepth", "maxItems", "maxStringLength", "maxLength", "decimals"] as const;
const TEXTS = ["indent", "separator", "memberSeparator", "itemSeparator", "nullAs"] as const;

/** Options of the build are known too, so that one shared file can serve the build and these calls. */
const KNOWN = new Set([
  ...LIMITS,
  ...TEXTS,
  ..."title layout toStringLayout sort include keys formatters instances getters".split(" "),
  ..."autoMask revealShort secretNames formats rules personalData patterns plainNames".split(" "),
  ..."excludeParents toJSON inspect strict match runtime plainTypes declarations logging leaks $schema".split(" "),
]);

/** Gives the options back. `list.map(maskText)` passes an index in their place. */
export function checkOptions(given: PrintOptions | undefined): PrintOptions | undefined {
  if (!isObject(given)) return undefined;
  const unknown = Object.keys(given).find((name) => !KNOWN.has(name));
  if (unknown !== undefined) reject(`unknown option ${quote(unknown)}. Use one of ${[...KNOWN].join(", ")}.`);
  const { keys, include, decimals, getters, instances } = given;
  if (keys && !KEY_STYLES.includes(keys)) reject(`keys must be one of ${KEY_STYLES.join(", ")}.`);
  if (typeof include === "string" && !/^(?:public|marked|all)$/.test(include))
    reject("include must be a list of names.");
  for (const name of ["secretNames", "rules"] as const)
    if (given[name] && !Array.isArray(given[name])) reject(`${name} must be a list.`);
  for (const name of LIMITS) {
    const limit = given[name];
    if (limit !== undefined && !(typeof limit === "number" && limit >= 0))
      reject(`${name} must be a number, 0 or more.`);
  }
  if (decimals! > 100) reject("decimals must be 100 or less.");
  if (getters && instances === false) reject("getters are those of instances, so instances cannot be false.");
  return given;
}

/** The limits and texts that a call sets. */
function settingsOf(given: PrintOptions): Partial<Options> {
  const settings: Partial<Options> = {};
  for (const name of LIMITS) if (given[name] !== undefined) settings[name] = given[name];
  for (const name of TEXTS) {
    const text = given[name];
    if (text !== undefined) settings[name] = name === "indent" && /^\t+$/.test(text) ? text : escapeBare(text);
  }
  return settings;
}

/** A call's settings take the place of a class's, but cannot raise a limit that the class has set. */
function overriding(settings: Partial<Options>): Options["asked"] {
  if (Object.keys(settings).length === 0) return undefined;
  return (own) => {
    const asked = { ...settings };
    for (const name of LIMITS) if (own[name]! < asked[name]!) delete asked[name];
    return asked;
  };
}

/** A key that holds a credential keeps its spelling, by which the credential is found. */
function restyling(style: KeyStyle, policy: Policy): Options["rename"] {
  const restyle = keyStyle(style);
  return (key) => (hideCredentials(key, policy) === key ? restyle(key) : key);
}

/** Checks a caller's options. Those that are not given stay unset. */
export function compileOptions(given: PrintOptions, walksInstances: boolean): Partial<Options> {
  checkOptions(given);
  const policy = compilePolicy(given);
  const settings = settingsOf(given);
  return Object.assign(
    { rename: given.keys && restyling(given.keys, policy), asked: overriding(settings) },
    policy,
    settings,
    instanceOpeners(given, walksInstances),
  );
}

/**
 * `compileOptions` for one function. What a compiled call passes for the project's policy alone never changes, and is
 * compiled once, so that classes are placed under it once too.
 */
export function optionsCompiler(walksInstances: boolean): (given: PrintOptions) => Partial<Options> {
  const compile = (given: PrintOptions): Partial<Options> => compileOptions(given, walksInstances);
  const compileOnce = remember(compile);
  return (given) => (Object.isFrozen(given) && Object.keys(given).length === 0 ? compileOnce : compile)(given);
}

const merged = remember((base: Options) => remember((given: Partial<Options>): Options => ({ ...base, ...given })));

/** The options to start with. A marked value brings its own limits, unless the caller gives others. */
export function startOptions(value: unknown, given: Partial<Options> | undefined): Options {
  currentMarks();
  let base = DEFAULT_OPTIONS;
  try {
    base = shapeIfMarked(value)?.options ?? base;
  } catch {
    // Printing will meet the same error, and will report it in its output.
  }
  return given ? merged(base)(given) : base;
}

/** For a function that may be called twice: the later call adds to what an earlier one hides. */
export function joinOptions(
  first: PrintOptions & WithProjectPolicy = {},
  second: PrintOptions & WithProjectPolicy = {},
): PrintOptions & WithProjectPolicy {
  const projects = [first[PROJECT_POLICY], second[PROJECT_POLICY]];
  return {
    ...first,
    ...second,
    [PROJECT_POLICY]: (own) => projects.reduce((policy, add) => add?.(policy) ?? policy, own),
    secretNames: [...(first.secretNames ?? []), ...(second.secretNames ?? [])],
    formats: { ...first.formats, ...second.formats },
    rules: [...(first.rules ?? []), ...(second.rules ?? [])],
    personalData: joinKinds(kindsOf(first), kindsOf(second)),
    patterns: [...(first.patterns ?? []), ...(second.patterns ?? [])],
    plainNames: [...(first.plainNames ?? []), ...(second.plainNames ?? [])],
  };
}
