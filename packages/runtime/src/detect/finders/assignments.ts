/** `name=value`, in queries, connection strings, environments, attributes and prose. */
import { SECRET, type Verdict } from "../names/secrecy.js";
import { anyOf, groupAt, matchesAt, next, skip } from "../patterns.js";
import type { Mask } from "../policy.js";
import { verdictAt, wordBefore } from "./label-words.js";
import { ADDRESS, BLANKS, IN_PARAMETER, isBlank, isQuote, nameEnd, type Search } from "./search.js";
import {
  COMMA_BEFORE_FIELD,
  delimiter,
  END_OF_ASIDE,
  isFactAt,
  isSecretText,
  newValueStart,
  QUOTED,
  SPACE,
} from "./values.js";

/** Only after `;` may a name have spaces, as in ADO.NET. */
const NAME_WITH_SPACES = /(?<=;\s?([a-z][\w .-]{0,63})[ \t]{0,9})=/iy;

/** After `name= ` the next assignment may follow, and not a value. */
const BLANKS_BEFORE_VALUE = /[ \t]*(?=[^\s=]*(?:[^\w=]|$))/y;

/** Long Base64 spells a secret word now and then. */
const BASE64_PADDING = /(?<=[a-z\d+/]{40})==/iy;

/** The parameter `code` is a credential in a URL that signs in, beside OAuth's other parameters, or if it is long. */
const OAUTH_CODE =
  /(?<=(?:[?&#]|&amp;)code)(?:(?<=(?:callback|auth|login|state=)\S{0,999})|=[^\s&]{16})|=\S{0,999}&(?:state|grant_type)=/iy;

/** The rest of `=>`, as in PHP, Ruby and Node's way of printing a map. */
const ARROW = /> ?(?=["'])|(?<= =)> /y;

/** A quoted or braced value in which the closer is escaped by doubling it, and a backslash is only itself. */
const DOUBLED = /"(?:[^"]+|"")*"?|'(?:[^']+|'')*'?|\{(?:[^}]+|\}\})*\}?/y;

const AFTER_QUOTES = delimiter(/[\s;&,)]|[}\]](?=[)}\]]{0,9}(?![^\s,;]))/);

/** A quoted value that the rest of an XML tag follows. It keeps its quotes, so that the tag stays well formed. */
const ATTRIBUTE = /(?<=<[\w:.-]+\s[^<>]{0,500})(?:"[^"]*"|'[^']*')(?=\s|[/?]?>)|(?:"[^"]*"|'[^']*')(?=\/><|\/>$)/y;

/**
 * The placeholders of an SQL statement. Most could also be a password, so they count only where the text around them
 * is SQL.
 */
const PLACEHOLDERS = [
  /(?<= = ?)(?:\$\d{1,3}|\?)|\?$/, // $1 or ?
  /(?<=\b(\w{1,64}) ?= ?)[:@$]\1/, // the column's own name
  /(?<=\b(?:where|on|and) \w{1,30}\.(?<column>\w{1,64}) ?= ?)\w{1,30}\.\k<column>/, // the same column of another table
  /(?<=\b(?:set|where)\s[^;]{0,200})(?:(?:\w+\()?(?:\$\d{1,3}|\?\d{0,3})|[:@](?:[a-z_]+|p?\d{1,3})|%s|excluded\.\S{1,64}?)/, // after a keyword of SQL
];
const AFTER_PLACEHOLDER = /(?:::\w+)?(?=[;)]*(?:\s|$)|, ?\S{1,64} ?=|, )/;
const PLACEHOLDER = anyOf(PLACEHOLDERS, "iy", undefined, AFTER_PLACEHOLDER);

/** What ends an unquoted value: in a text of settings, and in prose, where a space does so too. */
type Delimiters = readonly [settings: RegExp, prose: RegExp];

function delimiters(
  own: RegExp[],
  inProse = [anyOf([SPACE], "", /(?<!\\)/), COMMA_BEFORE_FIELD, END_OF_ASIDE],
): Delimiters {
  const change = / (?=-{1,2}> |=> |→ )/;
  return [delimiter(...own, change), delimiter(...own, ...inProse)];
}

// A value may hold its own delimiter, so it ends only where the next assignment starts.
const SEMICOLONS = delimiters([/;(?=\s?[a-z][\w .-]{0,63}=|\s?$)/], []);
const AMPERSANDS = delimiters([/&(?=(?:amp;)?[\w.%[\]-]{1,64}=)/]);
const COMMAS = delimiters([/,(?=\s?[\w.-]{1,64}=)/]);
const BEFORE_SPACED = [/(?<!\\)[ \t](?=[\w.-]{1,64} ?=)/, /,(?= [\w.-]{1,64} ?=)/];
const SPACES = delimiters(BEFORE_SPACED);
const BRACKETS = delimiters([...BEFORE_SPACED, /\](?!\S|[^[\n]{0,99}\])/]);

/** The name in `[token=x]`, and not that in `user[token]=x`. */
const OPENS_BRACKET = /^\[[^\]]*$/;

const LISTED = /;\s?[a-z][\w .-]{0,63}=/i;
const SPACED = /\s[\w.-]{1,64} ?=/g;

/** How a text parts its assignments. With no sign of another way, it is a form's body: `token=x&page=2`. */
function delimitersOfText(text: string): Delimiters {
  if (LISTED.test(text)) return SEMICOLONS;
  return matchesAt(SPACED, text, text.indexOf("=")) ? SPACES : AMPERSANDS;
}

/** The delimiters that the character before a name implies. */
function delimitersAfter(character: string): Delimiters | undefined {
  if (character === "?" || character === "&" || character === "#") return AMPERSANDS;
  return character === "," ? COMMAS : undefined;
}

function valueStart(text: string, sign: number): number {
  const start = text[sign + 1] === ">" ? skip(ARROW, text, sign + 1) : sign + 1;
  return isBlank(text[start]) ? skip(isBlank(text[sign - 1]) ? BLANKS : BLANKS_BEFORE_VALUE, text, start) : start;
}

/** The end of a quoted or braced value. Which way of escaping a driver uses cannot be told, so the longer counts. */
function closerEnd(text: string, start: number): number {
  const opens = isQuote(text[start]) || text[start] === "{";
  return opens ? Math.max(skip(QUOTED, text, start), skip(DOUBLED, text, start)) : start;
}

/** An assignment to a name that is secret or has a rule. */
interface Assignment {
  name: string;
  /** The character before the name, or nothing at the start of the text. */
  before: string;
  verdict: Verdict;
  mask: Mask | undefined;
}

function assignmentAt(search: Search, sign: number): Assignment | undefined {
  const { text, policy } = search;
  const end = nameEnd(text, sign);
  const word = wordBefore(search, end, IN_PARAMETER);
  const start = end - word.length;
  const before = start > 0 ? text[start - 1]! : "";
  const name = (isBlank(before) && groupAt(NAME_WITH_SPACES, text, sign)) || word;
  const mask = policy.rules(name);
  const isCode = name === "code" && policy.autoMask && matchesAt(OAUTH_CODE, text, sign);
  const verdict = isCode ? SECRET : verdictAt(search, name, start, end, false);
  if ((!verdict.level && !mask) || matchesAt(BASE64_PADDING, text, sign)) return undefined;
  return { name, before: text.endsWith("&amp;", start) ? "&" : before, verdict, mask };
}

function hideValue({ source, policy, spans }: Search, start: number, end: number, { verdict, mask }: Assignment): void {
  const value = source.slice(start, end);
  if (mask && value) spans.push([start, end, String(mask(value, policy))]);
  else if (isSecretText(verdict, value)) spans.push([start, end]);
}

export function findAssignments(search: Search): void {
  const { text, textKind } = search;
  let ofText: Delimiters | undefined;
  let covered = 0;
  for (let sign = 0; (sign = text.indexOf("=", sign + 1)) > 0;) {
    const assignment = assignmentAt(search, sign);
    if (!assignment) continue;
    const { name, before, verdict, mask } = assignment;
    let start = valueStart(text, sign);
    // Inside a hidden value, only a quote can reach beyond it. Skipping the rest keeps the scan linear.
    if (start < covered && !isQuote(text[start])) continue;
    if (!mask && isFactAt(search, start, verdict)) continue;
    if (textKind !== ADDRESS && matchesAt(PLACEHOLDER, text, start)) continue;
    if (textKind !== ADDRESS && matchesAt(ATTRIBUTE, text, start)) {
      covered = Math.max(covered, ATTRIBUTE.lastIndex);
      hideValue(search, start + 1, ATTRIBUTE.lastIndex - 1, assignment);
      continue;
    }

    let ends = delimitersAfter(before);
    if (!ends) {
      ends = ofText ??= delimitersOfText(text);
      // `PGPASSWORD=a&b=c` and `--password=a&b=c` are no forms.
      if (ends === AMPERSANDS && !/^[a-z]/.test(name)) ends = SPACES;
      if (ends === SPACES && textKind !== ADDRESS && OPENS_BRACKET.test(name)) ends = BRACKETS;
    }
    const bareEnd = ends[textKind !== ADDRESS && before !== "" ? 1 : 0];
    do {
      const closed = closerEnd(text, start);
      if (closed < covered) break;
      covered = next(closed > start && textKind !== ADDRESS ? AFTER_QUOTES : bareEnd, text, closed);
      hideValue(search, start, covered, assignment);
    } while ((start = newValueStart(text, covered)) > 0);
  }
}
