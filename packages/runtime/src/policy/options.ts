/** The options that make a policy: their checks, and what they compile to. */
import { DEFAULT_POLICY, nameRules, type Extension, type Policy } from "../detect/policy.js";
import { isObject } from "../values/kinds.js";
import { spell, splitWords } from "../text/words.js";
import { extensionFor, HIDE_WHOLE, type Settings } from "./extension.js";
import { maskOfFormat, type Hash } from "./format-masks.js";
import { PERSONAL_KINDS, type PersonalKind } from "./personal-data.js";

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
  /**
   * Masks personal data, by the usual names of its fields and by its value in any string. It is `true` for every kind, a
   * list of kinds, or for each kind a mask format or `true`.
   * @example { personalData: { email: "HASH", card: true } }
   */
  personalData?: boolean | readonly PersonalKind[] | Readonly<Partial<Record<PersonalKind, string | boolean>>>;
  /**
   * Masks what a pattern matches in any string, or only its named groups if it has any.
   * @example { patterns: [{ pattern: /\bCUS-\d{8}\b/, format: "L4*" }] }
   */
  patterns?: readonly TextPattern[];
  /** Names that the safe defaults leave alone. A marker or a rule still holds, and strings are still searched. */
  plainNames?: readonly string[];
}

export interface TextPattern {
  pattern: RegExp | string;
  /** A mask format, or a name from `formats`. Without one, a match becomes `***`. */
  format?: string;
}

/** A project's options as its compiled code has them. */
export interface CompiledOptions extends PolicyOptions {
  /** Set if a format is `HASH`. */
  hash?: Hash;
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

export function reject(problem: string): never {
  throw new TypeError(`tostringer: ${problem}`);
}

/** Why a pattern cannot be used, if it can match where there is no text. */
export function emptyMatchFault({ source, flags }: RegExp): string | undefined {
  const pattern = new RegExp(source, `${flags.replace(/[dgy]/g, "")}dg`);
  const isEmpty = ({ 0: whole, indices }: RegExpExecArray): boolean =>
    whole === "" && !Object.values(indices!.groups ?? {}).some((range) => range && range[0] < range[1]);
  const matchesEmpty = ["", "a 1"].some((text) => [...text.matchAll(pattern)].some(isEmpty));
  return matchesEmpty ? "matches empty text. Make it match at least one character, as with + in place of *" : undefined;
}

function checkedPattern(entry: TextPattern, at: number): RegExp {
  const what = `patterns[${at}]`;
  const written = isObject(entry) ? entry.pattern : undefined;
  if (typeof written !== "string" && !isObject(written)) reject(`${what} must be { pattern, format? }.`);
  const unknown = Object.keys(entry).find((key) => key !== "pattern" && key !== "format");
  if (unknown) reject(`${what} has the unknown option "${unknown}". Use pattern and format.`);
  let pattern: RegExp;
  try {
    pattern = new RegExp(written);
  } catch (error) {
    reject(`${what} is not a valid regular expression (${(error as Error).message.split(": ").at(-1)}).`);
  }
  const fault = emptyMatchFault(pattern);
  return fault ? reject(`${what} ${fault}.`) : pattern;
}

function resolved(format: string, { formats = {} }: PolicyOptions): string {
  return Object.hasOwn(formats, format) ? formats[format]! : format;
}

/** The format of each kind that is masked, or `true` for its default. */
export function kindsOf(options: PolicyOptions): Settings["kinds"] {
  const { personalData = false } = options;
  const given = typeof personalData === "boolean" ? PERSONAL_KINDS.filter(() => personalData) : personalData;
  if (!isObject(given)) reject("personalData must be true, a list of kinds, or a mask format for each kind.");
  const entries: [string, unknown][] = Array.isArray(given) ? given.map((kind) => [kind, true]) : Object.entries(given);
  for (const [kind, format = false] of entries) {
    if (!PERSONAL_KINDS.includes(kind as PersonalKind))
      reject(`"${kind}" is no kind of personalData. Use one of ${PERSONAL_KINDS.join(", ")}.`);
    if (typeof format !== "string" && typeof format !== "boolean")
      reject(`personalData.${kind} must be a mask format, true or false.`);
  }
  const masked = entries.filter(([, format = false]) => format !== false);
  return Object.fromEntries(
    masked.map(([kind, format]) => [kind, format === true || resolved(format as string, options)]),
  );
}

function namePattern(name: RegExp | string): RegExp {
  return typeof name === "string" ? new RegExp(name, "i") : name;
}

/** What a policy has beside names and rules, if the options ask for any of it. A marked class's options call this too. */
export function policyExtension(options: CompiledOptions): Extension | undefined {
  const { patterns = [], plainNames = [], rules = [], hash } = options;
  if (!Array.isArray(patterns)) reject("patterns must be a list.");
  if (!Array.isArray(plainNames) || plainNames.some((name) => typeof name !== "string"))
    reject("plainNames must be a list of names.");
  const parts = ({ source, flags }: RegExp): [string, string] => [source, flags.replace(/[dgy]/g, "")];
  const hashing = rules.filter(({ value, format }) => !value && resolved(format, options) === "HASH");
  const settings: Settings = {
    kinds: kindsOf(options),
    patterns: patterns.map((entry: TextPattern, at) => [
      parts(checkedPattern(entry, at)),
      resolved(entry.format ?? HIDE_WHOLE, options),
    ]),
    plainNames: [...plainNames],
    hashedNames: hashing.map(({ name }) => parts(namePattern(name))),
  };
  const isEmpty = Object.values(settings).every((part: object) => Object.keys(part).length === 0);
  return isEmpty ? undefined : extensionFor(settings, hash);
}

function compile(options: CompiledOptions): Policy {
  const { autoMask, revealShort, secretNames, rules, hash } = options;
  const compiled = rules?.map(({ name, value, format }) => ({
    name: namePattern(name),
    value: typeof value === "string" ? new RegExp(value) : value,
    mask: maskOfFormat(resolved(format, options), { revealShort }, hash),
  }));
  return {
    autoMask: autoMask !== false,
    secretNames: secretNames?.length ? [secretNamePattern(secretNames)] : [],
    rules: compiled?.length ? nameRules(compiled) : DEFAULT_POLICY.rules,
    extension: policyExtension(options),
  };
}

const MAX_REMEMBERED = 100;
const policies = new Map<string, Policy>();

function withPatterns(_key: string, value: unknown): unknown {
  const { source, flags } = Object(value) as RegExp;
  return isObject(value) && typeof source === "string" ? [source, flags] : value;
}

/** Equal options give the same policy, so its patterns are built once and its verdicts on names are kept. */
function ownPolicy(options: PolicyOptions): Policy {
  const { autoMask, revealShort, secretNames, formats, rules, personalData, patterns, plainNames } = options;
  const isExtended = (personalData ?? patterns ?? plainNames) !== undefined;
  if (autoMask !== false && !secretNames?.length && !rules?.length && !isExtended) return DEFAULT_POLICY;

  const parts = [autoMask, revealShort, secretNames, formats, rules, personalData, patterns, plainNames];
  const key = JSON.stringify(parts, rules || patterns ? withPatterns : undefined);
  let policy = policies.get(key);
  if (!policy) {
    if (policies.size >= MAX_REMEMBERED) policies.clear();
    policies.set(key, (policy = compile(options)));
  }
  return policy;
}

/** The result is the caller's own, to add other options to. */
export function compilePolicy(options: CompiledOptions = {}): Policy {
  const own = { ...ownPolicy(options) };
  return (options as WithProjectPolicy)[PROJECT_POLICY]?.(own) ?? own;
}
