import { createLogger } from "@tostringer/runtime/logality";
import Logality from "logality";
import { expect, test } from "vitest";
import { clientError, Db, DB, sink, User, USER } from "./logged.js";

function setUp(options) {
  const { stream, take, lines } = sink();
  const logality = createLogger({ output: (record) => void stream.write(JSON.stringify(record)), ...options });
  return { logality, log: logality.get(), take, lines };
}

test("the message, custom data and the built-in serialisers", () => {
  const { log, take } = setUp();
  log.info("token: PW", { user: new User(), custom: { db: new Db(), apiKey: "PW" } });
  log("warn", new Db(), { custom: new User() });
  const first = take();
  expect(first).toMatchObject({
    message: "token: ***",
    context: { user: { email: USER.email }, custom: { db: DB, apiKey: "***" } },
  });
  expect(first.context.source.file_name).toContain("logality.test.js");
  expect(take()).toMatchObject({ level: "warn", message: DB, context: { custom: USER } });
});

test("an error keeps its stack", () => {
  const { log, take } = setUp();
  log.error("failed", { error: clientError() });
  expect(take().event.error).toEqual({
    name: "TypeError",
    message: "GET https://u:***@h.test failed",
    backtrace: expect.stringContaining("at clientError"),
  });
});

test("a user's serialiser and middleware see masked values", () => {
  const { logality, log, take, lines } = setUp({
    minLevel: "info",
    serializers: { db: (db) => ({ path: "context.who", value: db.login }) },
  });
  logality.use((record) => void (record.copy = JSON.stringify(record.context.custom)));
  const custom = Object.freeze({ secret: "PW" });
  log.info("one", { db: new Db(), custom });
  log.debug("off");
  expect(take()).toMatchObject({ context: { who: "op**" }, copy: '{"secret":"***"}' });
  expect(lines).toEqual([]);
});

test("records piped from a library's own instance, and async mode", async () => {
  const { logality, take } = setUp();
  const library = Logality();
  logality.pipe(library);
  // Logality finds its caller in the stack, where it expects a named function.
  const connect = () => library.get().info("Bearer PW", { custom: { db: new Db() } });
  connect();
  expect(take()).toMatchObject({ message: "Bearer ***", context: { custom: { db: DB } } });

  const later = setUp({ async: true });
  await later.log.info("one", { custom: new Db() });
  expect(later.take().context.custom).toEqual(DB);
});

test("the req serialiser, which turns the query into text", () => {
  const { log, take } = setUp();
  const req = new (class Request {
    headers = { authorization: "PW" };
    get query() {
      return { token: "PW", page: "2" };
    }
  })();
  log.info("in", { req });
  expect(take().event.http_request.query_string).toBe('{"token":"***","page":"2"}');
  expect(req.headers.authorization).toBe("PW");
});
