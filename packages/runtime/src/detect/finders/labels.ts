/** Values after a name and a colon: `token: x`, `"token": "x"` and `Authorization: Basic x`. */
import { HIDDEN, type Span } from "../../text/spans.js";
import { COLON_BETWEEN_NUMBERS } from "../gate.js";
import { isValueKey, type Verdict } from "../names/secrecy.js";
import { anyOf, groupAt, matchesAt, skip } from "../patterns.js";
import { verdictAt, wordBefore } from "./label-words.js";
import { isExplanation, isWord, readsLikeProse } from "./prose.js";
import { FREE_TEXT, BLANKS, IN_LABEL, isQuote, nameEnd, type Search } from "./search.js";
import { delimiter, isFactAt, isSecretText, LINE_END, newValueStart, valueAt, WORD_END } from "./values.js";

/** The commonest colons by far, which label nothing whatever stands before them. */
const ADDRESS_PARTS = [
  /:\/\//, // scheme
  /:\d+:\d+\)?(?!\S)/, // position in a stack trace
  COLON_BETWEEN_NUMBERS,
];
const IN_ADDRESS = anyOf(ADDRESS_PARTS, "y");

/** Colons that follow a secret name and still label nothing. */
const NO_LABELS = [
  /:[ \t]+\d+:\d+\)?(?!\S)/, // position in a file
  /(?<=\/\/[\w.-]{1,99}):\d{2,5}(?:[/?#][^\s@]{0,500})?(?!\S)/, // port of a host
  /(?<=[Ee]xpected token): [!-/:-@[-`{-~]{1,3}(?!\S)/, // what a parser did not expect
  /: [1-5]\d\d(?!\S)(?<=(?:GET|POST|PUT|PATCH|DELETE) \S{0,99}\/[\w-]{1,40}: ...)/, // status of a request
  /(?<=--- PASS): Test|(?<=\b[Pp]ass): \d{1,4},? [Ff]ail/, // report of a test run
  /(?<=auth):(?:SIMPLE|KERBEROS|TOKEN|PROXY)\b/, // way of signing in to Hadoop
  /: <(?:a|input) [a-z]+=/, // link or field in HTML
];
const NO_LABEL = anyOf(NO_LABELS, "y");

/** A message follows the class of an error, so there a word is no value. */
const AFTER_ERROR_CLASS = /(?<=(?<![\w-])[A-Z][A-Za-z\d]{0,60}(?:Error|Exception|Warning)): /y;

/** A colon with no blank or quote beside it joins the parts of an id, as in `secrets:read`, unless it ends a header or a Windows option. */
const CLEAR_COLON =
  /：|:[\s"']|:\*\* |(?<=["' \t]| \/\w{1,40}|(?:^|[\s"'])(?:x-[\w-]{1,40}|authorization|cookie|api[ -]?key)):[^/]/iy;

/** After a label, these words start a credential and no sentence. */
const SCHEME = /(?:bearer|basic|token|bot|key|digest|negotiate) \S/iy;

/** A name whose value has spaces in it, and so takes the rest of the line. */
const OF_A_LINE = /(?<=(?:authori[sz]ation|cookie|mnemonic|(?:seed|recovery).?phrase)[\w.-]{0,99})/iy;
const OF_WORDS = /(?<=mnemonic|phrase)/iy;
const ONLY_WORDS = /[a-z .,']{0,200}$/imy;

/** The user of a URL, as in `https://x-access-token:x@host`, with the password after it. */
const USERINFO = /(?<=\/\/[\w.-]{1,99}):\S{1,500}(?=@)/y;

/** In JSON, the name that stands before the `value` of a pair. */
const PAIR_NAME = /(?<=(?:name|key)": ?"([\w.~-]{1,99})",\s{0,40}"\w+"):/iy;

/** In a validator's issues, the path of a value may not name its field, as under a union. So every value is hidden. */
const ISSUES = /"path": ?\[/;

/** The key of such a value, which valibot has in each step of a path too. What zod 3 has `received` before a path is the name of a type. */
const REJECTED = /(?<="input"|"key":[^{}]{1,99}"value"):|(?<="received"):(?! ?"[a-z]+",\s*"path")/y;

/** In JSON, the values of the SQL statement before them, as a driver's error has them. */
const PARAMETERS =
  /(?<="(?:query|sql)": ?"(?:select|insert|update|delete|with|call)\b(?:[^"]|\\"){0,9999}",\s{0,40}"(?:params|parameters|bindings)"):/iy;

/** What may stand between a colon and its value. */
const GAPS = [
  /(?<=":)\s+(?=["{[\d-])/, // any white space, in JSON
  /[ \t]*\r?\n[ \t]+(?=(?:"[^"\n]*"|'[^'\n]*'|\S*[^\s:])[ \t]*$)/, // line break, before an indented value that is alone on its line
  /(?<=\*\*[\w -]{1,60}:)\*\* +/, // end of bold Markdown
  BLANKS,
];
const BEFORE_VALUE = anyOf(GAPS, "my");
const JSON_END = delimiter(/[\s,}]/);
const NUMBER_OR_STRUCTURE = /[-\d{[]/y;

/** Whether what follows a label that has no quotes is a value, and not more of a sentence or an id. */
function isValue({ text, textKind }: Search, end: number, colon: number, start: number): boolean {
  if (matchesAt(NO_LABEL, text, colon) || (textKind !== FREE_TEXT && !matchesAt(CLEAR_COLON, text, colon)))
    return false;
  if (matchesAt(AFTER_ERROR_CLASS, text, colon) && isWord(text, start)) return false;
  if (matchesAt(OF_WORDS, text, end) && matchesAt(OF_A_LINE, text, end)) return !isExplanation(text, start);
  if (isExplanation(text, start)) return matchesAt(OF_A_LINE, text, end) && !matchesAt(ONLY_WORDS, text, start);
  return textKind === FREE_TEXT || matchesAt(SCHEME, text, start) || !readsLikeProse(text, start);
}

/** The value after a name in quotes. What replaces a number or a structure is quoted too, so that JSON stays valid. */
function valueAfterQuote(text: string, start: number, quote: string): Span {
  const span = valueAt(text, start, text[start] === "\\" ? LINE_END : JSON_END);
  if (isQuote(quote) && matchesAt(NUMBER_OR_STRUCTURE, text, start)) span[2] = quote + HIDDEN + quote;
  return span;
}

/** The value after a name without quotes, which runs to `end`. */
function valueAfterWord(text: string, start: number, end: number): Span {
  return valueAt(text, start, matchesAt(OF_A_LINE, text, end) || text[start] === "\\" ? LINE_END : WORD_END);
}

/** Hides the value of the label that runs to `end`, unless it starts before `covered`. Returns how far it has read. */
function hideValue(search: Search, end: number, colon: number, verdict: Verdict | "ruled", covered: number): number {
  const { text, source, spans } = search;
  let start = skip(BEFORE_VALUE, text, colon + 1);
  // A label that ends a hidden value still labels what follows it: `token: password: x`.
  if (start < covered || (verdict !== "ruled" && isFactAt(search, start, verdict))) return covered;
  const isQuoted = end < colon && (isQuote(text[end]) || text[end] === "\\");
  if (!isQuoted && !isValue(search, end, colon, start)) return covered;
  if (!isQuoted && matchesAt(USERINFO, text, colon)) {
    spans.push([start, USERINFO.lastIndex]);
    return USERINFO.lastIndex;
  }

  do {
    const span = isQuoted ? valueAfterQuote(text, start, text[end]!) : valueAfterWord(text, start, end);
    const value = source.slice(start, span[1]);
    if (verdict === "ruled" ? value : isQuote(value[0]) || isSecretText(verdict, value)) spans.push(span);
    covered = span[1];
  } while ((start = newValueStart(text, covered)) > 0);
  return covered;
}

export function findLabels(search: Search, sign = ":"): void {
  const { text, policy } = search;
  let covered = 0;
  let hasIssues: boolean | undefined;
  const isHiddenByPlace = (colon: number): boolean =>
    matchesAt(PARAMETERS, text, colon) || (matchesAt(REJECTED, text, colon) && (hasIssues ??= ISSUES.test(text)));
  for (let colon = 0; (colon = text.indexOf(sign, colon + 1)) > 0;) {
    if (text[colon - 1] !== '"' && matchesAt(IN_ADDRESS, text, colon)) {
      colon = IN_ADDRESS.lastIndex - 1;
      continue;
    }
    const end = nameEnd(text, colon);
    const word = wordBefore(search, end, IN_LABEL);
    const name = (end < colon && isValueKey(word) && groupAt(PAIR_NAME, text, colon)) || word;
    if (policy.rules(name) || (end < colon && policy.autoMask && isHiddenByPlace(colon))) {
      covered = hideValue(search, end, colon, "ruled", covered);
      continue;
    }
    const verdict = verdictAt(search, name, end - word.length, end, true);
    if (verdict.level) covered = hideValue(search, end, colon, verdict, covered);
  }
}
