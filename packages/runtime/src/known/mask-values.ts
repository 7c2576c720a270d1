import { compileOptions, startOptions } from "../api/call-options.js";
import { knownValues, shareKnownValues } from "../detect/known-values.js";
import { data } from "../layouts/data.js";
import type { PolicyOptions } from "../masks/policy-options.js";
import { printAny } from "../print/print.js";
import { isObject } from "../values/kinds.js";
import { secretValues } from "./secret-values.js";
import { spellingsOf } from "./spellings.js";
import { newValueSearch } from "./value-search.js";

/** A value that was cut would look as if it had been masked. */
const WHOLE = { maxDepth: 50, maxItems: Infinity, maxStringLength: Infinity, maxLength: Infinity };

function isListOfStrings(source: object): source is Iterable<string | null | undefined> {
  const isList = Array.isArray(source) || source instanceof Set;
  return isList && [...source].every((item) => item == null || typeof item === "string");
}

function secretsOf(source: object, given: PolicyOptions): string[] {
  if (isListOfStrings(source)) {
    return [...source].flatMap((item) => (item ? secretValues(item, undefined, startOptions(item, undefined)) : []));
  }
  const options = startOptions(source, compileOptions({ ...given, ...WHOLE, instances: true }, true));
  return secretValues(source, printAny(source, data, options), options);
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
