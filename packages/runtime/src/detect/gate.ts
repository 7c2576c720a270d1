/** Quick tests that spare most strings most of the search for secrets. */
import { matchesAt } from "./patterns.js";
import { findTokens, MIN_TOKEN_LENGTH } from "./tokens.js";

export { MIN_TOKEN_LENGTH };

/**
 * A secret that is no token and follows no `=` or `:` comes with a cue: a mark, or one of these keywords in any case.
 * The name of each list says what follows its keywords.
 */
const BEFORE_SPACE =
  "bearer|basic|private|identified|password|secret|sqlplus|auth|auth2|authenticate|pass|setuser|login|apop|334|" +
  "config set|configure set|setx|env|@tcp";
const BEFORE_SLASH = "hook|hooks|slack.com|telegram.org";
const BEFORE_SIGN = "value|auth|oracle|form-data|&quot";

/** XML, percent-encoding, a colour code, a full-width sign or an escape of one of those; an option; a tuple. */
// eslint-disable-next-line no-control-regex -- a colour code starts with one
const MARK = /[<%\x1b：＝]|\\[uxe0]|-(?<![^\s,"'[(=]-)|["'](?<=[[(] ?.)/;

/** Looking for the last two letters of a keyword first is three times as fast as looking for all of it. */
function keywordPattern(): RegExp {
  const endings = new Set(`${BEFORE_SPACE}|${BEFORE_SLASH}|${BEFORE_SIGN}|`.match(/..\|/g));
  const keywords = `(?:${BEFORE_SPACE})[\\s(]|(?:${BEFORE_SLASH})/|(?:${BEFORE_SIGN})[":=;]`;
  return new RegExp(`(?:${[...endings].join("").slice(0, -1)})[\\s(/":=;](?<=${keywords})`, "i");
}

const KEYWORD = keywordPattern();

/** Whether a text may hold one of the rarer forms of secret, such as a command line or an SQL statement. */
export function hasCue(text: string): boolean {
  return KEYWORD.test(text) || MARK.test(text);
}

function plainUrlPattern(): RegExp {
  const userinfo = "[\\w.-]*:(?!x-oauth)[\\w.~+-]+@";
  const pathAndQuery = `(?:[/?#](?<!(?:${BEFORE_SLASH})/)[\\w.~+=&-]*)*`;
  return new RegExp(`^[a-z]+://(?:${userinfo})?[\\w.-]*(?::\\d+)?${pathAndQuery}$`, "i");
}

const PLAIN_URL = plainUrlPattern();

/** These patterns take stack for each word, so a longer text goes to the scanner. */
const MAX_LENGTH = 10_000;

/**
 * Whether a text is one well-formed URL that needs no escape and has no cue. A secret in it can only be the password
 * before its one `@`, a parameter or a token.
 */
export function isPlainUrl(text: string): boolean {
  return text.length <= MAX_LENGTH && text.includes(":") && PLAIN_URL.test(text);
}

/** The colon of a time or before a port, as in `2026-01-31T09:30:00+01:00` or `10.0.0.7:5432`. It ends no name. */
export const COLON_BETWEEN_NUMBERS = /:(?<=(?:^| )[\d.]{1,15}:|\d[T:+-]\d\d:)(?=\d)/y;

/** Whether a text has a `=` or `:` that a secret could follow. */
export function hasSign(text: string): boolean {
  for (let colon = -1; (colon = text.indexOf(":", colon + 1)) >= 0;) {
    if (!matchesAt(COLON_BETWEEN_NUMBERS, text, colon)) return true;
  }
  return text.includes("=");
}

/** Characters that need no escape and are part of no cue: most of ASCII, and the letters of most scripts. */
const PLAIN = /[\w.@+*#$&!?;)>\]{}|~^`\xa1-\u061b\u061d-\u167f\u1e00-\u1fff\u2010-\u2027\u20a0-\u20cf\u3001-\ud7ff-]*/;

/** Matches runs of plain characters, between which stands only punctuation that makes no cue. */
function ordinaryPattern(): RegExp {
  const between = [
    `[ (](?<!(?:${BEFORE_SPACE}).)(?!-[-a-z])`,
    `/(?<!(?:${BEFORE_SLASH}).)`,
    "[,[](?!-)",
    "'(?<=\\w')(?!-)",
    "%(?![234])",
    COLON_BETWEEN_NUMBERS.source,
  ];
  return new RegExp(`^(?!-)${PLAIN.source}(?:(?:${between.join("|")})${PLAIN.source})*$`, "i");
}

const ORDINARY = ordinaryPattern();

/** A hash or a UUID is a long word, but no token. */
const HEXADECIMAL = /^[\da-f][\da-f-]*$/i;
const MIN_HASH_LENGTH = 32;

/** Whether a string needs neither an escape nor a search for secrets, under any policy. */
export function isOrdinaryText(text: string): boolean {
  if (text.length < MIN_TOKEN_LENGTH) return ORDINARY.test(text);
  if (text.length >= MIN_HASH_LENGTH && HEXADECIMAL.test(text)) return true;
  return text.length <= MAX_LENGTH && ORDINARY.test(text) && findTokens(text) === undefined;
}
