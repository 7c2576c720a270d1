import { createLogger } from "@tostringer/runtime/pino";
import pino from "pino";
import { expect, test } from "vitest";
import { clientError, Db, DB, DB_LINE, Refusal, sink, User, USER } from "./logged.js";

function setUp(options, redactOptions) {
  const { stream, take, lines } = sink();
  return { log: createLogger({ base: null, timestamp: false, ...options }, stream, redactOptions), take, lines };
}

test("a marked object as the record, and nested in data", () => {
  const { log, take } = setUp();
  log.info(new User(), "in");
  log.warn({ db: new Db(), deep: { list: [new Db()], by: new Map([["a", new User()]]) } });
  expect(take()).toEqual({ level: 30, ...USER, msg: "in" });
  expect(take()).toEqual({ level: 40, db: DB, deep: { list: [DB], by: { a: USER } } });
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
