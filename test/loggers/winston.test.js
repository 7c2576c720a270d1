import { ecsFormat } from "@elastic/ecs-winston-format";
import { createLogger } from "@tostringer/runtime/winston";
import { expect, test } from "vitest";
import winston from "winston";
import { clientError, Db, DB, DB_LINE, Refusal, Sealed, serveOnce, sink, User, USER } from "./logged.js";

const { combine, errors, json, splat } = winston.format;

function setUp(options, redactOptions) {
  const { stream, take, lines } = sink();
  const format = combine(errors({ stack: true }), splat(), json());
  return {
    log: createLogger({ format, transports: [new winston.transports.Stream({ stream })], ...options }, redactOptions),
    take,
    lines,
    stream,
  };
}

test("a marked object as the message, as metadata and nested in data", () => {
  const { log, take } = setUp();
  log.info(new User());
  log.info("in", new User());
  log.log("warn", new User());
  log.log({ level: "info", message: "token: PW", deep: [{ db: new Db() }], password: "PW" });
  expect(take()).toEqual({ level: "info", message: USER });
  expect(take()).toEqual({ level: "info", message: "in", ...USER });
  expect(take()).toEqual({ level: "warn", ...USER });
  expect(take()).toEqual({ level: "info", message: "token: ***", deep: [{ db: DB }], password: "***" });
});

test("format arguments", () => {
  const { log, take } = setUp();
  log.info("%s %j", new Db(), { secret: "PW" });
  log.info("password=%s", "PW", { db: new Db() });
  log.info("maxTokens=%d token count: %d", 1, 2);
  expect(take().message).toBe(`${DB_LINE} {"secret":"***"}`);
  expect(take()).toEqual({ level: "info", message: "password=***", db: DB });
  expect(take().message).toBe("maxTokens=1 token count: 2");
});

test("an argument whose own text holds a secret is shown only by format.splat()", () => {
  const messages = [json(), combine(splat(), json())].map((format) => {
    const { log, take } = setUp({ format });
    log.info("got %s", { toString: () => "token: PW" });
    return take().message;
  });
  expect(messages).toEqual(["got %s", "got token: ***"]);
});

test("defaultMeta and child metadata", () => {
  const { log, take } = setUp({ defaultMeta: new Db() });
  log.child({ user: new User(), apiKey: "PW" }).info("one");
  log.defaultMeta = undefined;
  log.child(new User()).info("two");
  expect(take()).toEqual({ level: "info", message: "one", ...DB, user: USER, apiKey: "***" });
  expect(take()).toEqual({ level: "info", message: "two", ...USER });
});

test("an error keeps its stack wherever it is given", () => {
  const { log, take } = setUp({ defaultMeta: { secret: "PW" } });
  log.error(clientError());
  log.error("failed:", clientError());
  log.child({}).error(clientError());
  for (const record of [take(), take(), take()]) {
    expect(record).toMatchObject({ level: "error", code: "E_CALL", config: "***", db: DB, secret: "***" });
    expect(record.stack).toMatch(/^TypeError: GET https:\/\/u:\*\*\*@h.test failed\n +at clientError/);
  }
  log.error(new Refusal("no"));
  expect(take()).toMatchObject({ message: "no", card: "**", status: 402 });
});

test("the caller's objects are unchanged", () => {
  const { log, take } = setUp({ defaultMeta: { app: 1 } });
  log.info(Object.freeze({ message: "one", password: "PW" }));
  log.log("info", Object.freeze({ message: "two" }));
  log.error(Object.freeze(new Error("three")));
  expect([take(), take(), take()].map(({ message }) => message)).toEqual(["one", "two", "three"]);
});

test("a transport's own format, a direct write and a timer are covered", () => {
  const { stream, take } = sink();
  const format = winston.format.printf((info) => JSON.stringify([info.db, info[Symbol.for("splat")]]));
  const log = createLogger({ transports: [new winston.transports.Stream({ stream, format })] });
  log.info("one", { db: new Db() });
  log.write({ level: "info", message: "two", db: new Db() });
  log.startTimer().done({ message: "three", db: new Db() });
  expect([take(), take(), take()]).toEqual([
    [DB, [{ db: DB }]],
    [DB, null],
    [DB, null],
  ]);
});

test("levels, detached methods and chaining keep working", () => {
  const { log, take, lines } = setUp({ levels: { loud: 0, quiet: 1 }, level: "loud" });
  const { loud } = log;
  expect(loud("one", new Db()).quiet("off")).toBe(log);
  expect([take(), lines, log.isLevelEnabled("quiet")]).toEqual([{ level: "loud", message: "one", ...DB }, [], false]);
});

class Dto {
  id = 1;
  apiKey = "PW";
}

test("format.splat() with a message, a stack or an instance in the metadata", () => {
  const { log, take } = setUp();
  log.info("one", { message: "token: PW", stack: "token: PW" });
  log.info("two", new Dto());
  log.info("%s", "three", new Dto(), new User());
  expect(take()).toEqual({ level: "info", message: "token: ***", stack: "token: ***" });
  expect(take()).toEqual({ level: "info", message: "two", id: 1, apiKey: "***" });
  expect(take()).toEqual({ level: "info", message: "three", apiKey: "***", ...USER });
});

test.each([
  [undefined, "[Dto]"],
  [{ instances: true }, "Dto { id: 1, apiKey: '***' }"],
])("%%o prints the masked fields and nothing else, with %j", (mode, dto) => {
  const { log, take } = setUp({}, mode);
  log.info("%o %o", new Db(), new Dto());
  expect(take().message).toBe(`Db { host: 'db.test', login: 'op**', password: '***' } ${dto}`);
});

test("without format.splat(), a template is not filled in", () => {
  const { log, take } = setUp({ format: json() });
  log.info("%s has password=%s", "unseenPW", "PW");
  expect(take().message).toBe("%s has password=%s");
});

test("a secret that is part template and part argument", () => {
  const { log, take } = setUp();
  log.info("?token=PW%s&n=%d %j", "PW", 2, { a: 1 }, { b: 2 });
  expect(take()).toEqual({ level: "info", message: '?token=***&n=2 {"a":1}', b: 2 });
});

test("what an error's toJSON leaves out", () => {
  const { log, take } = setUp({ format: json() });
  class Trimmed extends Error {
    #code = 7;
    internal = "PW";
    toJSON() {
      return { message: this.message, code: this.#code };
    }
  }
  log.error(new Trimmed("token: PW"));
  log.error("failed", { deep: { error: new Trimmed("token: PW") } });
  expect(take()).toEqual({ message: "token: ***", code: 7 });
  expect(take().deep).toEqual({ error: { message: "token: ***", code: 7 } });
});

test("a format's own redaction holds through a toJSON", () => {
  const hide = winston.format((info) => ((info.row.home.street = "[gone]"), info));
  const { log, take } = setUp({ format: combine(hide(), json()) });
  const row = {
    home: { street: "PW" },
    toJSON() {
      return { at: this.home.street };
    },
  };
  log.info("one", { row });
  expect([take().row, row.home.street]).toEqual([{ at: "[gone]" }, "PW"]);
});

test("a format can give the record to JSON.stringify", () => {
  const { log, take } = setUp({ format: winston.format.printf((info) => JSON.stringify(info.row)) });
  const row = { n: 5n, dto: new Dto() };
  log.info("one", { row: Object.assign(row, { self: row }) });
  expect(take()).toEqual({ n: "5n", dto: "[Dto]", self: "[Circular]" });
});

test("a child's defaultMeta is its own, and metadata is read at each call", () => {
  const { log, take } = setUp({ defaultMeta: { app: 1 } });
  const user = new User();
  const child = log.child(user);
  child.defaultMeta = new Db();
  log.defaultMeta.app = 2;
  user.id = 8;
  child.info("one");
  log.info("two");
  expect(take()).toEqual({ level: "info", message: "one", ...DB, ...USER, id: 8 });
  expect(take()).toEqual({ level: "info", message: "two", app: 2 });
});

test("a profile or a timer with a marked object", () => {
  const { log, take } = setUp();
  log.profile("load");
  log.profile("load", new User());
  log.child({}).startTimer().done(new User());
  const timed = { level: "info", durationMs: expect.any(Number), ...USER };
  expect([take(), take()]).toEqual([{ ...timed, message: "load" }, timed]);
});

test("a function's properties, which util.inspect prints", () => {
  const { log, lines } = setUp({ format: winston.format.prettyPrint() });
  const client = Object.assign(function client() {}, { defaults: { apiKey: "PW" } });
  log.info("one", { client: Object.assign(client, { default: client }) });
  expect(lines[0]).toMatch(/\[Function: client\] {\s+defaults: { apiKey: '\*\*\*' },\s+default: '\[Circular\]'/);
});

test.each(["exceptions", "rejections"])("the record that winston makes of uncaught %s", (kind) => {
  const { log, take, stream } = setUp();
  const transports = [new winston.transports.Stream({ stream, handleExceptions: true, handleRejections: true })];
  log.configure({ format: json(), transports });
  log.exceptions.unhandle();
  log.rejections.unhandle();
  for (const error of [new Sealed("PW"), Object.assign(new Error("Command failed: tool PW"), { cmd: "tool PW" })]) {
    log.log(log[kind].getAllInfo(error));
    expect(take().message).toMatch(/^un\w+: (?:Command failed: tool )?\*\*\*\n/);
  }
});

test("@elastic/ecs-winston-format, with an error and a request", async () => {
  const { log, take } = setUp({ format: ecsFormat({ convertReqRes: true, apmIntegration: false }) });
  await serveOnce((req, res) => (log.error("failed", { err: clientError(), req, res }), res.end()));
  expect(take()).toMatchObject({
    error: { type: "TypeError", message: "GET https://u:***@h.test failed", config: "***" },
    url: { path: "/pay", query: "token=***&page=2" },
    http: { request: { method: "GET", headers: { authorization: "***" } }, response: { status_code: 200 } },
  });
});

test.each([undefined, { instances: true }])("a request that no format converts, with %j", async (mode) => {
  const { log, take } = setUp({}, mode);
  await serveOnce((req, res) => (log.info("in", { req }), res.end()));
  const summary = expect.objectContaining({ method: "GET", url: "/pay?token=***&page=2" });
  expect(take().req).toEqual(mode ? summary : "[IncomingMessage]");
});

test("metadata with an inspect hook has its fields hidden, and the record keeps its level and message", () => {
  const { log, take } = setUp({ format: json() });
  log.info("in", { code: "PW", [Symbol.for("nodejs.util.inspect.custom")]: () => "closed" });
  expect(take()).toEqual({ level: "info", message: "in", code: "***" });
});
