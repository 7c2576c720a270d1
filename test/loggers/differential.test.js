/** Each adapter beside its plain logger, on random calls. */
import { inspect } from "node:util";
import { createLogger as createPino } from "@tostringer/runtime/pino";
import { createLogger as createWinston } from "@tostringer/runtime/winston";
import fc from "fast-check";
import pino from "pino";
import { describe, expect, test } from "vitest";
import winston from "winston";
import { calls } from "./calls.js";
import { sink } from "./logged.js";

const RUNS = { seed: 13, numRuns: Number(process.env.RUNS ?? 250) };

const { combine, errors, json, splat } = winston.format;

/** A callback that notes all that it can see. */
const spy = (seen) => (value) => (seen.push(inspect(value, { depth: 12 })), value);

const unseen = (value) => value;

const PINO_SET_UPS = {
  default: () => ({}),
  "its own redaction": () => ({ redact: ["a.b", "*.c", "err.a", "c.*.a"] }),
  callbacks: (see) => ({
    mixin: (record) => (see(record), { mixed: 1 }),
    formatters: { log: (record) => ({ ...see(record) }), bindings: (bindings) => see(bindings) },
    serializers: { a: (value) => ({ wrapped: see(value) }) },
    hooks: {
      logMethod(parameters, method) {
        method.apply(this, see(parameters));
      },
    },
  }),
};

const WINSTON_SET_UPS = {
  default: () => ({}),
  "errors and splat": (see) => ({
    format: combine(winston.format(see)(), errors({ stack: true, cause: true }), splat(), json()),
    defaultMeta: { service: "shop" },
  }),
};

const LOGGERS = {
  pino: {
    setUps: PINO_SET_UPS,
    plain: (options, stream) => pino({ base: null, timestamp: false, ...options }, stream),
    masking: (options, stream, mode) => createPino({ base: null, timestamp: false, ...options }, stream, mode),
    parameters: ({ record, message, values }) => [...(record ? [record] : []), ...message, ...values],
  },
  winston: {
    setUps: WINSTON_SET_UPS,
    plain: (options, stream) => winston.createLogger(withStream(options, stream)),
    masking: (options, stream, mode) => createWinston(withStream(options, stream), mode),
    parameters: ({ record, message, values }) => [...message, ...values, ...(record ? [record] : [])],
  },
};

function withStream(options, stream) {
  return { ...options, transports: [new winston.transports.Stream({ stream })] };
}

describe.each(Object.entries(LOGGERS))("%s", (_, { setUps, plain, masking, parameters }) => {
  function linesOf(create, options, call, mode) {
    const { stream, lines } = sink();
    const { bindings, ...rest } = call();
    bindings.reduce((log, each) => log.child(each), create(options, stream, mode)).info(...parameters(rest));
    return lines;
  }

  describe.each(Object.entries(setUps))("%s", (_, setUp) => {
    /** A call that the plain logger cannot write is left out. */
    function plainLines(call) {
      let lines;
      try {
        lines = linesOf(plain, setUp(unseen), call);
      } catch {
        fc.pre(false);
      }
      fc.pre(!lines.join().includes("unable to serialize"));
      return lines;
    }

    test("with no secret and instances: true, the lines are equal", () => {
      const property = fc.property(calls({ secrets: false }), (call) => {
        const expected = plainLines(call);
        expect(linesOf(masking, setUp(unseen), call, { instances: true })).toEqual(expected);
      });
      fc.assert(property, RUNS);
    });

    function unlessPlainThrows(log, call) {
      try {
        return log();
      } catch (thrown) {
        plainLines(call);
        throw thrown;
      }
    }

    test("no planted secret reaches the line or a callback, in any mode", () => {
      const modes = fc.constantFrom(undefined, { instances: true }, { instances: true, maxDepth: 2, maxItems: 2 });
      const property = fc.property(calls({ secrets: true }), modes, (call, mode) => {
        const seen = [];
        const lines = unlessPlainThrows(() => linesOf(masking, setUp(spy(seen)), call, mode), call);
        expect(lines).toHaveLength(1);
        expect([...lines, ...seen].join("\n")).not.toContain("PW");
      });
      fc.assert(property, RUNS);
    });
  });
});
