/** The one search for secrets inside a string. */
import type { Span } from "../text/spans.js";
import { findAssignments } from "./finders/assignments.js";
import { findLogins, findOptions, findSchemes } from "./finders/commands.js";
import { findLabels } from "./finders/labels.js";
import { findElements, findFields } from "./finders/markup.js";
import {
  DECORATION,
  PERCENT,
  searchLayer,
  stringsIn,
  withoutStrings,
  XML_ESCAPES,
  type Layer,
} from "./finders/nested-text.js";
import { findPairs, findPhrases, findShortOptions } from "./finders/phrases.js";
import { findQuotedValues } from "./finders/quoted-values.js";
import { ADDRESS, FREE_TEXT, newSearch, UNMARKED, type Finder, type Search, type TextKind } from "./finders/search.js";
import { findTokens } from "./finders/tokens.js";
import { findPlainUserinfo, findUserinfo } from "./finders/userinfo.js";
import { Has, survey } from "./gate.js";
import { matchesAt } from "./patterns.js";
import type { Policy, Wrapper } from "./policy.js";

export { ADDRESS, FREE_TEXT, UNMARKED };

/** The finders that need a cue and go by no name, so that a project's rules have no use for them. */
const BY_SHAPE: readonly Finder[] = [
  findPhrases,
  findSchemes,
  findPairs,
  findOptions,
  findShortOptions,
  findLogins,
  findQuotedValues,
];

/** Text that is encoded more often than this is hidden whole. */
const MAX_DEPTH = 20;

/** An encoded `=`, `:`, `@`, `"` or `/`, or the `%` of one that was encoded twice. */
const ENCODED_CUE = /%(?:3[AD]|40|2[25F])/i;

/** The end of a name in JSON, or a closing tag, written with the escapes of XML. */
const ESCAPED_CUE = /&quot;:|(?:&lt;|\\u003[cC])\//;

function descend(search: Search, layer: Layer, depth: number, textKind = search.textKind): void {
  searchLayer(search.source, layer, (part) => findSecrets(part, search.policy, textKind, depth + 1), search.spans);
}

/** Searches the percent-encoded values of a text, and the JSON or XML that is escaped in it. */
function findEncoded(search: Search, depth: number): void {
  const { text } = search;
  for (const { 0: value, index } of ENCODED_CUE.test(text) ? text.matchAll(/[^\s&="]+/g) : []) {
    if (value.search(PERCENT.escape) >= 0) descend(search, [index, index + value.length, PERCENT], depth, ADDRESS);
  }
  for (const { 0: value, index } of ESCAPED_CUE.test(text) ? text.matchAll(/[^<>"]+/g) : []) {
    if (ESCAPED_CUE.test(value)) descend(search, [index, index + value.length, XML_ESCAPES], depth);
  }
}

/** Searches each quoted string by itself, and returns the search of the text around them. */
function searchStrings(search: Search, depth: number, cued: boolean): Search {
  const { source, policy, textKind, spans } = search;
  const strings = stringsIn(source, cued);
  if (strings.length === 0) return search;
  for (const string of strings) descend(search, string, depth);
  return newSearch(source, policy, textKind, withoutStrings(source, strings), spans);
}

/** Runs the finders that go by the signs which the text has and, if it has a cue, all the others. */
function searchText(search: Search, depth: number, marks: number): void {
  const cued = !!(marks & Has.Cue);
  const { source, policy, textKind } = search;
  if (cued && matchesAt(DECORATION.escape, source, 0)) {
    descend(search, [0, source.length, DECORATION], depth);
    return;
  }
  if (textKind !== ADDRESS && marks & Has.Quote) search = searchStrings(search, depth, cued);

  if (marks & Has.Equals) findAssignments(search);
  if (marks & (Has.Colon | Has.Quote)) findLabels(search);
  if (marks & Has.Scheme && policy.autoMask) (marks & Has.PlainUrl ? findPlainUserinfo : findUserinfo)(search);
  if (!cued) return;
  findEncoded(search, depth);
  findElements(search);
  findFields(search);
  findLabels(search, "：");
  if (policy.autoMask) for (const find of BY_SHAPE) find(search);
}

/** What to hide in a text. No finder changes the text, so none can destroy a delimiter that another needs. */
export let findSecrets = (
  text: string,
  policy: Policy,
  textKind: TextKind,
  depth = 0,
  marks = survey(text),
): Span[] | undefined => {
  if (depth > MAX_DEPTH) return [[0, text.length]];
  const tokens = marks & Has.LongWord && policy.autoMask ? findTokens(text) : undefined;
  if (!(marks & (Has.Cue | Has.Sign))) return tokens;
  const search = newSearch(text, policy, textKind, text, tokens);
  searchText(search, depth, marks);
  return search.spans[0] && search.spans;
};

/** It leaves out what a policy's extension finds. */
export const findSecretsAlone = findSecrets;

export function wrapScanner(wrap: Wrapper<typeof findSecrets>): void {
  findSecrets = wrap(findSecrets);
}
