/**
 * Facts about a secret, such as `ACCESS_TOKEN_TTL`. A name alone cannot tell them from secrets: `JWT_SECRET_AT` may be a
 * time, or the secret for access tokens. So each kind of fact has words that end its name, and a test for its value.
 */

/** Whether a value looks like a certain kind of fact. */
export type Fact = (value: string) => boolean;

/** Small or round numbers, each with any unit, as in `1h30m`. */
const QUANTITY =
  /^(?:-?(?:\d{1,5}|\d{1,10}00)(?!\d)(?:\.\d+)? ?(?:%|ms|[smhdwy]|[kmg]i?b|(?:milli|sec|min|hour|day|week|month|year|bit|byte|char)[a-z]*)?[ *]{0,3}){1,3}$/i;

const TIMES = [
  /^[12]\d{9}(?:\d{3})?$/, // Unix time
  /^\d{4}-\d\d-\d\d(?:[T ][\d:.]+ ?(?:Z|UTC|[+-][\d:]+)?)?$|^\d\d?:\d\d[\d:.]*$/, // date or time of day
  /^[A-Z][a-z]{2}(?:,? (?:[A-Z][a-z]{2}|[\d:]+)){3,4}(?: GMT[+\d-]*(?: \([A-Za-z ]+\))?)?$/, // date as JavaScript writes it
  /^P[\dYMWD]*(?:T[\dHMS.]+)?$|^(?:[\d*/,?-]+ ){4,5}[\d*/,?-]+$/, // ISO duration or cron schedule
  /^(?:never|none|session|hourly|daily|weekly|monthly)$/i, // word for a time
];

const SWITCH = /^(?:true|false|yes|no|on|off|0|1|auto|always|never|lax|strict|none)$/i;

/** A word in any usual case, a number, or a technical term with digits in it. A password such as `hunter2` is none. */
const WORD =
  /^(?:[A-Z]?[a-z]{1,15}(?:[A-Z][a-z]{2,12}){0,3}|[A-Z]{1,12}|\d{1,12}|(?:[vpsx]|[hrep]s|sha|md|aes|rsa|ed|ec|pkcs|base|utf|oauth|auth|argon|pbkdf|k)\d{1,5}(?:id|[isd])?|)$/;

function isWords(value: string, maxLength: number): boolean {
  const isWord = (piece: string): boolean => WORD.test(piece) || (/\d/.test(piece) && WORD.test(piece.toLowerCase()));
  return value.length <= maxLength && !/^\d{6,}$/.test(value) && value.split(/[\s_.,:@/\\~?!'-]+/).every(isWord);
}

export const isAmount: Fact = (value) => QUANTITY.test(value);
const isTime: Fact = (value) => isAmount(value) || TIMES.some((time) => time.test(value));
const isSwitch: Fact = (value) => SWITCH.test(value);
const isShortWord: Fact = (value) => isWords(value, 16);
const isName: Fact = (value) => isWords(value, 120);
const isPath: Fact = (value) => /[/\\.]/.test(value) && isName(value.replace(/\b([a-z]+)\d{1,2}(?=[/.])/gi, "$1"));
const isPattern: Fact = (value) => /^\/?\^/.test(value);
const isOAuthUrl: Fact = (value) => /^https?:\/\/[\w.:/-]+\/(?:(?:access_)?token|auth|authorize)\/?$/.test(value);

/** The last words of a name, spelled as in secret-words.ts, with the test for the value. */
// prettier-ignore
const FACTS: readonly (readonly [words: RegExp, test: Fact])[] = [
  [/\b(?:ttl|lifetime|age|timeout|duration|interval|period|window|validity|exp|expir[a-z]+(?: in| time)?|schedule|at)$/, isTime],
  [/\b(?:ms|secs|seconds|mins|minutes|hours|days|length|size|count|limit|attempts|rounds|iterations|cost|rate|usage|details|decimals|port)$/, isAmount],
  [/\b(?:enabled|disabled|allowed|required|secure|same ?site|http ?only|stdin)$/, isSwitch],
  [/\b(?:type|kind|algo(?:rithm)?|encod(?:ing|er)|format|version|method|mode|policy|strategy|provider|strength|complexity|prefix|region|symbol|status|consent)$/, isShortWord],
  [/\b(?:name|alias|arn|namespace|domains?|host|location|issuer|audience|scopes?|attribute|claim|selector|(?:key|secret) ref|label|placeholder|description|subject|banner)$/, isName],
  [/\b(?:path|file|filename|dir|endpoint)$/, isPath],
  [/\bregex$/, isPattern],
  [/\b(?:o?auth|oidc|openid|sso) (?:\w+ ){0,2}(?:token|authori[sz]ation) ur[il]$/, isOAuthUrl],
];

/** Here the last word says where the secret came from or what it lacks, as in `tokenFromFile`. */
const OF_THE_SECRET_ITSELF = /\b(?:from|without|via|as) \w+$/;

/** These may as well stand for an access token and for Microsoft. */
const ABBREVIATION = / (?:at|ms)$/;

/** Any setting may be a word such as `default`, which is too short for a password. */
const SETTING = /^[a-z]{0,7}$/;

/** The test for the value, if the words of a name end in those of a fact. */
export function factNamed(words: string): Fact | undefined {
  const test = FACTS.find(([ending]) => ending.test(words))?.[1];
  if (!test) return undefined;
  if (OF_THE_SECRET_ITSELF.test(words)) return (value) => isSwitch(value) || (test === isPath && isPath(value));
  const isPlainFact = !ABBREVIATION.test(words);
  return (value) => value.length <= 200 && (test(value) || (isPlainFact && SETTING.test(value)));
}
