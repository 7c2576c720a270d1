import { Writable } from "node:stream";
import pino from "pino";
import { expect, test } from "vitest";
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
