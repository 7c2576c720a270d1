import { createLogger } from "@tostringer/runtime/winston";
import { expect, test } from "vitest";
import winston from "winston";
import { clientError, Db, DB, DB_LINE, Refusal, sink, User, USER } from "./logged.js";

const { combine, errors, json, splat } = winston.format;

function setUp(options) {
  const { stream, take, lines } = sink();
  const format = combine(errors({ stack: true }), splat(), json());
  return {
    log: createLogger({ format, transports: [new winston.transports.Stream({ stream })], ...options }),
    take,
    lines,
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
