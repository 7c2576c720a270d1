/** Pairs such as `{ key, value }`, in which the name of a value is data. */
import type { Fields } from "../../values/kinds.js";
import { structureTest } from "./structures.js";

/** `value`, `val` or `v`, alone or after a stem, as in `ParameterValue` and `header_value`. */
export const VALUE_KEY = /(?:^v|(?:^|_)val(?:ues?)?|Val(?:ues?)?|(?:^|_)VAL(?:UES?)?)$/;

const USUAL_NAME_KEYS = ["key", "name", "Key", "Name"];
const OTHER_NAME_KEYS = "k KEY NAME field header param property setting variable label path".split(" ");

/** Beside a salt, a value under one of these names is made from a password. */
const SALTED_NAMES = ["hash", "Hash", "HASH", "digest", "hashed"];
export const SALT_KEYS = ["salt", "Salt", "SALT"];

export function isSaltedName(key: string): boolean {
  return SALTED_NAMES.includes(key);
}

/** A validator's issue has the value that failed under one of these keys, and its name in a `path`. */
const REJECTED_KEY = /^(?:input|received|value|errors|issues)$/;

/** The names in an issue's path. In valibot's, each is the `key` of an object. */
function pathName({ path }: Fields): string | undefined {
  return Array.isArray(path) ? path.map((step) => String(step?.key ?? step)).join(" or ") : undefined;
}

/** Each step of a path of valibot holds a part of the value, and does not know the steps before it. */
function isInStep(owner: object, key: string): boolean {
  return REJECTED_KEY.test(key) && "origin" in owner && "key" in owner && "input" in owner;
}

/** Whether what stands beside the value under `key` can make it secret. */
export function isPairValue(key: string): boolean {
  return VALUE_KEY.test(key) || isSaltedName(key) || REJECTED_KEY.test(key) || !!structureTest(key);
}

/** The keys that may hold the name of the value under `key`, in groups from the likeliest down. */
export function pairNameKeys(key: string): string[][] {
  if (!VALUE_KEY.test(key)) return [];
  const stem = key.replace(/v[alues]*$/i, "");
  if (!stem) return [USUAL_NAME_KEYS, OTHER_NAME_KEYS];
  return [[...USUAL_NAME_KEYS, "KEY", "NAME"].map((word) => stem + word), USUAL_NAME_KEYS, OTHER_NAME_KEYS];
}

/** In a pair, the name that the value under `key` really goes by. */
export function pairName(owner: object, key: string): string | undefined {
  if (isSaltedName(key)) {
    const hasSalt = SALT_KEYS.some((salt) => (owner instanceof Map ? owner.has(salt) : salt in owner));
    return hasSalt ? "password" : undefined;
  }
  if (isInStep(owner, key) || structureTest(key)?.(owner as Fields)) return "password";
  for (const keys of pairNameKeys(key)) {
    const names = keys.map((at) => (owner as Record<string, unknown>)[at]).filter((name) => typeof name === "string");
    // The joining word keeps one name from reading as a fact about the other.
    if (names.length > 0) return names.join(" or ");
  }
  // The issues of a union's branches repeat its input, if it has one.
  return REJECTED_KEY.test(key) && (!key.endsWith("s") || "input" in owner) ? pathName(owner as Fields) : undefined;
}
