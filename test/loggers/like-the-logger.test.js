/** An adapter takes options and arguments in every way that its logger does. */
import { Writable } from "node:stream";
import { format } from "node:util";
import { Logger } from "@nestjs/common";
import { createLogger as createNest } from "@tostringer/runtime/nest";
import { createLogger } from "@tostringer/runtime/pino";
import { createLogger as createWinston } from "@tostringer/runtime/winston";
import Fastify from "fastify";
import pino from "pino";
import { pinoHttp } from "pino-http";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import winston from "winston";
import { serveOnce, sink } from "./logged.js";

const BARE = { base: null, timestamp: false };

/** The lines of the adapter and of pino itself. */
async function bothLines(options, use) {
  const lines = [];
  for (const create of [createLogger, pino]) {
    const output = sink();
    await use(create({ ...BARE, ...options }, output.stream));
    lines.push(output.lines);
  }
  return lines;
}

describe("pino", () => {
  test("Fastify's logSerializers, which reach it by prototype", async () => {
    const [ours, theirs] = await bothLines({}, async (loggerInstance) => {
      const app = Fastify({ loggerInstance });
      const handler = async (request) => (
        request.log.info({ user: { id: 7, pin: "PW" }, team: { id: 1, pin: "PW" } }),
        ""
      );
      const inner = async (scope) => scope.get("/", handler);
      const outer = async (scope) => scope.register(inner, { logSerializers: { team: ({ id }) => id } });
      await app.register(outer, { logSerializers: { user: ({ id }) => id } }).inject("/");
    });
    expect(ours[1]).toEqual(theirs[1]);
    expect(JSON.parse(ours[1])).toMatchObject({ user: 7, team: 1 });
  });

  test("a child's options through their prototype", async () => {
    const formatters = Object.create({ level: (name) => ({ level: name }), log: ({ a }) => ({ a }) });
    const inherited = { redact: ["a"], msgPrefix: "> ", level: "debug", serializers: { b: () => "unused" } };
    const [ours, theirs] = await bothLines({}, (log) => {
      log.child({}, Object.create(inherited)).debug({ a: 1, b: 2 }, "one");
      log.child({}, { formatters }).info({ a: 1, b: 2 }, "two");
    });
    expect(ours).toEqual(theirs);
    expect(ours).toHaveLength(2);
  });

  test("a serialiser or a formatter reads a symbol key, masked by its name", async () => {
    const [id, token] = [Symbol("id"), Symbol("token")];
    const read = (value) => [value[id], value[token]];
    const { stream, take } = sink();
    const symbols = { [id]: 7, [token]: "PW" };
    const instance = Object.defineProperty(new (class Span {})(), id, { value: 7 });
    const serializers = { plain: read, instance: read, error: read };
    createLogger({ ...BARE, serializers }, stream).info({
      plain: symbols,
      instance,
      error: Object.assign(new Error(), symbols),
    });
    createLogger({ ...BARE, formatters: { log: (record) => ({ read: read(record) }) } }, stream).info(symbols);
    expect(take()).toEqual({ level: 30, plain: [7, "***"], instance: [7, null], error: [7, "***"] });
    expect(take().read).toEqual([7, "***"]);
  });

  test("a prefix is no label", () => {
    const { stream, take } = sink();
    const log = createLogger({ ...BARE, msgPrefix: "auth: " }, stream);
    log.info("started with token: PW");
    log.child({}, { msgPrefix: "token: " }).info("refreshed");
    expect([take().msg, take().msg]).toEqual(["auth: started with token: ***", "auth: token: refreshed"]);
  });

  test("pino-http's customProps are written once", async () => {
    const { stream, lines } = sink();
    const middleware = pinoHttp({ logger: createLogger({}, stream), customProps: () => ({ tenant: 1, apiKey: "PW" }) });
    await serveOnce((req, res) => (middleware(req, res), res.end()));
    expect(lines[0].match(/"tenant":1,"apiKey":"\*{3}"/g)).toHaveLength(1);
  });

  test.each([
    [[], "/pay?token=***"],
    [["originalUrl"], "***"],
  ])("pino's serialiser renames a request's originalUrl, which keeps the rules %j", async (secretNames, url) => {
    const { stream, take } = sink();
    const middleware = pinoHttp({ logger: createLogger({}, stream, { secretNames }) });
    await serveOnce((req, res) => {
      middleware(Object.assign(req, { originalUrl: "/pay?token=PW", query: { token: "PW", page: "2" } }), res);
      res.end();
    });
    expect(take().req).toMatchObject({ url, query: { token: "***", page: "2" }, headers: { cookie: "***" } });
  });

  test("a huge message, stack or record is cut with a note", () => {
    const { stream, take } = sink();
    const log = createLogger(BARE, stream);
    const huge = "token=PW ".repeat(200_000);
    log.error(new Error(huge), huge);
    const { msg, err } = take();
    for (const text of [msg, err.message, err.stack])
      expect(text.slice(240_000)).toMatch(/^.{9000,50000}\.\.\. and \d+ more/s);
    log.info(Object.fromEntries(Array.from({ length: 10_005 }, (_, n) => [`k${n}`, n])), "many");
    expect(take()).toMatchObject({ k9999: 9999, "...": "... and 5 more", msg: "many" });
  });
});

describe("Nest", () => {
  function printedBy(use) {
    Logger.overrideLogger(createNest({ json: true }));
    const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
    onTestFinished(() => write.mockRestore());
    use();
    return write.mock.calls.map(([line]) => JSON.parse(line)).map(({ message, context }) => [message, context]);
  }

  test.each([
    [
      ["user=%s password=%s", "ann", "PW"],
      ["user=%s password=%s", "ann", "***"],
    ],
    [
      ["token: %s for %s", "PW", "ann"],
      ["token: %s for %s", "***", "ann"],
    ],
    [
      ["tokens:", ["PW"]],
      ["tokens:", "***"],
    ],
    [
      ["Using API key:", "PW", "port:", 80],
      ["Using API key:", "***", "port:", 80],
    ],
    [
      ["password", "PW"],
      ["password", "***"],
    ],
    [["Refreshing token:"], ["Refreshing token:"]],
    [
      ["Invalid password:", "must be longer"],
      ["Invalid password:", "must be longer"],
    ],
  ])("log(...%j) keeps its context", (given, shown) => {
    expect(printedBy(() => new Logger("Auth").log(...given))).toEqual(shown.map((message) => [message, "Auth"]));
  });

  test("with no context, a last string that Nest takes for one is still a value", () => {
    const calls = () => (
      new Logger("PW").log("first"),
      new Logger().log("password:", "PW"),
      Logger.log("password:", "PW")
    );
    expect(printedBy(calls).slice(1)).toEqual(Array(2).fill(["password:", "***"]));
  });
});

describe("winston", () => {
  function linesOf(formats, use) {
    const lines = [];
    const stream = new Writable({ write: (chunk, _, done) => (lines.push(String(chunk).trim()), done()) });
    use(
      createWinston({
        format: winston.format.combine(...formats),
        transports: [new winston.transports.Stream({ stream })],
      }),
    );
    return lines;
  }
  const message = winston.format.printf((info) => info.message);

  test("a splat under its plain key", () => {
    const call = (log) => log.log({ level: "info", message: "token: %s for %s", splat: ["PW", "ann"] });
    expect(linesOf([winston.format.splat(), message], call)).toEqual(["token: *** for ann"]);
    expect(linesOf([winston.format.json()], call)[0]).not.toContain("PW");
  });

  test("a value after its label, for a format that prints the splat", () => {
    const all = winston.format.printf((info) => format(info.message, ...info[Symbol.for("splat")]));
    const calls = (log) => (log.info("password:", "PW"), log.info("user:", "ann", "tokens:", ["PW"]));
    expect(linesOf([all], calls)).toEqual(["password: ***", "user: ann tokens: ***"]);
    expect(linesOf([winston.format.json()], (log) => log.info("tokens:", ["PW"]))[0]).not.toContain("PW");
  });

  test("a template with thousands of values", () => {
    const values = Array.from({ length: 3000 }, (_, n) => `v${n}`);
    const call = (log) => log.info(`${"%s ".repeat(3000)}token: %s`, ...values, "PW");
    expect(linesOf([winston.format.splat(), message], call)).toEqual([`${values.join(" ")} token: ***`]);
  });
});
