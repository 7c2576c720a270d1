/** Values that follow a word with no sign between them: `Bearer x`, `--token x` and `AUTH x`. */
import { verdictOn } from "../names/secrecy.js";
import { anyOf, matchesAt, next, skip } from "../patterns.js";
import { LOGIN_SHAPES } from "./phrase-shapes.js";
import { isAboutSecret, isEvent, isExplanation, readsLikeProse } from "./prose.js";
import { FREE_TEXT, BLANKS, IN_LABEL, nameBefore, type Search } from "./search.js";
import { delimiter, hideWord, WORD_END, wordAt } from "./values.js";

/** After `Basic` comes Base64, and not a word such as `Settings` or `TypeScript`. */
const SCHEME =
  /\b(?:[Bb]earer|BEARER)[ \t]+(?=\S)|\bBasic[ \t]+(?=[A-Za-z\d+/]*[A-Z\d=][A-Za-z\d+/=]{5})(?!(?:[A-Z][a-z]{2,20}){1,3}\b(?![+/=]))/g;

/** A server that asks for a token names the scheme too. */
const CHALLENGE = /(?:realm|scope|charset|error\w*|resource\w*|authorization_uri)=[^\s=]/iy;

export function findSchemes({ text, textKind, spans }: Search): void {
  for (let at = 0; matchesAt(SCHEME, text, at);) {
    at = SCHEME.lastIndex;
    if (matchesAt(CHALLENGE, text, at) || (textKind === FREE_TEXT ? isAboutSecret : readsLikeProse)(text, at)) continue;
    const end = next(WORD_END, text, at + 1);
    spans.push([at, end]);
    // The hidden word may itself end with a scheme.
    at = Math.max(at, end - "bearer".length);
  }
}

/** An option, and what parts it from a value on a command line or in a printed list. Another option is no value, nor is a key in JSON. */
const OPTION = /(?<![^\s,"'[(=])--?[a-z][\w.-]*(?=[ \t,"'])/gi;
const BEFORE_ARGUMENT =
  /(?:["'][,\s]\s*(?=["'])(?!"[^"\\]*(?:\\.[^"\\]*)*":)|[ \t]+|,(?: (?=\S{1,200}, -))?)(?!["']?(?:--|-\w\b)|\s|$)/y;

/** In a list that was turned to text, an item may hold spaces and commas, so it runs to the next option if there is one. */
const NEXT_OPTION = /.{1,200}?, ?--?[a-z]/iy;
const ITEM_END = delimiter(/,(?= ?--?[a-z])/);

export function findOptions(search: Search): void {
  const { text, policy } = search;
  for (let at = 0; matchesAt(OPTION, text, at);) {
    at = OPTION.lastIndex;
    const verdict = verdictOn(nameBefore(text, at, IN_LABEL), policy);
    const start = verdict.level ? skip(BEFORE_ARGUMENT, text, at) : at;
    if (start === at || isAboutSecret(text, start)) continue;
    at = hideWord(
      search,
      start,
      verdict,
      text[at] === "," && matchesAt(NEXT_OPTION, text, start) ? ITEM_END : WORD_END,
    );
  }
}

const LOGIN = anyOf(LOGIN_SHAPES, "gm");

/** What follows a login command and is not its argument: a mechanism, a placeholder, or the rest of a sentence. */
const NO_ARGUMENT =
  /(?:PLAIN|LOGIN|X?OAUTH\w*|S?CRAM-[\w-]+|DIGEST-MD5|NTLM|GSSAPI|EXTERNAL|TLS|SSL|<\w+>|\W{0,2}|for|from|with|on|by|command|called|[a-z]+(?:ed|ing)(?= [a-z]))(?!\S)/y;

function isArgument(text: string, start: number): boolean {
  if (matchesAt(NO_ARGUMENT, text, start)) return false;
  return !isAboutSecret(text, start) && !isExplanation(text, start) && !isEvent(text, start);
}

/** Redis takes a password, or a user and a password, and which is which cannot be told in a sentence. */
const MAX_LOGIN_ARGUMENTS = 2;

export function findLogins({ text, spans }: Search): void {
  for (let at = 0; matchesAt(LOGIN, text, at);) {
    at = LOGIN.lastIndex;
    for (let count = 0; count < MAX_LOGIN_ARGUMENTS && isArgument(text, at); count++) {
      const span = wordAt(text, at);
      spans.push(span);
      at = skip(BLANKS, text, text[at] === text[span[1]] ? span[1] + 1 : span[1]);
      if (text[at - 1] !== " ") break;
    }
  }
}
