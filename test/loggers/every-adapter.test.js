/** What holds for all the adapters, since they share one copier. */
import { execFileSync } from "node:child_process";
import { ConsoleLogger } from "@nestjs/common";
import { createLogger as createLogality } from "@tostringer/runtime/logality";
import { createLogger as createNest } from "@tostringer/runtime/nest";
import { createLogger as createPino } from "@tostringer/runtime/pino";
import { createLogger as createWinston } from "@tostringer/runtime/winston";
import Fastify from "fastify";
import { describe, expect, test, vi } from "vitest";
import winston from "winston";
import { Sealed, sink, User } from "./logged.js";

const { combine, json, prettyPrint, splat } = winston.format;

function winstonOn(stream, format, create = createWinston) {
  return create({ format, transports: [new winston.transports.Stream({ stream })] });
}

function printedBy(action) {
  let text = "";
  const spy = vi.spyOn(process.stdout, "write").mockImplementation((chunk) => Boolean((text += chunk)));
  try {
    action();
  } finally {
    spy.mockRestore();
  }
  return text;
}

function failedCommand() {
  try {
    execFileSync(process.execPath, ["-e", "console.error('denied'), process.exit(3)", "PW"], { stdio: "pipe" });
  } catch (error) {
    return error;
  }
}

describe("a text that an error hides", () => {
  const hooks = {
    logMethod(given, method) {
      method.apply(this, given);
    },
  };
  const adapters = {
    pino: (out, message, record) => createPino({}, out).error(record, message),
    "pino, with a template": (out, message, record) => createPino({}, out).error("%s %j", message, record),
    "pino, with a hook": (out, message, record) => createPino({ hooks }, out).error(record, message),
    winston: (out, message, record) => winstonOn(out, json()).error(message, record),
    "winston, with a template": (out, message, record) =>
      winstonOn(out, combine(splat(), json())).error("%s %j", message, record),
    Logality: (out, message, custom) =>
      createLogality({ output: (record) => void out.write(JSON.stringify(record)) })
        .get()
        .error(message, { custom }),
    Nest: (out, message, record) => out.write(printedBy(() => createNest({ json: true }).log(message, record))),
  };
  const errors = [
    [failedCommand(), "***\\ndenied"],
    [Object.assign(new Error("bad: SET x PW"), { sql: "SET x PW" }), "bad: SET ***"],
    [new Sealed("PW"), "***"],
  ];

  test.each(Object.keys(adapters))("is hidden wherever the call quotes it: %s", (name) => {
    for (const [cause, shown] of errors) {
      const { stream, lines } = sink();
      const err = new Error(`failed: ${cause.message}`, { cause });
      adapters[name](stream, err.message, { reason: cause.message, err });
      expect(lines.join("")).toContain(shown);
      expect(lines.join("")).not.toContain("PW");
    }
  });

  test("is hidden in the message that Fastify takes from the error, and not in a later call", async () => {
    const { stream, take } = sink();
    const app = Fastify({ loggerInstance: createPino({ level: "error" }, stream) });
    app.get("/", () => Promise.reject(Object.assign(new Error("bad: SET x 1"), { sql: "SET x 1" })));
    await app.inject("/");
    app.log.error("SET x 1");
    expect([take().msg, take().msg]).toEqual(["bad: SET ***", "SET x 1"]);
  });
});

describe("a getter", () => {
  function withGetters(get) {
    const getters = { lazy: { get, enumerable: true }, both: { get, set() {}, enumerable: true }, unlisted: { get } };
    return {
      data: Object.defineProperties({}, getters),
      error: Object.defineProperties(Object.assign(new Error("no"), { stack: "Error: no" }), getters),
    };
  }

  test("is not run where util.inspect prints the record", () => {
    const get = vi.fn();
    const { stream, lines } = sink();
    winstonOn(stream, prettyPrint()).info("one", withGetters(get));
    winstonOn(stream, prettyPrint(), winston.createLogger).info("one", withGetters(get));
    const [ours, theirs] = [createNest(), new ConsoleLogger()].map((log) =>
      printedBy(() => Object.assign(log, { getTimestamp: () => "" }).log(withGetters(get))),
    );
    expect([lines[0], ours]).toEqual([lines[1], theirs]);
    expect(get).not.toHaveBeenCalled();
  });

  test("is masked where JSON runs it", () => {
    const { stream, take } = sink();
    winstonOn(stream, json()).info(
      "one",
      withGetters(() => ({ password: "PW" })),
    );
    const shown = { lazy: { password: "***" }, both: { password: "***" } };
    expect(take()).toMatchObject({ data: shown, error: shown });
  });
});

test("a function that carries data, as a format argument", () => {
  const { stream, take } = sink();
  const client = Object.assign(() => 1, { toJSON: () => ({ password: "PW" }) });
  createPino({}, stream).info("%s", client);
  winstonOn(stream, combine(splat(), json())).info("%s %j", client, client);
  expect([take().msg, take().message]).toEqual(["() => 1", '() => 1 {"password":"***"}']);
});

test("a serialiser that calls a marked object's method does not make the call throw", () => {
  const { stream, take } = sink();
  class Admin extends User {
    label() {
      return this.email;
    }
  }
  createPino({ serializers: { user: (user) => user.label() } }, stream).info({ user: new Admin(), n: 1 });
  expect(take()).toMatchObject({ user: "[threw TypeError]", n: 1 });
});

test("Nest judges a value by the name that ends the argument before it", () => {
  const log = createNest({ json: true });
  const text = printedBy(() => log.log("password:", "PW", "token=%d", 7, "user:", "ann", "Shop"));
  const messages = text.match(/.+/g).map((line) => JSON.parse(line).message);
  expect(messages).toEqual(["password:", "***", "token=***", "***", "user:", "ann"]);
});
