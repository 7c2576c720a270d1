import { expect } from "vitest";

/** The source of each pattern in a table, by the name of its samples. Both are in the same order. */
export function entriesOf(table, samples) {
  expect(table).toHaveLength(Object.keys(samples).length);
  return new Map(Object.keys(samples).map((name, at) => [name, table[at].source]));
}
