import { execFileSync } from "node:child_process";
import { tracingChannel } from "node:diagnostics_channel";
import { once } from "node:events";
import { createServer } from "node:net";
import { format, inspect } from "node:util";
import { ecsFormat } from "@elastic/ecs-pino-format";
import { redact } from "@tostringer/runtime";
import { data } from "@tostringer/runtime/internal";
import { createLogger } from "@tostringer/runtime/pino";
import { AxiosError, AxiosHeaders } from "axios";
import { Redis } from "ioredis";
import pino from "pino";
import { describe, expect, test, vi } from "vitest";
import { tokenSamples } from "../detect/samples.js";
import { clientError, Db, DB, DB_LINE, Profile, Refusal, Sealed, serveOnce, sink, User, USER } from "./logged.js";

function setUp(options, redactOptions) {
  const { stream, take, lines } = sink();
  return { log: createLogger({ base: null, timestamp: false, ...options }, stream, redactOptions), take, lines };
}

test("a marked object as the record, and nested in data", () => {
  const { log, take } = setUp();
  log.info(new User(), "in");
  log.warn({ db: new Db(), deep: { list: [new Db()], by: new Map([["a", new User()]]) } });
  expect(take()).toEqual({ level: 30, ...USER, msg: "in" });
  expect(take()).toEqual({ level: 40, db: DB, deep: { list: [DB], by: {} } });
});

test("a destination in place of the options, as pino takes it", () => {
  const { stream, take } = sink();
  createLogger(stream).info({ password: "PW" });
  expect(take().password).toBe("***");
  expect(() => createLogger(stream, { secretNames: ["ssn"] })).toThrow("Write createLogger({}, destination,");
});

test("keys that look alike once they are masked keep their values", () => {
  const { log, take } = setUp();
  const pools = { "pg://a:PW1@h": 1, other: 0, "pg://a:PW2@h": 2 };
  log.info({ pools });
  const masked = { "pg://a:***@h": 1, other: 0, "pg://a:***@h (2)": 2 };
  expect([take().pools, redact(pools)]).toEqual([masked, masked]);
});

test("the text that an unmarked object gives for itself does not repeat its secret fields", () => {
  class Login {
    user = "ann";
    password = "swordfish";
    toString() {
      return `${this.user}/${this.password}`;
    }
    toJSON() {
      return String(this);
    }
    [inspect.custom]() {
      return `Login(${this})`;
    }
  }
  const { log, take } = setUp({ serializers: { inspected: (value) => inspect(value) } });
  log.info({ login: new Login(), inspected: new Login() }, "using %s", new Login());
  expect(take()).toEqual({ level: 30, login: "ann/***", inspected: "Login(ann/***)", msg: "using ann/***" });
  expect(redact([new Login()])).toEqual(["ann/***"]);
});

test("a list as the record", () => {
  const { log, take } = setUp();
  log.info(["--password", "PW"]);
  expect(take()).toEqual({ level: 30, 0: "--password", 1: "***" });
});

test("base: undefined drops the default bindings, as it does in pino", () => {
  const { log, take } = setUp({ base: undefined });
  log.info("in");
  expect(take()).toEqual({ level: 30, msg: "in" });
});

test("plain data gets the name rules, and the message is searched", () => {
  const { log, take } = setUp({}, { secretNames: ["pin"] });
  const record = Object.freeze({ pin: "PW", url: "redis://:PW@h", at: new Date(0), n: 1 });
  log.info(record, "sent Bearer PW");
  log.info({ msg: "token: PW" });
  expect(take()).toEqual({
    level: 30,
    pin: "***",
    url: "redis://:***@h",
    at: new Date(0).toJSON(),
    n: 1,
    msg: "sent Bearer ***",
  });
  expect(take().msg).toBe("token: ***");
});

test("format arguments", () => {
  const { log, take } = setUp();
  log.info("%s %j %o %d", new Db(), new User(), { secret: "PW" }, 5);
  log.info("password=%s", "PW");
  log.info({}, new User());
  expect(take().msg).toBe(`${DB_LINE} {"id":7,"email":"a**@example.test","token":"***"} {"secret":"***"} 5`);
  expect(take().msg).toBe("password=***");
  expect(take().msg).toEqual(USER);
});

test("base, child bindings and setBindings", () => {
  const { log, take } = setUp({ base: new Db(), name: "app" });
  const child = log.child({ user: new User(), apiKey: "PW" }).child(new User(), { level: "debug" });
  child.setBindings({ late: new Db() });
  child.debug("hi");
  expect(take()).toEqual({ level: 20, ...DB, name: "app", user: USER, apiKey: "***", ...USER, late: DB, msg: "hi" });
});

test("an error keeps its type, stack and cause, and the caller's is unchanged", () => {
  const { log, take } = setUp();
  const error = clientError();
  log.error(error);
  const { err, msg } = take();
  expect(msg).toBe("GET https://u:***@h.test failed");
  expect(err).toMatchObject({ type: "TypeError", code: "E_CALL", config: "***", db: DB });
  expect(err.stack).toMatch(/at clientError[^]*caused by: Error: token: \*\*\*/);
  expect([error.message, error.config.data]).toEqual(["GET https://u:PW@h.test failed", "PW"]);
});

test("marked, aggregate, circular and platform errors", () => {
  const { log, take } = setUp({ errorKey: "error", messageKey: "text" });
  const circular = new Error("a");
  circular.cause = circular;
  log.error(new Refusal("no"));
  log.error({ error: new AggregateError([new Refusal("no"), circular], "all") });
  log.error(new DOMException("token: PW", "AbortError"));
  expect(take()).toMatchObject({ text: "no", error: { type: "Refusal", card: "**", status: 402 } });
  expect(take().error.aggregateErrors).toMatchObject([{ card: "**" }, { type: "Error" }]);
  expect(take().error).toMatchObject({ type: "DOMException", name: "AbortError", message: "token: ***" });
});

test("serialisers run, and never see a marked object's secrets", () => {
  const serializers = { user: ({ email, token }) => ({ email, token }), req: pino.stdSerializers.req };
  const { log, take } = setUp({ serializers });
  const req = { method: "GET", url: "/?token=PW", headers: { cookie: "PW" }, socket: {} };
  log.info({ user: new User(), req });
  log
    .child(
      { url: new URL("https://u:PW@h.test/a") },
      { serializers: { url: (url) => url.pathname, db: (db) => db.login } },
    )
    .info({ db: new Db() });
  expect(take()).toMatchObject({
    user: { email: USER.email, token: "**1" },
    req: { url: "/?token=***", headers: { cookie: "***" } },
  });
  expect(take()).toEqual({ level: 30, url: "/a", db: "op**" });
});

test("mixins, formatters, hooks, redact paths and custom levels keep working", () => {
  const { log, take, lines } = setUp({
    customLevels: { audit: 35 },
    mixin: () => ({ secret: "PW" }),
    redact: ["host"],
    formatters: { log: ({ db, ...rest }) => ({ ...rest, ...db, sessionKey: "PW" }), level: (level) => ({ level }) },
    hooks: {
      logMethod([message, record], method) {
        method.call(this, record, message);
      },
    },
  });
  log.audit("one", new User());
  log.child({}, { formatters: { log: ({ db }) => ({ who: db.login }) } }).info("two", { db: new Db() });
  log.info("three", { db: new Db() });
  log.debug("off");
  expect(take()).toEqual({ level: "audit", secret: "***", ...USER, sessionKey: "***", msg: "one" });
  expect(take()).toEqual({ level: "info", who: "op**", msg: "two" });
  expect(take()).toMatchObject({ host: "[Redacted]", login: "op**" });
  expect(lines).toEqual([]);
});

describe("the line shows no more than pino's", () => {
  class Dto {
    id = 1;
    name = "Ann";
    internal = "PW";
    toJSON() {
      return { id: this.id, label: this.name };
    }
  }

  test.each([undefined, { instances: true }])("what a toJSON leaves out, with %j", (mode) => {
    const { log, take } = setUp({}, mode);
    const trimmed = { a: 1, b: "PW", toJSON: () => ({ a: 1 }) };
    const error = Object.assign(new Error("no"), { b: "PW", toJSON: () => ({ code: 7 }) });
    log.info({ trimmed, deep: [error], profile: Object.assign(new Profile(), { extra: trimmed }), dto: new Dto() });
    expect(take()).toEqual({
      level: 30,
      trimmed: { a: 1 },
      deep: [{ code: 7 }],
      profile: { pin: "**1", at: new Date(0).toJSON(), extra: { a: 1 } },
      dto: mode ? { id: 1, label: "Ann" } : "[Dto]",
    });
  });

  test("by default an instance is its name, unless its toJSON and toString agree on one piece of text", () => {
    const { log, take } = setUp();
    const of = (json, text) =>
      new (class Box {
        toJSON = json && (() => json);
        toString = () => text;
      })();
    log.info({ list: [of("7.50", "7.50"), of("PW", "[hidden]"), of("[hidden]", "PW"), of(undefined, "PW")] });
    log.info({ bytes: Buffer.from("PW"), n: 5n, f: () => "PW", url: new URL("https://u:PW@h.test/") });
    expect(take().list).toEqual(["7.50", "[Box]", "[Box]", "[Box]"]);
    expect(take()).toEqual({ level: 30, bytes: "Buffer(2)", n: 5, url: "https://u:***@h.test/" });
  });

  test.each([undefined, { instances: true }])("pino's own redact paths, with %j", (mode) => {
    const { log, take } = setUp({ redact: ['headers["x-tenant"]', "dto.name"] }, mode);
    log.info({ headers: new AxiosHeaders({ "x-tenant": "PW", accept: "*/*" }), dto: new Dto() });
    const open = { headers: { "x-tenant": "[Redacted]", accept: "*/*" }, dto: { id: 1, label: "[Redacted]" } };
    expect(take()).toEqual({ level: 30, ...(mode ? open : { headers: "[AxiosHeaders]", dto: "[Dto]" }) });
  });

  test("a toJSON that renames a secret or spreads a marked object", () => {
    const { log, take } = setUp();
    const row = {
      password: "PW",
      user: new User(),
      toJSON() {
        return { p: this.password, ...this.user };
      },
    };
    log.info({ row });
    expect(take().row).toEqual({ p: "***", ...USER });
  });

  test("a cycle is cut where pino cuts it", () => {
    const record = { z: { a: { b: { c: "PW" } } } };
    record.z.self = record.z;
    const [ours, theirs] = [setUp({ depthLimit: 2 }), sink()];
    ours.log.info(record);
    pino({ base: null, timestamp: false, depthLimit: 2 }, theirs.stream).info(record);
    expect(ours.take()).toEqual(theirs.take());
  });
});

test("the limits, formatters and key styles of redact", () => {
  const formatters = [[Date, (date) => date.getTime()]];
  const { log, take } = setUp({}, { maxItems: 2, maxDepth: 2, maxStringLength: 20, keys: "snake", formatters });
  log.info({ a: 1, b: 2, someList: [1, 2, 3], deep: { atTime: new Date(5), b: { c: {} } }, text: "a".repeat(22) });
  expect(take()).toMatchObject({
    someList: [1, 2, "... and 1 more"],
    deep: { at_time: 5, b: { c: "[MaxDepth]" } },
    text: `${"a".repeat(20)}... and 2 more`,
  });
});

test("a value that throws is named, and the rest is logged", () => {
  const { log, take } = setUp({}, { instances: true });
  const fail = () => JSON.parse("PW");
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  log.info(Object.defineProperty({ json: { toJSON: fail }, proxy, n: 1 }, "read", { get: fail, enumerable: true }));
  const threw = "[threw SyntaxError]";
  expect(take()).toEqual({ level: 30, json: threw, proxy: "[threw TypeError]", n: 1, read: threw });
});

describe("errors", () => {
  test("under any key and at any depth", () => {
    const { log, take } = setUp({ serializers: { reason: pino.stdSerializers.err } });
    log.error({ error: new Error("token: PW"), reason: new Error("token: PW"), deep: [{ failure: clientError() }] });
    expect(take()).toMatchObject({
      error: {},
      reason: { message: "token: ***" },
      deep: [{ failure: { code: "E_CALL", config: "***", db: DB } }],
    });
  });

  test.each([
    ["a class's name is no label", "JsonWebTokenError: invalid signature\n    at verify (/app/token.js:1:2)"],
    ["Windows", "Error: no\n    at async Api.get [as run] (C:\\app\\@shop\\password.js:1:2)"],
    ["the message", "TypeError [E_NO]: token: PW\n    at Array.map (<anonymous>)"],
    ["a message with frames in it", "Error: no\n    at /app/a.js:1:2\npassword=PW\n    at /app/b.js:1:2"],
    ["a frame's query", "Error: no\n    at run (file:///app/a.js?token=PW"],
    ["a frame's address", "Error: no\n    at https://u:PW@h.test/a.js:1:2"],
    ["a token in a path", `Error: no\n    at /app/git+https+++${"ghp"}_PW@h.test/a.js:1:2`, "PW".repeat(18)],
  ])("a stack: %s", (_, stack, secret = "PW") => {
    const { log, take } = setUp();
    log.error(Object.assign(new Error("no"), { stack: stack.replace("PW", secret) }));
    expect(take().err.stack).toBe(stack.replace("PW", "***"));
  });

  test("a stack: each kind of token in a frame, wherever it starts", () => {
    const { log, take } = setUp();
    const samples = Object.values(tokenSamples(13)).flat();
    for (const [index, [prefix, rest]] of samples.entries()) {
      const stack = `Error: no\n    at aNameAsLongAsAnyToken (/${"a".repeat(index % 23)}/${prefix}${rest}@a.js:1:2)`;
      log.error(Object.assign(new Error("no"), { stack }));
      expect(take().err.stack).not.toContain(rest);
    }
  });

  test("a stack: a token after one of Node's long names", () => {
    const { log, take } = setUp();
    const stack = `Error: no\n    at processTicksAndRejections (node:internal/a:1:2)\n    at /${"ghp"}_PW@a.js:1:2`;
    log.error(Object.assign(new Error("no"), { stack: stack.replace("PW", "PW".repeat(18)) }));
    expect(take().err.stack).toBe(stack.replace("PW", "***"));
  });

  test("each property is listed or not as on the original, with and without a serialiser", () => {
    const errors = [
      new AggregateError([new Error("one")], "all", { cause: "why" }),
      Object.assign(new Error(), { code: 1, message: "set later", cause: 2 }),
      Object.defineProperties(new TypeError("no"), { name: { value: "Own" }, stack: { enumerable: true } }),
    ];
    for (const options of [{}, { redact: ["error.message", "*.code", "err.stack"] }]) {
      const { log, lines } = setUp(options);
      const plain = sink();
      for (const each of [log, pino({ base: null, timestamp: false, ...options }, plain.stream)]) {
        for (const error of errors) each.error({ err: error, error });
      }
      expect(lines).toEqual(plain.lines);
    }
  });

  test("what looks like one under a secret name, with pino's own serialiser", () => {
    const { log, take } = setUp({ serializers: { password: pino.stdSerializers.err } });
    log.info({ password: { message: "PW" } });
    expect(take().password).toBe("***");
  });

  test("an error that inherits from another", () => {
    const { log, take } = setUp();
    log.error(Object.create(Object.assign(new Error("token: PW"), { password: "PW", config: { data: "PW" } })));
    expect(take().err).toMatchObject({ message: "token: ***", password: "***", config: "***" });
  });

  test("a marked error that hides its message", () => {
    const { log, take } = setUp();
    log.error(new Error("failed", { cause: new Sealed("PW") }));
    expect(take().err).toMatchObject({
      message: "failed: ***",
      stack: expect.stringContaining("caused by: Error: ***"),
    });
  });

  test("a cause() that reads a private field", () => {
    class Wrapped extends Error {
      #cause = new Error("token: PW");
      cause() {
        return this.#cause;
      }
    }
    const { log, take } = setUp();
    log.error(new Wrapped("failed"));
    expect(take().err.stack).toContain("caused by: Error: token: ***");
  });

  test("child_process's command", () => {
    const { log, take } = setUp();
    for (const program of [process.execPath, "./no-such-program"]) {
      try {
        execFileSync(program, ["-e", "process.exit(3)", "PW"]);
      } catch (error) {
        // As `execFile` has it.
        log.error(Object.assign(error, { cmd: `${program} -e process.exit(3) PW` }));
      }
    }
    expect(take()).toMatchObject({ msg: `Command failed: ${process.execPath} ***`, err: { status: 3, cmd: "***" } });
    expect(take().err).toMatchObject({ code: "ENOENT", spawnargs: "***" });
  });

  test("ioredis's command", async () => {
    const server = createServer((socket) => socket.on("data", () => socket.write("-ERR no\r\n"))).listen(
      0,
      "127.0.0.1",
    );
    await once(server, "listening");
    const quiet = { enableReadyCheck: false, disableClientInfo: true };
    const redis = new Redis({ host: "127.0.0.1", port: server.address().port, ...quiet });
    const { log, take } = setUp();
    await redis.set("session", "PW").catch((error) => log.error(error));
    redis.disconnect();
    server.close();
    expect(take().err).toMatchObject({ message: "ERR no", command: { name: "set", args: "***" } });
  });

  test("axios's request, which its toJSON shows too", () => {
    const { log, take } = setUp();
    const error = new AxiosError("failed", "ERR_BAD_REQUEST", { data: "PW" }, { _header: "PW" }, { data: "PW" });
    log.error({ err: error, error });
    const masked = { message: "failed", code: "ERR_BAD_REQUEST", config: "***" };
    expect(take()).toMatchObject({ err: masked, error: masked });
  });
});

describe("no callback is handed a secret", () => {
  class Order {
    #buyer = new User();
    db = new Db();
    get buyer() {
      return this.#buyer;
    }
  }
  const spread = ({ order, plain }) => ({ ...order.buyer, ...order.db, ...plain.db, key: plain.auth.key.value });
  const hook = {
    logMethod([{ data }], method) {
      method.call(this, { data: spread(data) });
    },
  };

  test.each([
    ["a serialiser", { serializers: { data: spread } }],
    ["a formatter", { formatters: { log: ({ data }) => ({ data: spread(data) }) } }],
    ["a hook", { hooks: hook }],
    ["a mixin", { mixin: ({ data }) => ({ data: spread(data) }), mixinMergeStrategy: (_, mixed) => mixed }],
  ])("%s that spreads nested objects", (_, options) => {
    const { log, take } = setUp(options);
    log.info({ data: { order: new Order(), plain: { db: new Db(), auth: { key: { value: "PW" } } } } });
    expect(take().data).toEqual({ ...USER, ...DB, key: "***" });
  });

  test("a serialiser sees a whole list, and a hook a template's values masked", () => {
    const seen = [];
    const logMethod = function (parameters, method) {
      seen.push(parameters.slice(1));
      method.apply(this, parameters);
    };
    const { log, take } = setUp({ serializers: { rows: (rows) => rows.length }, hooks: { logMethod } });
    log.info({ rows: Array(500).fill(0) }, "%s has password=%s", "ann", "PW");
    expect(take()).toEqual({ level: 30, rows: 500, msg: "ann has password=***" });
    expect(seen).toEqual([["%s has password=%s", "ann", "***"]]);
  });

  test("a destination with pino.metadata", () => {
    const seen = [];
    const destination = {
      [Symbol.for("pino.metadata")]: true,
      write: () => seen.push([destination.lastMsg, destination.lastObj]),
    };
    const log = createLogger({}, destination);
    log.info({ db: new Db(), apiKey: "PW" }, "token: %s", "PW");
    log.error(clientError());
    expect(seen[0]).toEqual(["token: ***", { db: DB, apiKey: "***" }]);
    expect(inspect(seen[1], { depth: 9 })).toMatch(/^(?![^]*PW)[^]*u:\*\*\*@h/);
  });

  test("@elastic/ecs-pino-format, with an error and a request", async () => {
    const { log, take } = setUp(ecsFormat({ convertReqRes: true, apmIntegration: false }));
    await serveOnce((req, res) => {
      log.error({ err: new TypeError("token: PW"), req, res: res.setHeader("set-cookie", "PW") }, "failed");
      res.end();
    });
    expect(take()).toMatchObject({
      error: { type: "TypeError", message: "token: ***" },
      url: { path: "/pay", query: "token=***&page=2" },
      http: { request: { headers: { authorization: "***" } }, response: { headers: { "set-cookie": "***" } } },
      client: { ip: "127.0.0.1" },
    });
  });
});

describe("a marked object is written by its direct code", () => {
  const record = () => ({ db: new Db(), deep: { list: [new User()] }, text: '"$&"' });
  const line = { level: 30, db: DB, deep: { list: [USER] }, text: '"$&"' };
  const copiesMadeBy = (call) => {
    const group = vi.spyOn(data, "group");
    call();
    const { length } = group.mock.calls;
    group.mockRestore();
    return length;
  };

  test("with no copy, at any depth and in a child", () => {
    const { log, take } = setUp({ serializers: { other: String } });
    expect(copiesMadeBy(() => (log.info(record()), log.child({}).info(record())))).toBe(0);
    expect([take(), take()]).toEqual([line, line]);
  });

  test("but as a copy for pino's own redact, also a child's", () => {
    const { log, take } = setUp();
    log
      .child({}, { redact: ["db.host"] })
      .child({})
      .info(record());
    expect(take()).toEqual({ ...line, db: { ...DB, host: "[Redacted]" } });
  });

  test("and for a destination that asks for the record", () => {
    const stream = { [pino.symbols.needsMetadataGsym]: true, write() {} };
    createLogger({}, stream).info(record());
    expect(stream.lastObj.db).toEqual(DB);
  });

  test("beside a cycle", () => {
    const { log, take } = setUp();
    const loop = { db: new Db() };
    log.info({ loop: Object.assign(loop, { loop }) });
    expect(take().loop).toEqual({ db: DB, loop: "[Circular]" });
  });
});

describe("a line that is written in one pass", () => {
  test.each([
    { nestedKey: "data" },
    { crlf: true },
    { msgPrefix: "db: " },
    { hooks: { streamWrite: (line) => `>${line}` } },
  ])("is pino's own, with %j", (options) => {
    const [ours, theirs] = [setUp(options), sink()];
    const error = Object.assign(new Error("no\n"), { code: "E", retries: 2 });
    for (const log of [ours.log, pino({ base: null, timestamp: false, ...options }, theirs.stream)]) {
      log.child({ id: "a", at: new Date(0) }).info({ text: 'a "b"', none: undefined, list: [NaN, undefined, {}] }, "");
      log.info("only a message");
      log.error(error);
    }
    expect(ours.lines).toEqual(theirs.lines);
  });

  test("still shows its record to an agent that listens to pino's channel", () => {
    const seen = [];
    const listeners = { start: (store) => seen.push(store.arguments[0]) };
    tracingChannel("pino_asJson").subscribe(listeners);
    setUp().log.info({ password: "PW" });
    tracingChannel("pino_asJson").unsubscribe(listeners);
    expect(seen).toEqual([{ password: "***" }]);
  });

  test("runs a serialiser once, even if a later error shows that the line must be written again", () => {
    const note = vi.fn((text) => text);
    const { log, take } = setUp({ serializers: { note } });
    log.error({ note: "ran tool PW", err: Object.assign(new Error("no"), { cmd: "tool PW" }) });
    expect([take().note, note.mock.calls.length]).toEqual(["ran tool ***", 1]);
  });

  test("gives onChild a child that has its bindings", () => {
    const seen = [];
    setUp({ onChild: (child) => seen.push(child.bindings()) }).log.child({ token: "PW" });
    expect(seen).toEqual([{ token: "***" }]);
  });
});

test("a serialiser's view reads only what it is asked for, and shows no secret however it is printed", () => {
  const reads = [];
  class Call {
    password = "PW";
    socket = new Proxy({}, { ownKeys: () => (reads.push("socket"), []) });
  }
  const serializers = {
    one: (call) => call.password,
    all: (call) => inspect(call, { showProxy: true, showHidden: true }),
  };
  const { log, take } = setUp({ serializers });
  log.info({ one: new Call(), all: new Call() });
  expect([take().one, reads]).toEqual(["***", []]);
});

test("a serialiser gets a subclass of Map or Array with its class and its masked items", () => {
  class Cache extends Map {}
  class Amounts extends Array {
    sum() {
      return this.reduce((total, each) => total + each);
    }
  }
  const { log, take } = setUp({ serializers: { cache: (cache) => [...cache.values()], amounts: (all) => all.sum() } });
  log.info({ cache: new Cache([["password", "PW"]]), amounts: Amounts.of(1, 2) });
  expect(take()).toEqual({ level: 30, cache: ["***"], amounts: 3 });
});

test("a validator's error loses the value that it quotes for a secret path", () => {
  const { log, take } = setUp();
  const failure = Object.assign(new Error("`PW-long` is too short"), { path: "password", value: "PW-long" });
  log.error(Object.assign(new Error(`failed: ${failure.message}`), { errors: { first: failure } }));
  expect(take().msg).toBe("failed: `***` is too short");
});

describe("a serialiser that is given a request's headers", () => {
  class Request {
    #headers = { host: "shop.test", cookie: "id=PW", referer: "/a?token=PW", via: ["a"] };
    get headers() {
      return this.#headers;
    }
  }
  const MASKED = { host: "shop.test", cookie: "***", referer: "/a?token=***", via: ["a"] };
  const without = (headers, name) => (delete headers[name], headers);

  test.each([
    ["renames them", ({ headers }) => [headers.cookie, headers.referer, headers.none], ["***", "/a?token=***", null]],
    ["returns them", ({ headers }) => headers, MASKED],
    ["reads one and returns them", ({ headers }) => [headers.host, headers], ["shop.test", MASKED]],
    ["spreads them", ({ headers }) => ({ ...headers }), MASKED],
    ["clones them", ({ headers }) => structuredClone(headers), MASKED],
    ["stringifies them", ({ headers }) => JSON.parse(JSON.stringify(headers)), MASKED],
    ["inspects them", ({ headers }) => inspect(headers) === inspect(MASKED), true],
    ["inspects the proxy", ({ headers }) => inspect(headers, { showProxy: true, depth: 9 }).includes("PW"), false],
    ["deletes one", ({ headers }) => without(headers, "via"), without({ ...MASKED }, "via")],
    ["adds to one", ({ headers }) => (headers.via.push("b"), headers), { ...MASKED, via: ["a", "b"] }],
    ["formats them", ({ headers }) => format("%o", headers) === format("%o", MASKED), true],
    ["asks for one", ({ headers }) => ["host" in headers, Object.hasOwn(headers, "none")], [true, false]],
    ["asks what they are", ({ headers }) => Object.getPrototypeOf(headers) === Object.prototype, true],
  ])("and %s gives the same line each time", (_, serialize, expected) => {
    const { log, take } = setUp({ serializers: { req: (req) => ({ made: serialize(req) }) } });
    const req = new Request();
    for (let line = 0; line < 3; line++) {
      log.info({ req });
      expect(take().req.made).toEqual(expected);
    }
    expect(req.headers).toEqual(new Request().headers);
  });

  const cloned = (request) => structuredClone(request.headers).host;

  test.each([
    [(req) => req.headers.host, 0],
    [(req) => req.headers?.["host"], 0],
    [
      function (req) {
        return req.headers && req.headers.host;
      },
      0,
    ],
    [(req) => (delete req.headers.via, req.headers.host), 1],
    [(req) => req.headers.host && cloned(req), 1],
    [(req) => structuredClone(req["headers"]).host, 1],
    [
      function (req) {
        return req.headers.host && cloned(arguments[0]);
      },
      1,
    ],
    [cloned.bind(null), 1],
  ])("%s has the others read %i times", (serialize, times) => {
    const req = new Request();
    const read = vi.fn(() => "unread");
    Object.defineProperty(req.headers, "other", { get: read, enumerable: true });
    const { log, take } = setUp({ serializers: { req: serialize } });
    log.info({ req });
    expect([take().req, read.mock.calls.length]).toEqual(["shop.test", times]);
  });

  test.each([
    ["renames one", (req) => [req.headers.cookie, req.headers.referer], ["***", "/a?token=***"]],
    ["sets one", (req) => ((req.headers.host = "x"), [req.headers.host, req.headers.cookie]), ["x", "***"]],
    ["deletes one", (req) => (delete req.headers.via, [req.headers.via, req.headers.cookie]), [null, "***"]],
    [
      "adds to one, and then sets one",
      (req) => (req.headers.via.push("b"), (req.headers.a = 1), req.headers.via),
      ["a", "b"],
    ],
    [
      "asks for one",
      // eslint-disable-next-line no-prototype-builtins -- serialisers do it
      (req) => [req.headers.hasOwnProperty("cookie"), req.headers.hasOwnProperty("none")],
      [true, false],
    ],
    ["gets them all from a method", (req) => req.headers.valueOf(), MASKED],
  ])("and by their names %s has a masked view of its own", (_, serialize, expected) => {
    const { log, take } = setUp({ serializers: { req: serialize } });
    const req = new Request();
    log.info({ req });
    expect([take().req, req.headers]).toEqual([expected, new Request().headers]);
  });
});
