/** `maskLogger` around real loggers. Each writes into a list, and is tried plain and masked. */
import { Logger as Powertools } from "@aws-lambda-powertools/logger";
import * as logtape from "@logtape/logtape";
import { maskLogger } from "@tostringer/runtime/logger";
import bunyan from "bunyan";
import { createConsola } from "consola";
import log4js from "log4js";
import { BlankTransport, lazy, LogLayer } from "loglayer";
import { inspect } from "node:util";
import { Logger as TsLog } from "tslog";
import { describe, expect, test } from "vitest";

const PLANTED = "pl4nted-Zq";
const show = (value) => inspect(value, { depth: 9 });

/** `uses` each log a value in one of the ways that the logger has. */
const LOGGERS = {
  bunyan: {
    create: (write) =>
      bunyan.createLogger({
        name: "a",
        streams: [{ type: "raw", stream: { write: ({ time: _, ...record }) => write(record) } }],
      }),
    uses: [
      (log, value) => log.info(value, "hello"),
      (log, value) => log.warn("got %j", value),
      (log, value) => log.child({ value }).child({ more: value }, true).error("hello"),
    ],
  },
  log4js: {
    create(write) {
      const type = {
        configure:
          () =>
          ({ data, context }) =>
            write([data, context]),
      };
      log4js.configure({
        appenders: { list: { type } },
        categories: { default: { appenders: ["list"], level: "all" } },
      });
      return log4js.getLogger();
    },
    uses: [
      (log, value) => log.info("hello", value),
      (log, value) => log.log("warn", value),
      (log, value) => (log.addContext("who", value), log.info("hello")),
      (log, value) => (log.addContext(...Object.entries(value)[0]), log.info("hello")),
    ],
  },
  tslog: {
    create(write) {
      const log = new TsLog({ type: "hidden" });
      log.attachTransport((record) => write(Object.entries(record).filter(([key]) => !key.startsWith("_"))));
      return log;
    },
    uses: [
      (log, value) => log.info("hello", value),
      (log, value) => log.getSubLogger({ name: "sub", prefix: [value] }).warn("hello"),
      (log, value) => log.getSubLogger({}, { value }).warn("hello"),
    ],
  },
  consola: {
    create: (write) =>
      createConsola({ level: 5, throttle: 0, reporters: [{ log: ({ date: _, ...record }) => write(record) }] }),
    uses: [
      (log, value) => log.success("hello", value),
      (log, value) => log.info.raw(value),
      (log, value) => log.withTag("tag").warn({ message: "hello", args: [value] }),
      (log, value) => log.withDefaults({ value }).info("hello"),
    ],
  },
  Powertools: {
    create(write) {
      process.env.POWERTOOLS_DEV = "true";
      const logFormatter = {
        formatAttributes: ({ message }, added) => (
          write([message, added]),
          { prepareForPrint() {}, getAttributes: () => ({}) }
        ),
      };
      const log = new Powertools({ logFormatter });
      Object.getPrototypeOf(log).printLog = () => {};
      return log;
    },
    uses: [
      (log, value) => log.info("hello", { value }),
      (log, value) => (log.appendKeys({ value }), log.info("hello")),
      (log, value) => (log.appendPersistentKeys(value), log.critical("hello")),
      (log, value) => log.createChild({ persistentKeys: { value } }).info("hello"),
    ],
  },
  LogTape: {
    create(write) {
      const loggers = [
        { category: "a", sinks: ["list"] },
        { category: "logtape", lowestLevel: "error" },
        { category: ["logtape", "meta"], lowestLevel: "error" },
      ];
      logtape.configureSync({
        reset: true,
        sinks: { list: ({ message, properties }) => write([message, properties]) },
        loggers,
      });
      return logtape.getLogger("a");
    },
    uses: [
      (log, value) => log.info("hello {value}", { value }),
      (log, value) => log.info`hello ${value}`,
      (log, value) => log.info`${Object.keys(value)[0]} ${value} password=${value.password ?? ""}`,
      (log, value) => log.info((template) => template`hello ${value}`),
      (log, value) => log.info("hello {value}", () => ({ value })),
      (log, value) => log.with({ value }).getChild("b").warn("hello"),
      (log, value) => log.with({ value: logtape.lazy(() => value) }).warn("hello"),
    ],
  },
  LogLayer: {
    create: (write) =>
      new LogLayer({
        transport: new BlankTransport({ shipToLogger: ({ messages, data }) => (write([messages, data]), messages) }),
      }),
    uses: [
      (log, value) => log.withMetadata(value).info("hello"),
      (log, value) => log.withContext({ value }).child().info("hello"),
      (log, value) => log.metadataOnly({ value }),
      (log, value) =>
        log
          .withError(Object.assign(new Error("bad"), { stack: "", value }))
          .withMetadata({ value })
          .error("hello"),
      (log, value) => log.withContext({ value: lazy(() => value) }).info("hello"),
    ],
  },
};

describe.each(Object.entries(LOGGERS))("%s", (_, { create, uses }) => {
  function written(wrap, use, value) {
    const lines = [];
    use(wrap(create((record) => lines.push(show(record)))), value);
    return lines.join("\n");
  }

  test.each(uses.map((use) => [String(use), use]))("%s", (_use, use) => {
    const [secret, harmless] = [{ password: PLANTED }, { plan: "gold", seats: [1, { at: new Date(0) }] }];
    expect(written((log) => log, use, secret)).toContain(PLANTED);
    expect(written(maskLogger, use, secret)).toContain("***");
    expect(written(maskLogger, use, secret)).not.toContain(PLANTED);
    expect(written(maskLogger, use, harmless)).toBe(written((log) => log, use, harmless));
  });

  test("a value that throws when it is read does not make the call throw", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const getter = Object.defineProperty({}, "password", { enumerable: true, get: () => expect.unreachable() });
    for (const value of [{ proxy }, getter]) expect(() => written(maskLogger, uses[0], value)).not.toThrow();
  });
});

test("it keeps the logger's class and settings, takes the options of redact, and refuses what is no logger", () => {
  const lines = [];
  const plain = LOGGERS.log4js.create((record) => lines.push(show(record)));
  const log = maskLogger(plain, { secretNames: ["badge"] });
  log.level = "warn";
  log.info("dropped");
  log.warn({ badge: PLANTED });
  expect([log instanceof plain.constructor, log.isInfoEnabled(), lines]).toEqual([
    true,
    false,
    ["[ [ { badge: '***' } ], {} ]"],
  ]);
  expect(() => maskLogger(undefined)).toThrow(/takes a logger/);
});

test("log4js still names the file that logs", () => {
  const names = [];
  const appenders = { list: { type: { configure: () => (event) => names.push(event.fileName) } } };
  log4js.configure({
    appenders,
    categories: { default: { appenders: ["list"], level: "all", enableCallStack: true } },
  });
  maskLogger(log4js.getLogger()).info("hello");
  expect(names).toEqual([expect.stringMatching(/mask-logger\.test\.js$/)]);
});
