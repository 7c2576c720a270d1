import { inspect } from "node:util";
import { optionsToString, redact } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { allText, outputs } from "../support/outputs.js";
import { compile } from "../support/project.js";

const m = await compile(`
enum Level { Low, High }
const enum Mode { Fast = "f" }
export class Db { host = "h"; @OutputMask() login = "PW"; }
@OptionsToString() export class Box { constructor(public v: unknown) {} }
@OptionsToString() export class Typed { text = ""; count = 0; on = true; }
@OptionsToString() export class Enums {
  level = Level.High; mode: Mode = Mode.Fast; all: Level[] = [0, 1]; stray: Level = 7 as number; byKey = new Map([["a", Level.Low]]);
}
@OptionsToString() export class Members {
  field = 1; accessor auto = 2; get computed() { return 3; }
  private hiddenPrivate = 4; protected hiddenProtected = 5; #hiddenSealed = 6;
  @OutputPlain private shownPrivate = 7; @OutputMask #shownSealed = "abc";
  static shared = 8; method() { return 9; } arrow = () => 10; set only(_: number) {}
  constructor(public parameter = 11, private hiddenParameter = 12) {}
}
export class Faulty {
  @OutputFormatProvider((value: string) => { throw new Error("bad " + value); }) a = "PW";
  get b(): string { throw new TypeError("PW"); }
  c = 1;
}
`);

const line = (value) => String(new m.Box(value)).slice("Box(v=".length, -1);

test("which members print, and in what order", () => {
  expect(`${new m.Members()}`).toBe(
    'Members(field=1, auto=2, computed=3, shownPrivate=7, #shownSealed="***", parameter=11)',
  );
});

test("enums print by name", () => {
  expect(`${new m.Enums()}`).toBe("Enums(level=High, mode=Fast, all=[Low, High], stray=7, byKey={a=Low})");
  expect(redact(new m.Enums())).toMatchObject({ level: "High", mode: "Fast" });
});

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

test.each([
  [() => 5n, "5n"],
  [() => NaN, "NaN"],
  [() => Symbol("x"), "Symbol(x)"],
  [() => new Date(0), "1970-01-01T00:00:00.000Z"],
  [() => new Date(NaN), "Invalid Date"],
  [() => Buffer.from("PW"), "Buffer(2)"],
  [() => Object.create(null), "{}"],
  [() => JSON.parse('{"__proto__":{"a":1}}'), "{__proto__={a=1}}"],
  [revoked, "[threw TypeError]"],
  [() => new Set([1, 2]), "[1, 2]"],
  [() => new Map([["eu", [new m.Db()]]]), '{eu=[Db(host="h", login="**")]}'],
  [() => new URL("https://u:PW@h.test/"), '"https://u:***@h.test/"'],
  [
    () =>
      new (class Client {
        key = "PW";
        toJSON = () => "PW";
      })(),
    "[Client]",
  ],
  [
    () => Object.assign(new Error("failed"), { config: { headers: { "x-id": "PW" } } }),
    '{name="Error", message="failed"}',
  ],
  [() => "a\nINFO forged \x1b[2J \x85 \u2028 \u202e é", '"a\\nINFO forged \\u001b[2J \\u0085 \\u2028 \\u202e é"'],
  [() => ({ "a\nb": 1 }), '{"a\\nb"=1}'],
])("%s", (make, expected) => {
  expect(line(make())).toBe(expected);
  const printed = outputs(new m.Box(make()));
  expect(JSON.parse(printed.json)).toHaveProperty("Box.v");
  expect(Object.values(printed).join()).not.toContain("PW");
});

test("a cycle is cut, and an object that is only shared prints twice", () => {
  const box = new m.Box(null);
  box.v = { box };
  expect(`${box}`).toBe("Box(v={box=[Circular]})");
  const shared = { a: 1 };
  expect(line([shared, shared])).toBe("[{a=1}, {a=1}]");
});

test("a value that is not of its declared type prints by what it is", () => {
  const typed = Object.assign(new m.Typed(), { text: new m.Db(), count: '1\n"', on: { password: "PW" } });
  expect(`${typed}`).toBe('Typed(text=Db(host="h", login="**"), count="1\\n\\"", on={password="***"})');
  expect(optionsToString(Object.assign(new m.Typed(), { count: Infinity }), "json")).toBe(
    '{"Typed":{"text":"","count":"Infinity","on":true}}',
  );
});

test("a frozen instance prints and is unchanged", () => {
  const db = Object.freeze(new m.Db());
  expect(allText(Object.freeze(new m.Box(Object.freeze([db]))))).not.toContain("PW");
  expect({ ...db }).toEqual({ host: "h", login: "PW" });
});

test("what throws is named but never quoted, and the other members print", () => {
  expect(`${new m.Faulty()}`).toBe("Faulty(a=[threw Error], b=[threw TypeError], c=1)");
  expect(allText(new m.Faulty())).not.toContain("PW");
});

test("a one-shot iterable is not consumed", () => {
  const iterator = (function* () {
    yield 1;
  })();
  allText(new m.Box(iterator));
  expect([...iterator]).toEqual([1]);
});

test("console.log masks at any depth, in Node's own style", () => {
  expect(inspect({ list: [new m.Db()] })).toBe("{ list: [ Db { host: 'h', login: '**' } ] }");
  expect(inspect(new m.Db(), { colors: true })).toContain("\x1b[32m'**'");
  expect(inspect(new m.Db(), { showHidden: true, getters: true })).not.toContain("PW");
});

test("limits leave a note, and JSON stays valid", () => {
  const many = new m.Box(Array.from({ length: 1000 }, (_, index) => index));
  expect(`${many}`).toMatch(/, 99, \.\.\. and 900 more\]\)$/);
  let deep = null;
  for (let level = 0; level < 100_000; level++) deep = new m.Box(deep);
  expect(`${deep}`).toBe(`${"Box(v=".repeat(8)}[MaxDepth]${")".repeat(8)}`);
  expect(JSON.parse(optionsToString(many, "json")).Box.v).toHaveLength(101);
  expect(`${Object.assign(new m.Typed(), { text: "x".repeat(10_005) })}`).toContain('x... and 5 more"');
});
