/** Pairs such as `{ key, value }`, in which the name of a value is data. */

/** `value`, `val` or `v`, alone or after a stem, as in `ParameterValue` and `header_value`. */
const VALUE_KEY = /(?:^v|(?:^|_)val(?:ues?)?|Val(?:ues?)?|(?:^|_)VAL(?:UES?)?)$/;

const USUAL_NAME_KEYS = ["key", "name", "Key", "Name"];
const OTHER_NAME_KEYS = "k KEY NAME field header param property setting variable label path".split(" ");

export function isPairValue(key: string): boolean {
  return VALUE_KEY.test(key);
}

/** The keys that may hold the name of the value under `key`, in groups from the likeliest down. */
export function pairNameKeys(key: string): string[][] {
  if (!isPairValue(key)) return [];
  const stem = key.replace(/v[alues]*$/i, "");
  if (!stem) return [USUAL_NAME_KEYS, OTHER_NAME_KEYS];
  return [[...USUAL_NAME_KEYS, "KEY", "NAME"].map((word) => stem + word), USUAL_NAME_KEYS, OTHER_NAME_KEYS];
}

/** In a pair, the name that the value under `key` really goes by. */
export function pairName(owner: object, key: string): string | undefined {
  if (!isPairValue(key)) return undefined;
  for (const keys of pairNameKeys(key)) {
    const names = keys.map((at) => (owner as Record<string, unknown>)[at]).filter((name) => typeof name === "string");
    // The joining word keeps one name from reading as a fact about the other.
    if (names.length > 0) return names.join(" or ");
  }
  return undefined;
}
