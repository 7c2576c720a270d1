/** Names in a text that take more than their last word to judge, such as `API key`, or `hash` beside `salt`. */
import { Secrecy, SECRET, SECRET_IF_SALTED, verdictByPolicy, verdictOn, type Verdict } from "../names/secrecy.js";
import { groupAt, matchesAt } from "../patterns.js";
import { DEFAULT_POLICY } from "../policy.js";
import { nameBefore, type Search } from "./search.js";

/** Up to four words before a sign. A note in brackets may follow them, as in `API key (test)`. */
const PHRASE = /(?<=(?<![\w=./-])((?:[a-z][\w-]{0,30}[ ~[]{1,2}){0,3}[a-z][\w-]{0,30})(?:[~\]]| \([\w ]{1,30}\))?)/iy;

/** A last word that adds nothing to the name, as in `Your password is`. */
const FILLER = /[ ~](?:is|was|value|hash|confirmation|string|header|contents?|pem|base64)$/i;

/** The verb in `password changed: a -> b` adds nothing either, but only where the two values follow. */
const REPORTS_CHANGE = /(?<= (?:changed|updated|rotated)): \S{1,200} (?:-{1,2}>|=>|→)/iy;

/** A word of letters and digits that is no UUID. */
export const LIKE_A_CREDENTIAL = /^(?![\da-f]{8}-)(?=.*\d)(?=.*[a-z])\w[\w+/=!#$%-]{6,}$/i;

/** For a phrase that only mentions a secret, such as `API key for staging` or `Token refresh failed`. */
const MENTION: Verdict = { level: 1 satisfies Secrecy, fact: (value) => !LIKE_A_CREDENTIAL.test(value) };

const SALT = /salt\W{0,3}[:=]/i;

/** A name that has letters beyond ASCII. The ranges leave out the punctuation of other scripts. */
const WIDE_NAME = /(?<=([\w\xc0-\u1fff\u3040-\ud7ff-]{1,99}))/y;

/**
 * The word that ends at `end`. Some scripts put no space before a label, so letters beyond ASCII are a part of it only
 * if the project has a mark, a rule or a secret name for the whole.
 */
export function wordBefore({ text, source, policy }: Search, end: number, characters: Uint8Array): string {
  const word = nameBefore(text, end, characters);
  const whole = word.length < end && source.charCodeAt(end - word.length - 1) > 127 && groupAt(WIDE_NAME, source, end);
  if (!whole) return word;
  return policy.rules(whole) || verdictOn(whole, policy).level > verdictByPolicy(whole, DEFAULT_POLICY).level
    ? whole
    : word;
}

/** Whether more of a name may stand before its last word, which may be empty. */
function hasMoreWords(text: string, start: number, end: number): boolean {
  const before = start > 0 ? text.charCodeAt(start - 1) : 0;
  if (before === 0x7e /* ~ */) return true;
  return start < end ? before === 0x20 : before === 0x29 /* ) */ || before === 0x5d; /* ] */
}

/** The verdict on the name from `start` to `end`, with the words before it. A mere mention counts only in a label. */
export function verdictAt(search: Search, name: string, start: number, end: number, isLabel: boolean): Verdict {
  const { text, policy } = search;
  const verdict = verdictOn(name, policy);
  if (verdict === SECRET_IF_SALTED && (search.hasSalt ??= SALT.test(text))) return SECRET;
  const phrase = !verdict.level && hasMoreWords(text, start, end) && groupAt(PHRASE, text, end);
  if (!phrase) return verdict;
  let { level } = verdictOn(phrase.replace(FILLER, ""), policy);
  if (level && matchesAt(REPORTS_CHANGE, text, end)) level = verdictOn(phrase.replace(/ \w+$/, ""), policy).level;
  if (level === Secrecy.All) return SECRET;
  return level && isLabel ? MENTION : verdict;
}
