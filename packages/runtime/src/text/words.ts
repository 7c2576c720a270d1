import { unicodePattern } from "./unicode.js";

const BEFORE_WORD = "(\\p{Ll}|\\p{N})(?=\\p{Lu})|(\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})";
const WORD = "[\\p{L}\\p{N}]+";

/** Splits a name where a new word starts: `dbPass`, `DB_PASS` and `HTTPPass` each give two. */
export function splitWords(name: string): string[] {
  return name.normalize().replace(unicodePattern(BEFORE_WORD), "$& ").match(unicodePattern(WORD)) ?? [];
}

/** A name as the secret-name patterns see it: lower-case words between single spaces, without digits. */
export function spell(words: readonly string[]): string {
  return words
    .join(" ")
    .toLowerCase()
    .replace(/[\d ]+/g, " ")
    .trim();
}

/** Keys that differ can print alike, as `1` and `"1"` or two hidden ones do, and a program would read only the last. */
export function numberAlike(keys: string[]): string[] {
  const taken = new Set(keys);
  const copies = new Map<string, number>();
  return keys.map((key) => {
    let copy = (copies.get(key) ?? 0) + 1;
    while (copy > 1 && taken.has(`${key} (${copy})`)) copy++;
    copies.set(key, copy);
    return copy > 1 ? `${key} (${copy})` : key;
  });
}

/** Names are compared whole, ignoring case, `_` and `-`. */
export function nameId(name: string): string {
  return name.toLowerCase().replace(/[_#-]/g, "");
}
