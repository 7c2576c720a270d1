import { inspect } from "node:util";
import { optionsToString, redact } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { compile } from "../support/project.js";

const m = await compile(`
enum Perm { None = 0, Read = 1 << 0, Write = 1 << 1, Run = 1 << 2, Edit = Write | Run }
enum Rank { First = 1, Second = 2, Third = 3, Fourth = 4 }
enum Level { Low, Mid, High }
@OptionsToString() export class Flags { perms: Perm[] = [0, 3, 6, 7, 9 as number]; rank: Rank = 5 as number; level: Level = 3 as number; }
@OptionsToString() export class Item { id = 1; }
@OptionsToString() export class Box { constructor(public v: unknown) {} }
@OptionsToString({ layout: "prettyJson", indent: "\\t" }) export class Pretty {
  a = { list: [1, [], {}], "10": "x\\n" }; item = new Item(); @OutputLengthOnly() pin = "4821";
}
@OptionsToString({ memberSeparator: "; \`\${x}", itemSeparator: "|" }) export class Joined {
  a = 1; on = true; list = [1, 2]; record = { b: 1, c: [3, 4] }; item = new Flags();
  @OutputDisplay({ prefix: "<" }) dressed = [5, 6];
}
export class JoinedChild extends Joined { @OutputMask() pin = "48"; }
export const joined = createPrinter<{ a: number; b?: number[] }>({ memberSeparator: " ", itemSeparator: "+" });
`);

test("a combination of flags prints by its members' names, and a stray number as itself", () => {
  expect(`${new m.Flags()}`).toBe("Flags(perms=[None, Read | Write, Edit, Read | Write | Run, 9], rank=5, level=3)");
});

test("a map's numeric key has no quotes", () => {
  const map = new Map([1, "2"].map((key) => [key, new m.Item()]));
  expect(optionsToString(new m.Box(map))).toMatch(/Item\[1\]:\n.*\n +Item\["2"\]:/);
  expect(inspect(new m.Box(new Map([[1, "a"]])))).toBe("Box { v: Map(1) { 1 => 'a' } }");
});

test("keys that print alike lose no entry", () => {
  const box = new m.Box(new Map([1, "1", "1 (2)"].map((key, index) => [key, index])));
  const expected = { 1: 0, "1 (3)": 1, "1 (2)": 2 };
  expect(redact(box).v).toEqual(expected);
  expect(JSON.parse(optionsToString(box, "json")).Box.v).toEqual(expected);
  expect(redact({ "a://u:x@h": 1, "a://u:y@h": 2 })).toEqual({ "a://u:***@h": 1, "a://u:***@h (2)": 2 });
});

test("prettyJson breaks lines as JSON.stringify does", () => {
  for (const [value, indent] of [
    [new m.Pretty(), "\t"],
    [new m.Box(Array(101).fill(new m.Item())), "  "],
  ]) {
    const parsed = JSON.parse(optionsToString(value, "json"));
    expect(optionsToString(value, "prettyJson")).toBe(JSON.stringify(parsed, null, indent));
  }
  expect(optionsToString(new m.Pretty())).toMatch(/^\{\n\t"Pretty": \{\n\t\t"a"/);
});

test("separators hold for a class and its plain data, in the line layout alone", () => {
  const members = [
    "a=1",
    "on=true",
    "list=[1|2]",
    "record={b=1",
    "c=[3|4]}",
    `item=${new m.Flags()}`,
    "dressed=<[5|6]",
  ];
  expect(`${new m.Joined()}`).toBe(`Joined(${members.join("; `${x}")})`);
  expect(`${new m.JoinedChild()}`).toMatch(/^JoinedChild\(pin="\*\*", a=1, on=true, list=\[1, 2\]/);
  expect(optionsToString(new m.Joined())).toContain("list    : [1, 2]");
  expect(m.joined.format({ a: 1, b: [2, 3] })).toBe("a=1 b=[2+3]");
});
