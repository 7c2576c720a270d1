/** `name=value`, in queries, connection strings, environments and prose. */
import type { Span } from "../text/spans.js";
import { secrecy } from "./names.js";
import { groupAt, matchesAt, next, skip } from "./patterns.js";
import {
  BLANKS,
  IN_PARAMETER,
  isBlank,
  isQuote,
  isSecretText,
  nameBefore,
  nameEnd,
  QUOTED,
  type Finder,
} from "./reading.js";

/** Only after `;` may a name have spaces, as in ADO.NET. */
const NAME_WITH_SPACES = /(?<=;\s?([a-z][\w .-]{0,63})[ \t]{0,9})=/iy;

/** After `name= ` the next assignment may follow, and not a value. */
const BLANKS_BEFORE_VALUE = /[ \t]*(?=[^\s=]*(?:[^\w=]|$))/y;

/** Long Base64 spells a secret word now and then. */
const BASE64_PADDING = /(?<=[a-z\d+/]{40})==/iy;

/** The rest of `=>`, as in PHP, Ruby and Node's way of printing a map. */
const ARROW = /> ?(?=["'])|(?<= =)> /y;

/** A quoted or braced value in which the closer is escaped by doubling it, and a backslash is only itself. */
const DOUBLED = /"(?:[^"]+|"")*"?|'(?:[^']+|'')*'?|\{(?:[^}]+|\}\})*\}?/y;

const AFTER_QUOTES = /[\s;&,)]/g;

/** What ends an unquoted value: in a text of settings, and in prose, where a space does so too. */
type Delimiters = readonly [settings: RegExp, prose: RegExp];

function delimiters({ source }: RegExp, inProse = /(?<!\\)\s/): Delimiters {
  return [new RegExp(`${source}|[\r\n]`, "gi"), new RegExp(`${source}|[\r\n]|${inProse.source}`, "gi")];
}

// A value may hold its own delimiter, so it ends only where the next assignment starts.
const SEMICOLONS = delimiters(/;(?=\s?[a-z][\w .-]{0,63}=|\s?$)/, /\n/);
const AMPERSANDS = delimiters(/&(?=[\w.%[\]-]{1,64}=)/);
const COMMAS = delimiters(/,(?=\s?[\w.-]{1,64}=)/);
const SPACES = delimiters(/(?<!\\)[ \t](?=[\w.-]{1,64} ?=)/);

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

export const findAssignments: Finder = (text, policy, { whole }) => {
  let spans: Span[] | undefined;
  let ofText: Delimiters | undefined;
  let covered = 0;
  for (let sign = 0; (sign = text.indexOf("=", sign + 1)) > 0;) {
    const lastWordEnd = nameEnd(text, sign);
    const lastWord = nameBefore(text, lastWordEnd, IN_PARAMETER);
    const before = text.charAt(lastWordEnd - lastWord.length - 1);
    const name = (isBlank(before) && groupAt(NAME_WITH_SPACES, text, sign)) || lastWord;
    const level = secrecy(name, policy);
    const mask = policy.rules(name);
    if ((!level && !mask) || matchesAt(BASE64_PADDING, text, sign)) continue;

    const start = valueStart(text, sign);
    // Inside a hidden value, only a quote can reach beyond it. Skipping the rest keeps the scan linear.
    if (start < covered && !isQuote(text[start])) continue;
    const closed = closerEnd(text, start);
    if (closed < covered) continue;

    let ends = delimitersAfter(before);
    if (!ends) {
      ends = ofText ??= delimitersOfText(text);
      // `PGPASSWORD=a&b=c` and `--password=a&b=c` are no forms.
      if (ends === AMPERSANDS && !/^[a-z]/.test(name)) ends = SPACES;
    }
    const inProse = !whole && before !== "";
    const end = next(closed > start && !whole ? AFTER_QUOTES : ends[+inProse]!, text, closed);

    const value = text.slice(start, end);
    if (mask || isSecretText(level, value)) (spans ??= []).push([start, end, mask && String(mask(value, policy))]);
    covered = end;
  }
  return spans;
};
