/** Quick tests that spare most strings the search for secrets. */
import { anyOf } from "./patterns.js";
import { findTokens, MIN_TOKEN_LENGTH } from "./tokens.js";

export { MIN_TOKEN_LENGTH };

/**
 * A secret that is neither a token nor follows `=` or `:` comes with one of these cues. Each starts at a space or a
 * punctuation mark and looks around from there, which is several times faster than looking for a word at every letter.
 */
const CUES = [
  /\s(?<=(?:bearer|basic|private|identified|password|secret|sqlplus|pass|setuser|(?:config|configure) set|setx|env)\s)/, // keyword
  /[\s,"']-[-a-z]/, // option
  /[\s"]value["=:]/, // pair
  /["'](?<=[[(] ?.)/, // tuple
  /\((?<=(?:password|@tcp).)/, // SQL function or MySQL address
  /@(?<=oracle:\S{1,200})/, // Oracle address
  /\/(?<=(?:hooks?|slack\.com|telegram\.org).)/, // webhook
  /%[234]/, // percent-encoding
  /</, // XML
];

const CUE = /* @__PURE__ */ anyOf(CUES, "i", /(?=[\s,"'(@/%<])/);

/** A colon between the numbers of a time, as in `09:30` or `2026-01-31T09:30:00+01:00`. It ends no name. */
export const COLON_OF_TIME = /:(?<=(?:^| |\d[T:+-])\d\d:)(?=\d)/y;

/** Characters that need no escape, start no cue and are no sign: most of ASCII, and the letters of most scripts. */
const PLAIN = /[\w.+*#$&!?;)>[\]{}|~^`\xa1-\u061b\u061d-\u167f\u1e00-\u1fff\u2010-\u2027\u20a0-\u20cf\u3001-\ud7ff-]*/;

/** Runs of plain characters, parted by punctuation that is neither a cue nor a sign. */
function ordinaryPattern(): RegExp {
  const punctuation = `(?!${anyOf(CUES, "").source})[ ,'(@/%]|${COLON_OF_TIME.source}`;
  return new RegExp(`^(?!-)${PLAIN.source}(?:(?:${punctuation})${PLAIN.source})*$`, "i");
}

const ORDINARY = /* @__PURE__ */ ordinaryPattern();

/** The pattern takes stack for each word, so a longer text goes to the scanner. */
const MAX_ORDINARY_LENGTH = 10_000;

/** Whether a string needs neither an escape nor a search for secrets, under any policy. */
export function isOrdinaryText(text: string): boolean {
  if (text.length < MIN_TOKEN_LENGTH) return ORDINARY.test(text);
  return text.length <= MAX_ORDINARY_LENGTH && ORDINARY.test(text) && findTokens(text) === undefined;
}

/** Whether a text may hold one of the rarer forms of secret, such as a command line or an SQL statement. */
export function hasCue(text: string): boolean {
  return text[0] === "-" || CUE.test(text);
}

export { isOrdinaryText as isPlainText };

/** Whether a string may need an escape, or a search for credentials. */
export function needsCare(text: string): boolean {
  return !isOrdinaryText(text);
}
