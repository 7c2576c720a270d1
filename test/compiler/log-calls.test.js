import { Writable } from "node:stream";
import fastify from "fastify";
import pino from "pino";
import { beforeAll, describe, expect, test } from "vitest";
import winston from "winston";
import { compile, Project } from "../support/project.js";

const SOURCE = `export function run(log: any, other: any, note: (text: string) => string) {
  log.debug(note("debug"));
  log.info(note("info"));
  log.error(...[note("error")]);
  other.debug(note("other"));
}
export class Service {
  reads = 0;
  constructor(private readonly held: any) {}
  get logger() { this.reads++; return this.held; }
  run(note: (text: string) => string) { if (note) this.logger?.info(note("info")); else this.logger.debug("never"); }
}`;

const LOGGERS = {
  pino: (stream) => pino({ level: "info", messageKey: "message" }, stream),
  winston: (stream) => winston.createLogger({ level: "info", transports: [new winston.transports.Stream({ stream })] }),
};

async function runWith(kind, options) {
  const logging = options && { loggers: { log: kind, "this.logger": kind }, ...options };
  const { run, Service } = await compile(SOURCE, { plugin: { logging } });
  const [records, evaluated] = [[], []];
  const log = LOGGERS[kind](new Writable({ write: (line, _, done) => (records.push(JSON.parse(line)), done()) }));
  const note = (text) => (evaluated.push(text), text);
  run(log, { debug() {} }, note);
  return { records, evaluated, log, note, Service };
}

test("off by default", async () => {
  expect((await runWith("pino", undefined)).evaluated).toEqual(["debug", "info", "error", "other"]);
});

test.each(Object.keys(LOGGERS))("%s: a call that is off evaluates no argument, and its receiver once", async (kind) => {
  const { records, evaluated, log, note, Service } = await runWith(kind, {});
  expect(evaluated).toEqual(["info", "error", "other"]);
  expect(records.map(({ message }) => message)).toEqual(["info", "error"]);

  const service = new Service(log);
  service.run(note);
  new Service(undefined).run(note);
  expect([service.reads, evaluated.length]).toEqual([1, 4]);
});

test.each(Object.keys(LOGGERS))("%s: stripped levels are gone, and the rest have their place", async (kind) => {
  const { records, evaluated } = await runWith(kind, { strip: ["debug", "info"], location: true });
  expect(evaluated).toEqual(["error", "other"]);
  expect(records).toMatchObject([{ message: "error", caller: "src/main.ts:5" }]);
});

test("the console, in a file with no marker", async () => {
  const logging = { loggers: { console: "console" }, strip: ["debug"], location: true };
  const source = 'console.debug("gone");\nconsole.log("%s!", "kept");';
  const project = await Project.of({ "main.ts": source }, { plugin: { logging } }).build();
  expect(await project.print()).toBe("kept! (src/main.ts:2)");
  expect(project.read("dist/main.js")).not.toContain("gone");
});

describe("nothing changes beyond the log call", () => {
  const PROGRAM = `import pino, { type Logger } from "pino";
import type { FastifyRequest } from "fastify";
import type { Logger as Winston } from "winston";
const log = pino({ level: "silent" });
export function known(req: FastifyRequest, logger: Winston) {
  log.trace("gone"); req.log.trace("gone"); return logger.silly("gone");
}
export function route(req: FastifyRequest) { req.log.debug("asked"); req.log.info("answered"); return "ok"; }
export function onWinston(logger: any) { logger.silly("silly"); logger.debug("debug"); logger.info("info"); }
export function chained(logger: Winston) { return [logger.debug("off").info("on"), logger.info("on")]; }
export function shadowed(log: Record<string, (text: string) => unknown>) { log.trace("trace"); log.debug("debug"); }
export function unrelated() {
  const steps: string[] = [];
  const log = { trace: (step: string) => steps.push(step), info(step: string) { steps.push(step); }, child() { throw 1; } };
  const console = { trace: (...parts: string[]) => steps.push(...parts), log: (...parts: string[]) => steps.push(...parts) };
  log.trace("a"); log.info("b"); console.trace("c"); console.log("d");
  return [log.trace("e"), steps.join("")];
}
export async function acting(other: Logger | undefined) {
  let count = 0;
  const held: { key?: 1 } = { key: 1 };
  log.debug(String(count++)); log.trace({ sum: (count += 10) }, "gone"); log.trace({ deleted: delete held.key });
  log.trace(await Promise.resolve().then(() => String((count += 100))));
  { const log = other; log?.trace(String(count++)); }
  return [count, held];
}`;
  let project, program;
  beforeAll(async () => {
    const loggers = { log: "pino", "req.log": "pino", logger: "winston", console: "console" };
    const plugin = { logging: { loggers, strip: ["trace", "silly"], location: true } };
    project = await Project.of(
      { "main.ts": PROGRAM },
      { plugin, compiler: { types: ["node"], lib: ["es2022"] } },
    ).build();
    program = project.load("main.js");
  });

  function recorder() {
    const records = [];
    const stream = new Writable({ write: (line, _, done) => (records.push(JSON.parse(line)), done()) });
    return { records, stream };
  }

  test("a stripped call leaves the build if its receiver's type is the logger's", () => {
    expect(project.read("dist/main.js")).not.toContain("gone");
    const logger = {};
    expect(program.known({}, logger)).toBe(logger);
  });

  test("Fastify answers with its logging off and on", async () => {
    const { records, stream } = recorder();
    for (const logger of [false, { stream }]) {
      const app = fastify({ logger }).get("/", program.route);
      expect(await app.inject("/")).toMatchObject({ statusCode: 200, body: "ok" });
      await app.close();
    }
    expect(records.filter(({ caller }) => caller)).toMatchObject([{ msg: "answered", caller: "src/main.ts:8" }]);
  });

  test("winston's default logger is called", () => {
    const { records, stream } = recorder();
    winston.configure({
      level: "debug",
      format: winston.format.json(),
      transports: [new winston.transports.Stream({ stream })],
    });
    program.onWinston(winston);
    winston.clear();
    expect(records.map(({ message }) => message)).toEqual(["debug", "info"]);
  });

  test("a winston call gives the logger, whether or not it is made", () => {
    const logger = LOGGERS.winston(recorder().stream);
    expect(program.chained(logger).map((result) => result === logger)).toEqual([true, true]);
  });

  test("something else of the logger's name is called as it was written", () => {
    const calls = [];
    program.shadowed({ trace: (text) => calls.push(text), debug: (text) => calls.push(text) });
    program.shadowed({ trace() {}, debug: (text) => calls.push(text), isLevelEnabled() {} });
    expect(calls).toEqual(["trace", "debug", "debug"]);
    expect(program.unrelated()).toEqual([5, "abcde"]);
  });

  test("an argument that assigns, deletes or awaits still does", async () => {
    expect(await program.acting(undefined)).toEqual([111, {}]);
    expect(await program.acting(pino({ level: "silent" }))).toEqual([112, {}]);
  });
});
