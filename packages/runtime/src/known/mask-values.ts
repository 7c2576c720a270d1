import { compileOptions, startOptions } from "../api/call-options.js";
import { isListOrSet } from "../decide/children.js";
import { kindOf, type Kind } from "../decide/kind.js";
import { hidingOfEntry, hidingOfItem } from "../decide/safe-defaults.js";
import { hideCredentials } from "../detect/credentials.js";
import { knownValues, shareKnownValues } from "../detect/known-values.js";
import { DEFAULT_POLICY, type Policy } from "../detect/policy.js";
import { findSecretsAlone, UNMARKED } from "../detect/scanner.js";
import { data } from "../layouts/data.js";
import type { PolicyOptions } from "../policy/options.js";
import { addressSpans } from "../masks/url.js";
import { printAny } from "../print/print.js";
import { place } from "../print/shape.js";
import { NO_RULE } from "../protocol/printing.js";
import { scalarsIn, type Found, type Scope } from "../rules/hidden-values.js";
import { hideSpans } from "../text/spans.js";
import { isObject } from "../values/kinds.js";
import { spellingsOf } from "./spellings.js";
import { newValueSearch } from "./value-search.js";

/** A value that was cut would look as if it had been masked. */
const WHOLE = { maxStringLength: Infinity, maxLength: Infinity };

function isListOfStrings(source: object): source is Iterable<string | null | undefined> {
  const isList = Array.isArray(source) || source instanceof Set;
  return isList && [...source].every((item) => item == null || typeof item === "string");
}

/** The shell's working directory, which only looks like the name of a password. */
const DIRECTORIES: readonly unknown[] = ["PWD", "OLDPWD"];

const OPENED: readonly Kind[] = ["record", "instance", "list", "set", "map"];

const BY_POLICY: Scope = {
  limit: Infinity,
  opens: (holder) => OPENED.includes(kindOf(holder)),
  place,
  byName(holder, { key }, earlier, policy) {
    if (!isListOrSet(holder)) return DIRECTORIES.includes(key) ? undefined : hidingOfEntry(holder, String(key), policy);
    return hidingOfItem(earlier, key as number, (holder as unknown[]).length ?? (holder as Set<unknown>).size, policy);
  },
};

/** A string that is hidden whole may hold a credential too, as a URL under a secret name does. */
function secretsInText(text: string, shown: unknown, policy: Policy): string[] {
  if (shown === text) return [];
  const inAddress = addressSpans(text, policy);
  const spans = [...(findSecretsAlone(text, policy, UNMARKED) ?? []), ...(inAddress ?? [])];
  const inside = spans.map(([start, end]) => text.slice(start, end));
  const isOnlyInside = shown === hideCredentials(text, policy) || shown === hideSpans(text, inAddress);
  return isOnlyInside && inside.length > 0 ? inside : [text, ...inside];
}

function secretsIn({ value, rule, options }: Found): string[] {
  const shown = printAny(value, data, { ...options, ...WHOLE }, rule);
  if (typeof value === "string") return secretsInText(value, shown, options);
  return shown === undefined || String(shown).includes("*") ? [String(value)] : [];
}

function secretsOf(source: object, given: PolicyOptions): string[] {
  if (isListOfStrings(source)) {
    return [...source].flatMap((item) => (item ? secretsInText(item, undefined, DEFAULT_POLICY) : []));
  }
  return scalarsIn(
    { value: source, rule: NO_RULE, options: startOptions(source, compileOptions(given, true)) },
    BY_POLICY,
  ).flatMap(secretsIn);
}

/**
 * Remembers the secrets in `process.env`, in a marked or protected object, or in a list of strings. From then on the
 * adapters, `maskCrashes` and `maskText` hide them wherever they appear, even with no name beside them.
 * @example maskValues(process.env); maskText(`sent ${process.env.API_KEY}`) // "sent ***"
 */
export function maskValues(source: object, options: PolicyOptions = {}): void {
  if (!isObject(source)) {
    throw new TypeError(
      "tostringer: maskValues takes process.env, an object or a list. For one secret, write maskValues([secret]).",
    );
  }
  for (const spelling of secretsOf(source, options).flatMap(spellingsOf)) {
    (knownValues() ?? shareKnownValues(newValueSearch())).add(spelling);
  }
}
