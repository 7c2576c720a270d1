import { Console } from "node:console";
import { IncomingMessage } from "node:http";
import { Writable } from "node:stream";
import { inspect } from "node:util";
import { maskConsole } from "@tostringer/runtime/console";
import { afterEach, describe, expect, test, vi } from "vitest";
import { clientError, Db } from "../loggers/logged.js";
import { Project } from "../support/project.js";

afterEach(() => vi.unstubAllGlobals());

/** What Node's own console prints. `prepare` runs once that console is the global one. */
function printed(use, prepare = maskConsole) {
  let text = "";
  const stream = new Writable({ write: (chunk, _, done) => ((text += chunk), done()) });
  vi.stubGlobal("console", new Console(stream, stream));
  prepare();
  use(globalThis.console);
  return text.trimEnd();
}

class Client {
  host = "h";
  #calls = 1;
  get calls() {
    return this.#calls;
  }
}

function harmlessValues() {
  const loop = { name: "loop" };
  return [
    ...[1n, -0, Symbol("s"), null, undefined, "100% sure", new Date(0), /a/g, Buffer.from("ab"), Object(7)],
    ...[new Client(), Client, function named() {}, Object.assign(() => 1, { a: 1 }), Object.create(null)],
    ...[
      new Map([[{ a: 1 }, new Set([1])]]),
      new (class Cache extends Map {})([["a", 1]]),
      new WeakMap(),
      new Map([[1, 2]]).keys(),
    ],
    ...[
      Promise.resolve({ a: 1 }),
      new URL("https://a.test/?b=1"),
      new Headers({ accept: "a" }),
      new Proxy({ a: 1 }, {}),
    ],
    ...[
      Object.assign(Array(3), { 1: "a" }),
      "ab".match(/(?<first>a)/),
      Array.from({ length: 150 }, (_, n) => n),
      "x ".repeat(9000),
    ],
    {
      a: { b: { c: { d: { e: { f: new Client() } } } } },
      [Symbol("id")]: 1,
      hint: "Forgot your password: ask an admin",
    },
    Object.defineProperty({}, "lazy", { get: () => 1, enumerable: true }),
    { [inspect.custom]: () => "custom", toJSON: () => "json" },
    Object.assign(loop, { loop }),
    Object.assign(new RangeError("no", { cause: new Error("why") }), { code: 7 }),
    new AggregateError([new Error("one")], "all"),
  ];
}

test("a call with no secret prints exactly what it did", () => {
  const values = harmlessValues();
  const calls = (console) => {
    for (const value of values) {
      console.log(value);
      console.error("with", value, { nested: value });
      console.info("%s and %O, %o %% %c", value, value, value, "color: red");
      console.dir(value, { depth: 9 });
      console.table([value]);
    }
    console.group("group", 1);
    console.count();
    console.assert(false, "failed %d", 1);
    console.assert(true, "passed");
    console.log();
  };
  expect(printed(calls)).toBe(printed(calls, () => undefined));
});

describe("secrets", () => {
  const holders = () => [
    { password: "PW" },
    { url: "redis://:PW@h" },
    { "https://u:PW@h": 1 },
    new Db(),
    { list: [new Db()] },
    Object.assign(new Client(), { apiKey: "PW" }),
    Object.assign([1], { token: "PW" }),
    new (class Cache extends Map {})([["secret", "PW"]]),
    new Set(["Bearer PW"]),
    new URL("https://u:PW@h.test"),
    new Headers({ authorization: "PW" }),
    Promise.resolve({ password: "PW" }),
    Object.assign(() => 1, { token: "PW" }),
    { [inspect.custom]: () => "token: PW" },
    { [inspect.custom]: (_, options) => inspect([["token", "PW"]], options) },
    new URLSearchParams("password=PW").entries(),
    { toJSON: () => ({ password: "PW" }) },
    clientError(),
    {
      config: { password: "PW-long" },
      [inspect.custom]() {
        return { renamed: this.config.password };
      },
    },
    new (class Login {
      password = "PW-long";
      toJSON = () => ({ renamed: this.password });
    })(),
    new (class Cache extends Map {
      toJSON() {
        return [...this.values()];
      }
    })([["secret", "PW"]]),
  ];

  test.each(["log", "info", "warn", "error", "debug", "trace", "dirxml", "group", "groupCollapsed", "dir", "table"])(
    "console.%s hides them",
    (method) => {
      const text = printed((console) => [...holders(), "token: PW"].forEach((value) => console[method](value)));
      expect(text).toContain("***");
      expect(text).not.toContain("PW");
    },
  );

  test.each(["%s", "%j", "%o", "%O"])("so does %s", (token) => {
    expect(printed((console) => holders().forEach((value) => console.log(token, value)))).not.toContain("PW");
  });

  test("at any depth that a call shows, and behind a getter", () => {
    const deep = { a: { b: { c: { d: { e: { f: { password: "PW" } } } } } } };
    const lazy = Object.defineProperty({}, "token", { get: () => "PW", enumerable: true });
    const calls = (console) => (
      console.dir([deep, lazy], { depth: null, getters: true }),
      console.log("%j", [deep, lazy])
    );
    expect(printed(calls).match(/\*{3}|PW/g)).toEqual(Array(4).fill("***"));
  });

  test("a template or a label names a value", () => {
    const calls = (console) => {
      console.log("user=%s password=%s", "ann", "PW");
      console.log("API key:", "PW", "user:", "ann");
      console.log("apiKey", "PW");
      console.assert(false, "token: %s", "PW");
      console.count("token: PW");
      console.count(new URL("https://u:PW@h.test"));
    };
    expect(printed(calls).split("\n")).toEqual([
      ...[
        "user=ann password=***",
        "API key: *** user: ann",
        "apiKey ***",
        "Assertion failed: token: ***",
        "token: ***: 1",
        "https://u:***@h.test/: 1",
      ],
    ]);
  });

  test("what stands beside a secret prints as it did, and the object is not changed", () => {
    const value = { password: "PW", client: new Client(), done: Promise.resolve(1), db: new Db() };
    expect(printed((console) => console.log(value))).toBe(inspect({ ...value, password: "***" }));
    expect(value.password).toBe("PW");
  });

  test("a trace starts at its caller", () => {
    expect(
      printed(function caller(console) {
        console.trace("here");
      }),
    ).toMatch(/^Trace: here\n {4}at caller /);
  });
});

test("a second call adds its options, and each call is undone by itself", () => {
  const undo = [];
  let original;
  const prepare = () => ((original = console.log), undo.push(maskConsole(), maskConsole({ secretNames: ["ssn"] })));
  const calls = (console) => {
    for (const step of [() => {}, undo[1], undo[1], undo[0]]) {
      step();
      console.log({ ssn: 1, token: 2 });
    }
    expect(console.log).toBe(original);
  };
  expect(printed(calls, prepare).split("\n")).toEqual([
    ...["{ ssn: '***', token: '***' }", "{ ssn: 1, token: '***' }", "{ ssn: 1, token: '***' }", "{ ssn: 1, token: 2 }"],
  ]);
});

test("it never throws", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(printed((console) => (console.log(proxy), console.log("token:", proxy)))).toContain("[threw TypeError]");
});

test.each([
  ["Authorization:", "Bearer"],
  ["password", "="],
  ["password", "->"],
  ["token", ":"],
  ["token", "is"],
])("a value is hidden after the arguments %s and %s", (label, connector) => {
  expect(printed((console) => console.log(label, connector, "PW", "ann"))).toBe(`${label} ${connector} *** ann`);
});

test("an HTTP message prints as a summary, since its buffers repeat its headers", () => {
  const request = Object.assign(new IncomingMessage(null), { method: "GET", url: "/?token=PW" });
  request.headers = { cookie: "PW" };
  expect(printed((console) => console.log(request))).toBe(
    "{ method: 'GET', url: '/?token=***', headers: { cookie: '***' } }",
  );
});

/** Objects that each hold all the others. */
function linked(count, fields) {
  const peers = Array.from({ length: count }, (_, id) => ({ id, ...fields }));
  return peers.map((peer) => Object.assign(peer, { peers: peers.filter((other) => other !== peer) }));
}

describe("work is done only for what is printed", () => {
  const plainly = (calls) => printed(calls, () => undefined);

  test.each(["%s joined", "%o", "%O", "%j"])("objects that all hold each other, after %s", (template) => {
    const calls = (password) => (console) => console.log(template, "ann", linked(10, { password })[0]);
    expect(printed(calls("PW"))).toBe(plainly(calls("***")));
    expect(printed((console) => console.log(template, linked(10, { password: "PW" })[0]))).not.toContain("PW");
  });

  test.each([
    ["list", (rows) => rows],
    ["set", (rows) => new Set(rows)],
    ["map", (rows) => new Map(rows.entries())],
  ])("a long %s", (_, collect) => {
    const read = new Set();
    const counting = (id) => new Proxy({ id, token: "PW" }, { get: (row, key) => (read.add(id), row[key]) });
    const rows = (make) => collect(Array.from({ length: 2000 }, (_, id) => make(id)));
    const text = printed((console) => console.log({ rows: rows(counting) }));
    expect(text).toBe(plainly((console) => console.log({ rows: rows((id) => ({ id, token: "***" })) })));
    expect(read.size).toBeLessThan(120);
  });

  test("a console that someone has wrapped to show more gets the rest, masked", () => {
    const value = { a: { b: { c: { d: { e: { token: "PW" } } } } }, rows: Array(200).fill({ token: "PW" }) };
    const seen = [];
    const wrap = () => ((console.log = (given) => seen.push(given)), maskConsole());
    printed((console) => console.log(value), wrap);
    const masked = JSON.parse(JSON.stringify(value).replaceAll("PW", "***"));
    const whole = { depth: null, maxArrayLength: null };
    expect(inspect(seen[0], whole)).toBe(inspect(masked, whole));
    expect(JSON.stringify(seen[0])).toBe(JSON.stringify(masked));
  });
});

test("a method that was imported by name is masked, and restored", async () => {
  const project = new Project({
    "main.mjs": `import { log } from "node:console";
      import { maskConsole } from "@tostringer/runtime/console";
      const undo = maskConsole();
      log({ token: 1 }); undo(); log({ token: 2 });`,
  });
  expect(await project.print("main.mjs")).toBe("{ token: '***' }\n{ token: 2 }");
});
