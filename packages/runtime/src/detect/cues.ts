/** A cue is a sign of one of the rarer forms of secret, such as a command line. Only a text that has one is searched for them. */
import { anyOf } from "./patterns.js";

/** The cues of the errors and documents in quoted-values.ts. */
export const QUOTATION_KEYWORDS = [
  /(?<=value|entry|token|contains|received|invalid|of type|near|range|json path)(?::| is| was:| type \w+)? [-"'({[`\d]/, // word before a value
  /(?<=failed query|invalid input|malformed|invalid value|valid enum|json data|dup key|-- params|cannot convert|variables|alias|kty)\W/, // word of a message
  /(?<=append|set|tsquery|tsvector): "|(?<=zone) "|(?<=tag) !|(?<=parameter) \$|(?<=kind)\W{2,4}Secret/, // word that needs more
  /(?<=select|insert|update|delete|with|call|exec|merge|replace|create|alter)[\s(](?<=(?:^|r: |[/\n(])\s{0,99}\w+.)/, // start of a statement
];

/** The value of a key or of a path, or an excerpt. */
export const QUOTATION_MARK = /\((?<=\)=\(|` \()|\n\n/;

export const WEBHOOK = /(?<=hook|hooks|slack.com|telegram.org)\//;

/**
 * A secret that is no token and follows no `=` or `:` comes with a cue: the character after a keyword in any case, or a
 * mark. The keywords of a cue stand in a lookbehind.
 */
const KEYWORDS = [
  /(?<=bearer|basic|private|identified|password|secret|sqlplus|auth|auth2|authenticate|pass|setuser|login|apop|334)[\s(]/, // keyword
  /(?<=config set|configure set|setx|env|@tcp)[\s(]|(?<=value|auth|oracle|form-data|&quot|&lt)[":=;,]/, // setting or markup
  /(?<=token|api.?key)\s(?:(?:is|was|set|changed|updated|rotated|->|\|) |\S*\d)/, // sentence that may give a value
  WEBHOOK,
  ...QUOTATION_KEYWORDS,
];
export const KEYWORD = anyOf(KEYWORDS, "iy");

/* eslint-disable no-control-regex -- a colour code starts with one */
const MARKS = [
  /[\s,"'[(=]-\d{0,3}[-a-z]/, // option
  /[<\x1b：＝\xa0\u202f]|\\[uxe0]/, // XML, a colour code, a full-width sign or a no-break space, or an escape of one
  /%[234]/, // percent-encoding
  /[[(] ?["']/, // tuple
  /~(?<=\dQ~)/, // secret of Microsoft Entra
  QUOTATION_MARK,
];
export const MARK = anyOf(MARKS, "iy");

/** The ASCII characters at which a mark may start, unless it is an option, which is found by its dash. */
export const STARTS_MARK = /[<\x1b\\%[(\n~]/;

/** The last letters of a word in any case, five bits each, once this character has been added. */
export const endingWith = (ending: number, code: number): number => (ending << 5) | (code & 31);

const LAST_THREE = 0x7fff;

/** For the last three letters of each keyword, a bit for each letter that may stand before them. */
function keywordEndings(): Int32Array {
  const endings = new Int32Array(LAST_THREE + 1);
  for (const word of KEYWORD.source.match(/(?<=\(\?<=[^()]*)\w?[^|()]{3}(?=[|)])/g)!) {
    const ending = [...word].reduce((bits, letter) => endingWith(bits, letter.charCodeAt(0)), 0);
    endings[ending & LAST_THREE]! |= word.length > 3 ? 1 << (ending >> 15) : -1;
  }
  return endings;
}

const ENDS_KEYWORD = keywordEndings();

/** Whether a keyword may end here. The tables rule out most cues for far less than the patterns do. */
export const endsKeyword = (ending: number): number => (ENDS_KEYWORD[ending & LAST_THREE]! >> (ending >> 15)) & 1;
