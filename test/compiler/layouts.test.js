import { inspect } from "node:util";
import { optionsToString, redact } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { compile } from "../support/project.js";

const m = await compile(`
@OptionsToString() export class Db { constructor(public host: string) {} }
@OptionsToString() export class App {
  name = "shop"; tags = ["a", "b"]; db = new Db("h"); retry = { max: 3 }; replicas = [new Db("r")];
}
@OptionsToString() export class Shards { byName = new Map([["eu", new Db("e")]]); byId = { one: new Db("o") }; }
@OptionsToString export class Empty {}
@OptionsToString({ title: false, layout: "json", toStringLayout: "pairs" }) export class Untitled { a = 1; b = "x"; }
@OptionsToString({ indent: "....", separator: "=>", sort: true, nullAs: "<none>", decimals: 1 })
export class Styled { zeta = 1.25; Alpha: string | null = null; beta?: string; }
@OptionsToString({ keys: "snake", toJSON: true }) export class Keyed { poolSize = 5; dbPassword = "PW"; more = { maxAge: 1 }; }
@OptionsToString({ include: "marked" }) export class OnlyMarked { a = 1; @OutputPlain b = 2; }
@OptionsToString({ include: "all" }) export class Everything { a = 1; private b = 2; #c = 3; static d = 4; }
@OptionsToString({ include: ["b"] }) export class Listed { a = 1; b = 2; }
@OptionsToString({ title: "Db {login}@{host} {{x}}" }) export class Titled { host = "h"; @OutputMask({ prefixLen: 1 }) login = "ann"; }
@OptionsToString({ inspect: false }) export class Own { a = 1; toString() { return "mine"; } }
export namespace Outer.Inner { @OptionsToString() export class Named { a = 1; } }
@OptionsToString({ title: false }) export class Pet {
  @OutputDisplay({ noKey: true }) name = "Rex";
  @OutputDisplay({ noKey: true, prefix: "(", suffix: ")" }) kind = "Dog";
  @OutputDisplay({ noKey: true, decimals: 2, suffix: "kg" }) weight = 4.5;
}
export class Shown {
  @OutputDisplay({ name: "Tags", maxItems: 2, separator: " | " }) tags = ["a", "b", "c"];
  @OutputDisplay({ when: (count: number) => count > 0 }) errors = 0;
  @OutputDisplay({ name: "harmless", prefix: "<", suffix: ">" }) password = "PW";
  @OutputDisplay({ noKey: true, decimals: 0 }) @OutputMask({ suffixLen: 1 }) pin = 4821;
}
`);

test.each([
  [
    "block",
    `App:
  name     : "shop"
  tags     : ["a", "b"]
  db       : Db:
    host : "h"
  retry    :
    max : 3
  replicas :
    Count: 1
    Db[0]:
      host : "r"`,
  ],
  ["line", 'App(name="shop", tags=["a", "b"], db=Db(host="h"), retry={max=3}, replicas=[Db(host="r")])'],
  ["json", '{"App":{"name":"shop","tags":["a","b"],"db":{"host":"h"},"retry":{"max":3},"replicas":[{"host":"r"}]}}'],
  ["pairs", 'name="shop" tags.0="a" tags.1="b" db.host="h" retry.max=3 replicas.0.host="r"'],
  [
    "tree",
    `App:
├─ name     : "shop"
├─ tags     : ["a", "b"]
├─ db       : Db:
│  └─ host : "h"
├─ retry    :
│  └─ max : 3
└─ replicas :
   ├─ Count: 1
   └─ Db[0]:
      └─ host : "r"`,
  ],
])("the %s layout", (layout, expected) => {
  expect(optionsToString(new m.App(), layout)).toBe(expected);
});

test("the generated members are on the prototype, and not enumerable", () => {
  const db = new m.Db("h");
  expect([`${db}`, db.optionsToString(), inspect(db)]).toEqual([
    'Db(host="h")',
    'Db:\n  host : "h"',
    "Db { host: 'h' }",
  ]);
  expect([Reflect.ownKeys(db), Object.keys(m.Db.prototype), db.toJSON]).toEqual([["host"], [], undefined]);
});

test("a map or record of marked objects lists them by key", () => {
  expect(optionsToString(new m.Shards())).toBe(
    'Shards:\n  byName :\n    Count: 1\n    Db["eu"]:\n      host : "e"\n  byId   :\n    Count: 1\n    Db["one"]:\n      host : "o"',
  );
});

test.each([
  ["Empty", "Empty()", "Empty:\n  No properties to display"],
  ["Untitled", 'a=1 b="x"', '{"a":1,"b":"x"}'],
  [
    "Styled",
    "Styled(Alpha=<none>, beta=<none>, zeta=1.3)",
    "Styled:\n....Alpha => <none>\n....beta  => <none>\n....zeta  => 1.3",
  ],
  ["OnlyMarked", "OnlyMarked(b=2)", "OnlyMarked:\n  b : 2"],
  ["Everything", "Everything(a=1, b=2, #c=3)", "Everything:\n  a  : 1\n  b  : 2\n  #c : 3"],
  ["Listed", "Listed(b=2)", "Listed:\n  b : 2"],
  ["Titled", 'Db a**@h {x}(host="h", login="a**")', 'Db a**@h {x}:\n  host  : "h"\n  login : "a**"'],
  ["Own", "mine", "Own:\n  a : 1"],
])("the options of %s", (name, short, long) => {
  expect([String(new m[name]()), new m[name]().optionsToString()]).toEqual([short, long]);
});

test("members are restyled after their names are judged, data keeps its keys, and toJSON is the masked copy", () => {
  const expected = { pool_size: 5, db_password: "***", more: { maxAge: 1 } };
  expect(JSON.parse(JSON.stringify(new m.Keyed()))).toEqual(expected);
  expect(redact(new m.Keyed())).toEqual(expected);
});

test("a title holds the namespaces", () => {
  expect(`${new m.Outer.Inner.Named()}`).toBe("Outer.Inner.Named(a=1)");
});

test("inspect: false adds no hook", () => {
  expect(inspect.custom in new m.Own()).toBe(false);
});

test("OutputDisplay dresses text layouts, and leaves JSON its types", () => {
  expect(`${new m.Pet()}`).toBe("Rex (Dog) 4.50kg");
  expect(optionsToString(new m.Pet(), "json")).toBe('{"name":"Rex","kind":"Dog","weight":4.5}');
});

test("OutputDisplay never weakens a mask", () => {
  expect(`${new m.Shown()}`).toBe('Shown(Tags=["a" | "b" | ... and 1 more], harmless=<"***"> ***1)');
  expect(`${Object.assign(new m.Shown(), { errors: 2 })}`).toContain("errors=2");
});

test("optionsToString never falls back to reflection", () => {
  expect(() => optionsToString({ password: "PW" })).toThrow(/no generated code\. Mark its class with @OptionsToString/);
  expect(() => optionsToString(null)).toThrow(TypeError);
});
