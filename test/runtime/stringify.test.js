import { once } from "node:events";
import { createServer, request } from "node:http";
import { runInNewContext } from "node:vm";
import { redact, stringify } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { looseOutputs } from "../support/outputs.js";

class Account {
  user = "ann";
  password = "PW";
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

describe("values", () => {
  test.each([
    ["a foreign instance", () => new Account(), 'Account(user="ann", password="***")'],
    ["a symbol", () => Symbol("x"), "Symbol(x)"],
    ["a bigint", () => 5n, "5n"],
    ["NaN", () => NaN, "NaN"],
    ["a date", () => new Date(0), "1970-01-01T00:00:00.000Z"],
    ["an invalid date", () => new Date(NaN), "Invalid Date"],
    ["no prototype", () => Object.assign(Object.create(null), { a: 1 }), "{a=1}"],
    ["a __proto__ key", () => JSON.parse('{"__proto__":{"a":1}}'), "{__proto__={a=1}}"],
    [
      "binary data",
      () => [Buffer.from("PW"), new Float32Array(3), new ArrayBuffer(2)],
      "[Buffer(2), Float32Array(3), ArrayBuffer(2)]",
    ],
    ["a function", () => function connect() {}, "[Function: connect]"],
    ["a proxy", () => new Proxy({ token: "PW" }, {}), '{token="***"}'],
    ["a revoked proxy", () => [revoked()], "[[threw TypeError]]"],
    ["a set and a map", () => [new Set([1]), new Map([[1, 2]])], "[[1], {1=2}]"],
    ["headers", () => new Headers({ authorization: "PW", accept: "*" }), '{accept="*", authorization="***"}'],
    ["a query", () => new URLSearchParams("token=PW"), '{token="***"}'],
    ["a foreign toJSON", () => ({ toJSON: () => "PW" }), "[Object]"],
    [
      "an error with a cause",
      () => new Error("outer", { cause: new TypeError("redis://:PW@h") }),
      '{name="Error", message="outer", cause={name="TypeError", message="redis://:***@h"}}',
    ],
    [
      "another realm",
      () => runInNewContext('({ m: new Map([["token", "PW"]]), d: new Date(0), e: new Error("x"), a: [1] })'),
      '{m={token="***"}, d=1970-01-01T00:00:00.000Z, e={name="Error", message="x"}, a=[1]}',
    ],
    ["controls", () => "a\nINFO forged\x1b[2J\u0085\u2028\u202eü", '"a\\nINFO forged\\u001b[2J\\u0085\\u2028\\u202eü"'],
    ["a forged key", () => ({ "a=1, b\n": 1 }), '{"a=1, b\\n"=1}'],
  ])("%s", (_, make, expected) => {
    expect(stringify(make())).toBe(expected);
    const all = looseOutputs(make());
    expect(Object.values(all).join()).not.toContain("PW");
    expect(JSON.parse(all["stringify json"])).toBeDefined();
  });
});

test("a cycle is named, and an object that is merely shared prints twice", () => {
  const shared = { a: 1 };
  const value = { one: shared, two: shared };
  value.self = value;
  expect(stringify(value)).toBe("{one={a=1}, two={a=1}, self=[Circular]}");
});

test("a one-shot iterable is not consumed", () => {
  const numbers = (function* () {
    yield 1;
  })();
  const entries = new Set([2]).values();
  looseOutputs({ numbers, entries });
  expect([...numbers, ...entries]).toEqual([1, 2]);
});

test("redact copies a __proto__ key as data", () => {
  const copy = redact(JSON.parse('{"__proto__":{"a":1}}'));
  expect([copy.a, Object.keys(copy)]).toEqual([undefined, ["__proto__"]]);
});

test("redact walks a foreign instance only when asked", () => {
  expect(redact(new Account())).toBe("[Account]");
  expect(redact(new Account(), { instances: true })).toEqual({ user: "ann", password: "***" });
});

test("a formatter's result is masked too", () => {
  const formatters = [[Account, ({ user, password }) => ({ id: user, password })]];
  expect(stringify([new Account()], { formatters })).toBe('[{id="ann", password="***"}]');
});

test("class options apply to plain data", () => {
  const options = { title: "Env", sort: true, keys: "kebab", decimals: 1, nullAs: "-" };
  expect(stringify({ maxAge: 2, dbPass: "PW", host: null }, options)).toBe('Env(db-pass="***", host=-, max-age=2.0)');
});

test.each([
  [{ layuot: "json" }, 'unknown option "layuot"'],
  [{ layout: "yaml" }, "unknown layout"],
  [{ maxDepth: -1 }, "maxDepth must be a number"],
])("%j is refused", (options, message) => expect(() => stringify(1, options)).toThrow(message));

test("a live HTTP exchange", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const headers = { authorization: "Bearer PW", cookie: "a=PW" };
  const outgoing = request({ host: "127.0.0.1", port: server.address().port, path: "/a?token=PW", headers }).end();
  const [incoming, response] = await once(server, "request");
  response.setHeader("set-cookie", "a=PW");
  const text = Object.values(looseOutputs({ incoming, response, outgoing, socket: incoming.socket })).join();
  response.end();
  (await once(outgoing, "response"))[0].resume();
  server.close().closeAllConnections();
  expect(text).toContain('IncomingMessage(method="GET", url="/a?token=***", headers={authorization="***"');
  expect(text).not.toContain("PW");
});
