/** Lists in which one item names the next. */
import { LIKE_A_CREDENTIAL } from "./finders/label-words.js";
import { findShortOptions } from "./finders/phrases.js";
import { newSearch } from "./finders/search.js";
import { DEFAULT_POLICY } from "./policy.js";
import { UNMARKED } from "./scanner.js";

/** What a flat list of names and values can have as a name. Ids and other data do not get as far as being judged. */
const NAME = /^[a-z][a-z_-]{1,60}$/i;
const HEADER = /-|^:|^(?:host|date|server|accept|connection|authorization|cookie)$/i;

/** After a secret name, such an item is the next of a list of fields, as in `["id", "name", "password", "createdAt"]`. */
const FIELD = /^[a-z]+(?:[A-Z_][a-z]+){0,3}$/;

/** The name of a setting on a command line, such as `user.password`. */
const SETTING = /^[a-z][a-z_.-]{1,60}$/i;

/** `LIKE_A_CREDENTIAL` matches nothing shorter, so this spares most items both patterns. */
const MIN_CREDENTIAL_LENGTH = 7;

/** Whether the item is, or holds, the argument of a short option such as `-u` or, after `mysql`, `-p`. */
function isSecretArgument(list: readonly unknown[], index: number, item: string): boolean {
  const context = list.slice(0, Math.min(index, 2)).concat(index > 2 ? [list[index - 1]] : []);
  const before = ` ${context.filter((word) => typeof word === "string" && word.length < 200).join(" ")} `;
  const search = newSearch(before + item.slice(0, 200), DEFAULT_POLICY, UNMARKED);
  findShortOptions(search);
  return search.spans.some(([, end]) => end > before.length);
}

/** Outside a pair, the word before may be a command's argument, but also just another item. So the item decides. */
function nameOfCredential(previous: string, item: string): string | undefined {
  const isNamed = item.length >= MIN_CREDENTIAL_LENGTH && SETTING.test(previous) && LIKE_A_CREDENTIAL.test(item);
  return isNamed ? previous : undefined;
}

/**
 * The name that `list[index]` goes by: in an entry, in a flat list of names and values such as Node's `rawHeaders`, or
 * among a command's arguments. `list` need only reach as far as `index`; `count` is the length of all of it.
 */
export function itemName(list: readonly unknown[], index: number, count: number): string | undefined {
  const item = list[index];
  const previous = index > 0 && typeof list[index - 1] === "string" ? (list[index - 1] as string) : "";
  if (previous === "" && typeof item !== "string") return undefined;
  const afterOption = previous[0] === "-";
  if (typeof item === "string" && (afterOption || item[0] === "-") && isSecretArgument(list, index, item)) {
    return "password";
  }
  if (count === 3 && index === 2 && list[0] === "AUTH") return "password";
  if (afterOption || count === 2) return previous || undefined;
  if (typeof item !== "string" || previous === "") return undefined;
  if (count % 2 === 1 || index % 2 === 0 || !NAME.test(previous)) return nameOfCredential(previous, item);
  const isHeader = HEADER.test(previous) || (typeof list[0] === "string" && HEADER.test(list[0]));
  return isHeader || !FIELD.test(item) ? previous : undefined;
}
