import { redact, stringify } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { looseOutputs } from "../support/outputs.js";

test("the output says which limit it met", () => {
  expect(stringify([1, 2, 3], { maxItems: 1 })).toBe("[1, ... and 2 more]");
  expect(redact({ a: 1, b: 2 }, { maxItems: 1 })).toEqual({ a: 1, "...": "... and 1 more" });
  expect(stringify({ a: { b: {} } }, { maxDepth: 2 })).toBe("{a={b=[MaxDepth]}}");
  expect(stringify("abcdef", { maxStringLength: 2 })).toBe('"ab... and 4 more"');
  expect(stringify("a😀", { maxStringLength: 2 })).toBe('"a... and 2 more"');
  expect(stringify(Array(99).fill("abcdefgh"), { maxLength: 30 })).toBe('["abcdefgh", "a... [MaxLength]');
});

test("a string that is too long is searched as far as it is shown", () => {
  expect(stringify(`redis://:${"x".repeat(50)}@h`, { maxStringLength: 20 })).toBe('"redis://:***... and 41 more"');
});

test("hiding brings nothing into view that lies beyond the cut", () => {
  const text = `token=${"x".repeat(9000)} ${"y".repeat(9000)} password=PW`;
  expect(redact(`see ${text}`)).toMatch(/^see token=\*\*\* y{989}\.\.\. and 8023 more$/);
});

test("a message is searched no further than it is shown", () => {
  const { message } = redact(new Error(`token: PW ${"x".repeat(1e6)}`), { maxStringLength: 12 });
  expect(message).toBe("token: *** x... and 999998 more");
});

test("items beyond the limit are never read", () => {
  let reads = 0;
  const list = new Proxy(Array(1e6).fill(1), { get: (target, key) => (reads++, target[key]) });
  expect(stringify(list)).toContain("... and 999900 more");
  expect(reads).toBeLessThan(400);
});

function nest(levels, wrap) {
  let value = 1;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

test.each([
  ["a deep chain", nest(100_000, (next) => ({ next }))],
  ["a graph that doubles", nest(64, (next) => ({ left: next, right: next }))],
])("%s ends, whatever maxDepth allows", (_, value) => {
  const all = looseOutputs(value, { maxDepth: 1e6, maxLength: 20_000 });
  for (const text of Object.values(all)) expect(text.length).toBeLessThan(30_000);
  expect(JSON.parse(all["stringify json"])).toBeTypeOf("object");
});
