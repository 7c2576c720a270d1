/** Finds personal data and a project's patterns in a text, beside the secrets that the scanner has found there. */
import { BACKSLASHES, PERCENT } from "../detect/finders/nested-text.js";
import { isQuote } from "../detect/finders/search.js";
import { groupAt, matchesAt } from "../detect/patterns.js";
import { DEFAULT_POLICY, type Policy } from "../detect/policy.js";
import { findSecretsAlone, UNMARKED } from "../detect/scanner.js";
import { decodeLetter, ENCODED_LETTER } from "../text/percent.js";
import { HIDDEN, type Span } from "../text/spans.js";
import { unicodePattern } from "../text/unicode.js";
import type { TextMask } from "./format-masks.js";
import { apartFrom, type Find } from "./layers.js";
import type { KindOfData } from "./personal-data.js";

/** A kind of personal data that a policy masks. */
export interface MaskedKind extends KindOfData {
  masked: TextMask;
}

/** A number that is a value in JSON. What replaces it is quoted, so that the JSON stays valid. */
const JSON_NUMBER = /(?<=(?:":|\[|[\d"\]}el],)\s{0,99}-?)\d+(?=\s{0,99}[,\]}])/y;
const HOLDS_JSON = /^\s*\[|[{,]\s{0,99}"[^"]{0,200}":/;

/** What would need an escape in a quoted string or in markup. */
const NEEDS_QUOTING = String.raw`["'\\<&\p{C}]`;

function replacing(text: string, start: number, end: number, mask: TextMask, isJson: () => boolean): Span {
  const shown = String(mask(text.slice(start, end)));
  const isNumber = matchesAt(JSON_NUMBER, text, start) && JSON_NUMBER.lastIndex === end && isJson();
  return isNumber ? [start - Number(text[start - 1] === "-"), end, JSON.stringify(shown)] : [start, end, shown];
}

function jsonTest(text: string): () => boolean {
  let isJson: boolean | undefined;
  return () => (isJson ??= HOLDS_JSON.test(text));
}

function findShape(text: string, shape: RegExp, { lookalikes, isValid, masked }: MaskedKind): Span[] {
  const spans: Span[] = [];
  let isJson: (() => boolean) | undefined;
  shape.lastIndex = 0;
  for (let match; (match = shape.exec(text));) {
    const isOther = (lookalikes && matchesAt(lookalikes, text, match.index)) || isValid?.(match[0]) === false;
    const start = match.index - (match[1]?.length ?? 0);
    // A value may start inside what was none, as a card's number does after a year.
    if (isOther) shape.lastIndex = match.index + 1;
    else spans.push(replacing(text, start, shape.lastIndex, masked, (isJson ??= jsonTest(text))));
  }
  return spans;
}

/** Finds values by their shape. Where two overlap, the earlier kind counts. */
export function valueFinder(kinds: readonly MaskedKind[]): Find {
  const cued = kinds.map((kind) => ({ kind, cue: new RegExp(kind.cue, "i") }));
  return (text) => {
    let spans: Span[] = [];
    for (const { kind, cue } of cued) {
      if (!cue.test(text)) continue;
      for (const shape of kind.shapes) {
        const found = findShape(text, shape, kind);
        if (found.length > 0) spans = spans.concat(apartFrom(spans, found));
      }
    }
    return spans;
  };
}

/** Finds the matches of a global pattern with indices, or their named groups if it has any. */
export function patternFinder(pattern: RegExp, mask: TextMask): Find {
  return (text) => {
    const spans: Span[] = [];
    const isJson = jsonTest(text);
    for (const { indices } of text.search(pattern) >= 0 ? text.matchAll(pattern) : []) {
      const ranges = indices!.groups ? Object.values(indices!.groups) : [indices![0]];
      for (const range of ranges) if (range && range[0] < range[1]) spans.push(replacing(text, ...range, mask, isJson));
    }
    return spans;
  };
}

const IN_QUOTES = /^(\\*["']|)(.*)\1$/s;
const IS_QUOTED = /^(\\*"|'|%22|&quot;).*\1$/;
const NO_VALUE = /^(?:(?:true|false|null|undefined)\b|$)/;

function decoded(text: string): string {
  const letters = text.replace(ENCODED_LETTER, decodeLetter);
  return [BACKSLASHES, PERCENT].reduce((rest, { escape, decode }) => rest.replace(escape, decode), letters);
}

/** The span of a value that the scanner has found after a label, with a mask's text in place of its stars. */
function remasked(text: string, [start, end, replacement = ""]: Span, mask: TextMask): Span {
  const [, quote = "", value = ""] = IN_QUOTES.exec(text.slice(start, end))!;
  const shown = /^[[{]/.test(value) ? HIDDEN : String(mask(decoded(value)));
  const around = IS_QUOTED.exec(replacement)?.[1] ?? quote;
  // How deeply the value is encoded is not known here, so only what needs no escape can be kept.
  return [start, end, around + (shown.match(unicodePattern(NEEDS_QUOTING)) ? HIDDEN : shown) + around];
}

/** A value that has been masked or hashed already, as in the text of a marked class. */
const MASKED = /\*\*|^\*@|^(?=\d*[a-f])[\da-f]{16}$/;

/** Finds the values that stand after the name of a kind, in every form that the scanner knows. */
export function labelFinder(kind: MaskedKind, isName: (name: string) => boolean): Find {
  const label = new RegExp(kind.labels.join("|"), "i");
  const hide = (): string => HIDDEN;
  const rules: Policy["rules"] = (name) => (isName(name) ? hide : undefined);
  const policy: Policy = { ...DEFAULT_POLICY, autoMask: false, rules };
  return (text) =>
    ((label.test(text) && findSecretsAlone(text, policy, UNMARKED)) || []).flatMap((span) => {
      const value = decoded(IN_QUOTES.exec(text.slice(span[0], span[1]))![2]!);
      const stays = NO_VALUE.test(value) || MASKED.test(value) || kind.stays?.test(/^\{/.test(value) ? "{}" : value);
      return stays ? [] : [remasked(text, span, kind.masked)];
    });
}

/** The name of the assignment, the label or the element whose value starts here. */
const NAME_BEFORE = /(?<=(?<![\w.-])([\w.-]{1,99})(?:\\*["']|%22)?\s{0,9}(?:[:=>]|%3[AD])\s{0,9}(?:\\*["']|%22)?)/iy;

/** An id without quotes, the punctuation of the sentence after it, and any further word. */
const FIRST_WORD = /^([^\s"'[{\\]\S{0,999}?)([.,;:!?]?)(?:\s+(\S)|$)/;

/** Outside quotes, the id is the first word. Those that follow may be more of the value, so they stay hidden. */
function withDigest(text: string, span: Span, hash: TextMask): Span {
  const [start, end] = span;
  const word = isQuote(text[start - 1]) ? null : FIRST_WORD.exec(text.slice(start, end));
  if (!word) return remasked(text, span, hash);
  const [, id = "", punctuation, rest] = word;
  const [, , digest] = remasked(text, [start, start + id.length], hash);
  return [start, end, `${digest}${punctuation}${rest ? ` ${HIDDEN}` : ""}`];
}

/** The scanner gives stars for a value after a name that has a rule. Under a rule that hashes, this gives its digest. */
export function withDigests(text: string, spans: readonly Span[], names: readonly RegExp[], hash: TextMask): Span[] {
  return spans.map((span) => {
    const name = groupAt(NAME_BEFORE, text, span[0]);
    return name && names.some((pattern) => name.search(pattern) >= 0) ? withDigest(text, span, hash) : span;
  });
}
