import { DEFAULT_POLICY, nameRules, type Policy } from "../detect/policy.js";
import { spell, splitWords } from "../text/words.js";
import { formatMask, requireMaskFormat } from "./format.js";

/** The project options that decide by name, for calls that have no tsconfig.json behind them. */
export interface PolicyOptions {
  /** `false` turns off secret names and the search for credentials inside strings. */
  autoMask?: boolean;
  /** Show a value that is no longer than the ends that a format keeps. */
  revealShort?: boolean;
  /** Added to the built-in secret names, and matched by word like them. */
  secretNames?: readonly string[];
  /** Names for mask formats. */
  formats?: Readonly<Record<string, string>>;
  /** The first rule whose `name` (ignoring case) and `value` match masks the value. */
  rules?: readonly { name: RegExp | string; value?: RegExp | string; format: string }[];
}

/** Under this key, a compiled call's options hold what adds the project's policy to the call's own. */
export const PROJECT_POLICY: unique symbol = Symbol.for("tostringer.policy");

export interface WithProjectPolicy extends PolicyOptions {
  [PROJECT_POLICY]?: (own: Policy) => Policy;
}

/** Matches any of the names as whole words, however they are joined. A name must hold a letter. */
export function secretNamePattern(names: readonly string[]): RegExp {
  const spellings = names.map((name) => spell(splitWords(name)));
  if (spellings.includes("")) throw new TypeError("tostringer: each of secretNames must hold a letter.");
  const alternatives = spellings.map((words) => [...words.replaceAll(" ", "")].join(" ?"));
  return new RegExp(`(?:^| )(?:${alternatives.join("|")})s?(?= |$)`, "g");
}

function compile({ autoMask, revealShort, secretNames, formats = {}, rules }: PolicyOptions): Policy {
  const compiled = rules?.map(({ name, value, format }) => ({
    name: typeof name === "string" ? new RegExp(name, "i") : name,
    value: typeof value === "string" ? new RegExp(value) : value,
    mask: formatMask(requireMaskFormat(Object.hasOwn(formats, format) ? formats[format]! : format), { revealShort }),
  }));
  return {
    autoMask: autoMask !== false,
    secretNames: secretNames?.length ? [secretNamePattern(secretNames)] : [],
    rules: compiled ? nameRules(compiled) : DEFAULT_POLICY.rules,
  };
}

const MAX_REMEMBERED = 100;
const policies = new Map<string, Policy>();

function patternKey(pattern: RegExp | string | undefined): unknown {
  return typeof pattern === "object" ? [pattern.source, pattern.flags] : pattern;
}

/** Equal options give the same policy, so its patterns are built once and its verdicts on names are kept. */
function ownPolicy(options: PolicyOptions): Policy {
  const { autoMask, revealShort, secretNames, formats, rules } = options;
  if (autoMask !== false && !secretNames?.length && !rules?.length) return DEFAULT_POLICY;

  const ruleKeys = rules?.map(({ name, value, format }) => [patternKey(name), patternKey(value), format]);
  const key = JSON.stringify([autoMask, revealShort, secretNames, formats, ruleKeys]);
  let policy = policies.get(key);
  if (!policy) {
    if (policies.size >= MAX_REMEMBERED) policies.clear();
    policies.set(key, (policy = compile(options)));
  }
  return policy;
}

/** The result is the caller's own, to add other options to. */
export function compilePolicy(options: PolicyOptions = {}): Policy {
  const own = { ...ownPolicy(options) };
  return (options as WithProjectPolicy)[PROJECT_POLICY]?.(own) ?? own;
}
