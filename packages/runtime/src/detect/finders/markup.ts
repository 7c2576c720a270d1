/** Values that stand between an opening and a closing line or tag: XML elements and the fields of a multipart form. */
import { isSaltedName } from "../names/pairs.js";
import { verdictOn, type Verdict } from "../names/secrecy.js";
import { groupAt, next, skip } from "../patterns.js";
import type { Search } from "./search.js";
import { isSecretText } from "./values.js";

/** Hides a stretch under a name that is secret, or that has no level and so is here for a project's rule. */
function hideContent(search: Search, start: number, end: number, verdict: Verdict): void {
  const content = search.source.slice(start, end).trim();
  const isHidden = content && (!verdict.level || (!verdict.fact?.(content) && isSecretText(verdict, content)));
  if (isHidden) search.spans.push([start, end]);
}

const OPENING_TAG = /<((?:[\w.-]+:)?([\w.-]+))(?:\s[^<>]*)?(?<!\/)>/g;
const CLOSING_TAG = /<\/([\w:.-]+)>/g;

/** Content with no element in it. It ends at any closing tag, since a text that was cut lacks the right one. */
const TEXT_CONTENT = /<!\[CDATA\[[^]*?(?:\]\]>(?!<!\[)|$)|[^<]+(?=<\/)/y;

/** The name of a pair, in an attribute of the tag that ends here or in the element before it. */
const PAIR_NAME =
  /(?<=<(?!input|a )[\w:]+ (?:name|key)=["']([\w.~-]{1,99})["'][^<>]{0,99}>|<(?:name|key)>([\w.-]{1,99})<\/\w+>\s{0,99}<(?:value|string)>)/iy;

/** Where each name is closed for the last time. Knowing that keeps the search linear when elements are left open. */
function lastClosings(text: string): Map<string, number> {
  return new Map(Array.from(text.matchAll(CLOSING_TAG), (match) => [match[1]!, match.index]));
}

export function findElements(search: Search): void {
  const { text, policy } = search;
  let closings: Map<string, number> | undefined;
  OPENING_TAG.lastIndex = 0;
  for (let match; (match = OPENING_TAG.exec(text));) {
    const tag = match[1]!;
    const name = match[2]!;
    const isSalted = isSaltedName(name) && (closings ??= lastClosings(text)).has(name[0] === "H" ? "Salt" : "salt");
    let verdict = verdictOn(isSalted ? "password" : name, policy);
    if (!verdict.level) verdict = verdictOn(groupAt(PAIR_NAME, text, OPENING_TAG.lastIndex) ?? "", policy);
    if (!verdict.level && !policy.rules(name)) continue;

    const start = OPENING_TAG.lastIndex;
    let end = skip(TEXT_CONTENT, text, start);
    if (end === start && (closings ??= lastClosings(text)).get(tag)! > start) end = text.indexOf(`</${tag}>`, start);
    hideContent(search, start, end, verdict);
    OPENING_TAG.lastIndex = end;
  }
}

/** The headers of a field, from its name to the empty line. */
const FIELD =
  /form-data; ?name=["']?([^\s"';\\]{1,99})(?![^\s"';\\]).{0,200}?(?:\r?\n.{1,200}){0,5}?(?:\r?\n|\\r\\n){2}/gi;
const BOUNDARY = /(?=(?:\r?\n|\\r\\n)--)[^]/g;

export function findFields(search: Search): void {
  const { text, policy } = search;
  FIELD.lastIndex = 0;
  for (let match; (match = FIELD.exec(text));) {
    const verdict = verdictOn(match[1]!, policy);
    if (!verdict.level && !policy.rules(match[1]!)) continue;
    const end = next(BOUNDARY, text, FIELD.lastIndex);
    hideContent(search, FIELD.lastIndex, end, verdict);
    FIELD.lastIndex = end;
  }
}
