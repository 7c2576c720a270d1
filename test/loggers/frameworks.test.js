/** The recipes of docs/logging.md, in real servers. */
import "reflect-metadata";
import { ConsoleLogger, Controller, Get, Logger, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { createLogger as createNestLogger } from "@tostringer/runtime/nest";
import { createLogger } from "@tostringer/runtime/pino";
import Fastify from "fastify";
import { LoggerModule, NativeLogger } from "nestjs-pino";
import { pinoHttp } from "pino-http";
import { afterEach, describe, expect, test, vi } from "vitest";
import { clientError, Db, DB, Refusal, request, serveOnce, sink, User, USER } from "./logged.js";

const URL_SHOWN = "/pay?token=***&page=2";

afterEach(() => vi.restoreAllMocks());

function recordsOf({ lines, take }) {
  return [...lines].map(take);
}

/** What is written to stdout and stderr meanwhile. */
async function printedBy(action) {
  let text = "";
  for (const stream of [process.stdout, process.stderr]) {
    vi.spyOn(stream, "write").mockImplementation((chunk) => Boolean((text += chunk)));
  }
  await action();
  vi.restoreAllMocks();
  return text;
}

/** Serves one request, whose handler logs and then fails. */
async function runNest({ imports = [], options, prepare }) {
  class Payments {
    pay() {
      new Logger("Payments").log(new User());
      new Logger("Payments").log("paying", { db: new Db() });
      throw clientError();
    }
  }
  Get("pay")(Payments.prototype, "pay", Object.getOwnPropertyDescriptor(Payments.prototype, "pay"));
  Controller()(Payments);
  class App {}
  Module({ imports, controllers: [Payments] })(App);

  const app = await NestFactory.create(App, options);
  prepare?.(app);
  await app.listen(0, "127.0.0.1");
  await request(app.getHttpServer().address().port).finally(() => app.close());
}

test("pino-http", async () => {
  const output = sink();
  const middleware = pinoHttp({ logger: createLogger({}, output.stream), customProps: () => ({ user: new User() }) });
  await serveOnce((req, res) => {
    middleware(req, res);
    req.log.info({ db: new Db() }, "paying");
    res.err = clientError();
    res.setHeader("set-cookie", "id=PW").end();
  });
  const req = { url: URL_SHOWN, headers: { cookie: "***", "user-agent": "test" }, remoteAddress: "127.0.0.1" };
  expect(recordsOf(output)).toMatchObject([
    { req, user: USER, db: DB, msg: "paying" },
    { req, res: { statusCode: 200, headers: { "set-cookie": "***" } }, err: { type: "TypeError", config: "***" } },
  ]);
});

test("Fastify", async () => {
  const output = sink();
  const app = Fastify({ loggerInstance: createLogger({}, output.stream) });
  app.get("/pay", (req) => {
    req.log.info({ db: new Db() }, "paying");
    throw clientError();
  });
  await app.inject({ url: "/pay?token=PW&page=2", headers: { authorization: "Bearer PW" } });
  await app.close();
  expect(recordsOf(output)).toMatchObject([
    { req: { method: "GET", url: URL_SHOWN, host: "localhost:80", remoteAddress: "127.0.0.1" } },
    { db: DB, reqId: "req-1" },
    { err: { type: "TypeError", config: "***" }, msg: "GET https://u:***@h.test failed" },
    { res: { statusCode: 500 } },
  ]);
});

test("nestjs-pino", async () => {
  const output = sink();
  await runNest({
    imports: [LoggerModule.forRoot({ pinoHttp: { logger: createLogger({}, output.stream) } })],
    options: { bufferLogs: true },
    prepare: (app) => app.useLogger(app.get(NativeLogger)),
  });
  expect(recordsOf(output).filter(({ req }) => req)).toMatchObject([
    { req: { url: URL_SHOWN, query: { token: "***" } }, msg: USER, context: "Payments" },
    { msg: "paying", params: { db: DB } },
    { msg: "GET https://u:***@h.test failed", context: "ExceptionsHandler" },
    { res: { statusCode: 500 } },
  ]);
});

describe("Nest's ConsoleLogger", () => {
  test("as an app's logger, in JSON", async () => {
    const text = await printedBy(() => runNest({ options: { logger: createNestLogger({ json: true }) } }));
    expect(text).not.toContain("PW");
    expect(
      text
        .trim()
        .split("\n")
        .slice(-3)
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { message: USER, context: "Payments" },
      { message: "paying", params: { db: DB } },
      { level: "error", error: { name: "TypeError", code: "E_CALL", cause: { message: "token: ***" } } },
    ]);
  });

  test("in text, with lazy messages, stacks and levels", async () => {
    const log = createNestLogger(
      { colors: false, compact: true, logLevels: ["log", "error"] },
      { secretNames: ["pin"] },
    );
    const text = await printedBy(() => {
      log.log(new Db(), "Shop");
      log.log(() => "token: PW", { pin: "PW", by: new Map([["secret", "PW"]]) });
      log.error("failed", "Error: token: PW\n    at pay (/app/pay.js:1:2)");
      log.error(new Refusal("token: PW"));
      log.debug(() => expect.unreachable());
    });
    expect(text).not.toContain("PW");
    expect(text).toContain("[Shop] Db { host: 'db.test', login: 'op**', password: '***' }");
    expect(text).toContain("token: *** { pin: '***', by: Map(1) { 'secret' => '***' } }");
    expect(text).toContain("failed\nError: token: ***\n    at pay");
    expect(text).toMatch(/Refusal \[Error\]: token: \*\*\*\n +at [^]*card: '\*\*',\s+status: 402/);
  });

  test.each([{ json: true }, { json: false }])("with no secret it prints what Nest does, with %j", async (mode) => {
    class Dto {
      id = 5n;
      name = "Ann";
      tags = new Set(["a"]);
      toJSON() {
        return { label: this.name, tags: this.tags };
      }
    }
    const options = { ...mode, colors: false, context: "Shop", redact: ["name"] };
    const error = Object.assign(new RangeError("no", { cause: new Error("why") }), { code: 7 });
    const [ours, theirs] = [createNestLogger(options, { instances: true }), new ConsoleLogger(options)];
    const linesOf = (log) =>
      printedBy(() => {
        vi.spyOn(Date, "now").mockReturnValue(0);
        log.getTimestamp = () => "";
        log.log("one", { dto: new Dto(), at: new Date(0) }, [1], Dto, "Other");
        log.warn(new Dto());
        log.error(error);
      });
    expect(await linesOf(ours)).toBe(await linesOf(theirs));
  });
});
