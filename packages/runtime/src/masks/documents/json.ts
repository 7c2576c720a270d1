import { itemName } from "../../detect/items.js";
import { pairName } from "../../detect/names/pairs.js";
import { HIDDEN } from "../../text/spans.js";
import type { DocumentRules } from "./rules.js";

const MAX_NESTING = 100;
const SCALAR = /"(?:[^"\\]|\\.)*"|[-\d][-+.\deE]*|true|false/g;

/** A parsed body whose keys and scalars are strings behind a one-letter tag: `s` if quoted, `n` if not. */
type Tagged = string | null | Tagged[] | { [key: string]: Tagged };

/** Tagging keeps every digit of a long number, and keys such as "10" in their place. */
function parse(text: string): Tagged | undefined {
  try {
    JSON.parse(text);
    return JSON.parse(text.replace(SCALAR, (token) => (token[0] === '"' ? `"s${token.slice(1)}` : `"n${token}"`)));
  } catch {
    return undefined;
  }
}

function textOf(node: Tagged): string | undefined {
  return typeof node === "string" ? node.slice(1) : undefined;
}

function write(node: Tagged, names: readonly string[], rules: DocumentRules, depth: number): string {
  if (node === null) return "null";
  if (typeof node === "string") {
    const text = node.slice(1);
    const quoted = node[0] === "s";
    const shown = rules.scalar(names, text, quoted);
    return !quoted && shown === text ? text : JSON.stringify(shown);
  }
  if (depth > MAX_NESTING) return JSON.stringify(HIDDEN);
  if (Array.isArray(node)) {
    const texts = node.map(textOf);
    const namesAt = (index: number): readonly string[] => names.concat(itemName(texts, index, node.length) ?? []);
    return `[${node.map((item, index) => write(item, namesAt(index), rules, depth + 1)).join()}]`;
  }
  if (names.some(rules.hides)) return JSON.stringify(HIDDEN);

  const entries = Object.entries(node).map(([key, value]) => [key.slice(1), value] as const);
  const strings = Object.fromEntries(entries.map(([key, value]) => [key, textOf(value)]));
  const members = entries.map(([key, value]) => {
    const valueNames = [key, pairName(strings, key) ?? ""];
    return `${JSON.stringify(rules.scalar([], key, true))}:${write(value, valueNames, rules, depth + 1)}`;
  });
  return `{${members.join()}}`;
}

/** The body without its white space and its secrets, or `undefined` if it is not JSON. */
export function maskJson(text: string, rules: DocumentRules): string | undefined {
  const root = parse(text);
  return root === undefined ? undefined : write(root, [], rules, 0);
}
