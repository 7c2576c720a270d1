/** What is inside a list, a set, a map or an unmarked object, and under which rule. */
import type { Nested, Rule } from "../protocol/printing.js";
import { isBinary, tagOf } from "../values/kinds.js";
import { ruleUnder } from "./actions.js";

export interface Child {
  /** Its index among the items, or its key. */
  key: unknown;
  value: unknown;
  /** What the declared type of its holder says about it. */
  rule: Rule;
}

/** The fields of an object, and an error's cause. No getter is run. */
function fieldsOf(holder: object): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([key, { enumerable }]) => enumerable || key === "cause")
    .map(([key, { value }]) => [key, value]);
}

export function isListOrSet(value: object): value is Iterable<unknown> {
  return Array.isArray(value) || tagOf(value) === "Set";
}

/** A list passes its rules on to its items. They come one at a time, so a caller can stop early in a very long one. */
export function* children(holder: object, nested: Nested | undefined): Generator<Child> {
  if (isListOrSet(holder)) {
    let key = 0;
    for (const value of holder) yield { key: key++, value, rule: { nested } };
  } else if (!isBinary(holder)) {
    for (const [key, value] of tagOf(holder) === "Map" ? (holder as Map<unknown, unknown>) : fieldsOf(holder)) {
      yield { key, value, rule: ruleUnder(typeof key === "string" ? key : "", nested) };
    }
  }
}
