/** How the name of a key is compared with those of marked members and types. The transformer uses this too. */
import { nameId, splitWords } from "../text/words.js";

/**
 * Names that all kinds of object have. A mark on one holds only in an object that resembles the marked type, and to
 * have one says nothing about which type an object is.
 */
const EVERYDAY_NAMES = new Set(
  `id uuid name code value text title url address type kind status state label path key data number date time count
  description content body message msg level error stack host port user to from createdat updatedat deletedat`.split(
    /\s+/,
  ),
);

export function isEverydayName(name: string): boolean {
  return EVERYDAY_NAMES.has(nameId(name));
}

/** What is added to the name of a thing to name its class, its schema or a list of them. */
const SUFFIXES = /(?:table|schema|dto|entity|model|row|record|input|list)$/;

/** The thing that a type's name or a key names: `user` for `User`, `users` and `UserDto`. */
export function subjectOf(name: string): string {
  const id = nameId(name);
  const stem = id.replace(SUFFIXES, "") || id;
  return stem.replace(/ies$/, "y").replace(/(?<=ss|x|ch|sh)es$|(?<!s)s$/, "");
}

/** The things that a key may name, by its last words: `currentUser` names a user, and `userAgent` does not. */
export function subjectsOf(key: string): string[] {
  const words = splitWords(key);
  return words.map((_, start) => subjectOf(words.slice(start).join("")));
}
