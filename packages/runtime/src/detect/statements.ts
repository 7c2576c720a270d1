/** Reads an SQL statement by its tokens, to find its strings. */
import type { Span } from "../text/spans.js";
import { anyOf, matchesAt } from "./patterns.js";

const IN_EVERY_DIALECT = [
  /--[^\n]*|\/\*[^]*?(?:\*\/|$)/, // comment
  /\$(?<tag>[a-z_]*)\$[^]*?(?:\$\k<tag>\$|$)/, // string between dollar signs
  /`[^`]*`|\w+/, // name or keyword
];

/** Whether a backslash escapes a quote cannot be told, so a statement is read as the standard does and as MySQL does. */
const DIALECTS = [
  anyOf([...IN_EVERY_DIALECT, /'(?:[^']+|'')*(?<closer>')?|"[^"]*"?/], "gi"),
  anyOf([...IN_EVERY_DIALECT, /'(?:[^'\\]+|\\[^]|'')*(?<closer>')?|"(?:[^"\\]+|\\[^])*"?|#(?!>)[^\n]*/], "gi"),
];

/** MySQL and SQLite take double quotes for a string, where a value is expected and no column follows. */
const AS_VALUE = /(?<=(?:[=<>]|\blike|\b(?:values|in)\s{0,9}\((?:[^()]|\),\s?\(){0,999})\s{0,9})"[^"]*"(?!\.)/iy;

interface Reading {
  strings: Span[];
  words: string[];
  /** Every string is closed. */
  isWhole: boolean;
}

function read(text: string, tokens: RegExp): Reading {
  const reading: Reading = { strings: [], words: [], isWhole: true };
  for (const { 0: token, index, groups } of text.matchAll(tokens)) {
    const quote =
      /^(?:'|\$\w*\$)/.exec(token)?.[0] ?? (token[0] === '"' && matchesAt(AS_VALUE, text, index) ? '"' : undefined);
    const closer = quote && token.length >= 2 * quote.length && token.endsWith(quote) ? quote.length : 0;
    if (quote) reading.strings.push([index + quote.length, index + token.length - closer]);
    else reading.words.push(...(token.slice(0, 1000).match(/\w+/g) ?? []));
    if (quote === "'" && !groups!.closer) reading.isWhole = false;
  }
  return reading;
}

/** The insides of a statement's strings, and its other words. A dialect in which a string stays open counts only if all do. */
export function readStatement(text: string): Omit<Reading, "isWhole"> {
  const all = DIALECTS.map((tokens) => read(text, tokens));
  const whole = all.filter(({ isWhole }) => isWhole);
  return {
    strings: (whole.length > 0 ? whole : all).flatMap(({ strings }) => strings),
    words: all.flatMap(({ words }) => words),
  };
}
