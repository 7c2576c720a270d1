import { hideCredentials } from "../detect/credentials.js";
import type { Policy } from "../detect/policy.js";
import { KEY_STYLES, keyStyle, type KeyStyle } from "../formats/key-styles.js";
import type { ClassOptions } from "../markers/class-marker.js";
import { compilePolicy, type PolicyOptions } from "../masks/policy-options.js";
import { DEFAULT_OPTIONS } from "../print/options.js";
import { shapeIfMarked } from "../print/shape.js";
import type { Options } from "../protocol/printing.js";
import { escapeBare, quote } from "../text/escape.js";
import { remember } from "../values/remember.js";
import { instanceOpeners, type InstanceOptions } from "./instances.js";

export type { ClassFormatter } from "./instances.js";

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
  ..."autoMask revealShort secretNames formats rules".split(" "),
  ..."excludeParents toJSON inspect strict runtime plainTypes declarations logging leaks $schema".split(" "),
]);

function reject(problem: string): never {
  throw new TypeError(`tostringer: ${problem}`);
}

function check(given: PrintOptions): void {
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
  check(given);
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

const merged = /* @__PURE__ */ remember((base: Options) =>
  remember((given: Partial<Options>): Options => ({ ...base, ...given })),
);

/** The options to start with. A marked value brings its own limits, unless the caller gives others. */
export function startOptions(value: unknown, given: Partial<Options> | undefined): Options {
  let base = DEFAULT_OPTIONS;
  try {
    base = shapeIfMarked(value)?.options ?? base;
  } catch {
    // Printing will meet the same error, and will report it in its output.
  }
  return given ? merged(base)(given) : base;
}
