/** How deep the search looks into a type, and what it says when a type is deeper. */
import { expect, test } from "vitest";
import { leaksOf, projectOf } from "./fixture.js";

const nested = (depth, type) => "{ a: ".repeat(depth) + type + " }".repeat(depth);
const LOGIN = "{ password: string }";
const JSON_LOG = "console.log(JSON.stringify(value))";

const CASES = [
  ["found", nested(4, LOGIN), JSON_LOG],
  ["cut short", nested(5, LOGIN), JSON_LOG],
  ["cut short", nested(5, `${LOGIN}[]`), JSON_LOG],
  ["cut short", nested(7, "Db"), JSON_LOG],
  ["quiet", nested(4, "{ at: Date; tags: string[]; run: () => void }"), JSON_LOG],
  ["quiet", "Tree", JSON_LOG],
  ["quiet", nested(7, LOGIN), "console.log(value)"],
  ["quiet", nested(3, LOGIN), "console.log(inspect(value, { depth: 1 }))"],
  ["found", nested(3, LOGIN), "console.log(inspect(value, { depth: null }))"],
  ["found", nested(3, LOGIN), "console.log(inspect(value, false, 10))"],
  ["found", nested(3, LOGIN), 'console.log("%o", value)'],
  ["found", `{ far: ${nested(1, "Account")}; near: Account }`, "console.log(value)"],
  ["found", `{ far: ${nested(4, "Pool")}; near: Pool }`, JSON_LOG],
];

const PRELUDE = `import { inspect } from "node:util";
class Db { /** @OutputMask */ login = ""; }
interface Tree { children: Tree[]; parent?: Tree }
interface Account { login: ${LOGIN} }
interface Pool { db: Db }`.replaceAll("\n", " ");

const lines = CASES.map(([, type, log], index) => `export const case${index} = (value: ${type}) => ${log};`);
const { diagnostics, unseen } = await leaksOf(projectOf({ "cases.ts": [PRELUDE, ...lines].join("\n") }));

test.each(CASES.map((row, index) => [...row, index + 2]))("%s: %s in %s", (expected, _type, _log, line) => {
  const isHere = (place) => place.line === line;
  const outcome = diagnostics.some(isHere) ? "found" : unseen.callsCutShort.some(isHere) ? "cut short" : "quiet";
  expect(outcome).toBe(expected);
});
