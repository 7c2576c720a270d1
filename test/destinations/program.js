/** A program with marked classes and a marked plain type, and every destination to which it can send a value. */
import { Console } from "node:console";
import { createRequire } from "node:module";
import { Writable } from "node:stream";
import { inspect } from "node:util";
import { IMPORTS, Project } from "../support/project.js";

const SOURCE = `${IMPORTS} import { protect } from "@tostringer/runtime";
  import type { Logger } from "pino";
  export class User { id = 7; @OutputMask("L1*@") email = "aPW@example.test"; password = "PW"; }
  export class Admin extends User { @OutputLengthOnly() pin = "PW"; }
  export class Refusal extends Error { @OutputMask() card = "PWPW"; status = 402; }
  @OptionsToString() export class Holder { constructor(public held: unknown) {} }
  interface Row { /** @OutputMask("*R2") */ card: string; held: unknown }
  const row = (held: unknown): Row => ({ card: "PW34", held });
  export const rowToPino = (log: Logger, held: unknown) => log.info({ row: row(held) });
  export const rowToConsole = (out: Console, held: unknown) => out.log(row(held));
  export const rowToText = (held: unknown) => stringify(row(held));
  export const protectedRow = (held: unknown): unknown => protect(row(held));`;

export function buildProgram() {
  return Project.of({ "main.ts": SOURCE }, { type: "commonjs", compiler: { types: ["node"] } }).build();
}

const LAYOUTS = ["line", "block", "json", "prettyJson", "pairs", "tree"];

/** All that is written to the stream which `write` is given. */
function written(write) {
  let text = "";
  write(new Writable({ write: (chunk, _, done) => ((text += chunk), done()) }));
  return text;
}

function withGlobalConsole(stream, use) {
  const { console: original } = globalThis;
  globalThis.console = new Console(stream, stream);
  try {
    use(globalThis.console);
  } finally {
    globalThis.console = original;
  }
}

const deeply = (value) => inspect(value, { depth: 8 });

/** The program's classes, and by name the functions that give the text of a value in each destination. */
export function loadProgram(project) {
  const require = createRequire(project.path("package.json"));
  const runtime = (entry = "") => require(`@tostringer/runtime${entry}`);
  const program = require("./dist/main.js");
  const { optionsToString, redact, stringify } = runtime();
  const [pino, winston] = [require("pino"), require("winston")];
  const quiet = { base: null, timestamp: false };

  const byPino = (options, mode, log) => (value) =>
    written((stream) => log(runtime("/pino").createLogger({ ...quiet, ...options }, stream, mode), value));
  const byWinston = (format, mode) => (value) =>
    written((stream) => {
      const transports = [new winston.transports.Stream({ stream })];
      runtime("/winston").createLogger({ format, transports }, mode).info("sent", { value });
    });
  const byConsole = (log) => (value) =>
    written((stream) => withGlobalConsole(stream, (out) => (runtime("/console").maskConsole(), log(out, value))));
  const asField = (log, value) => log.info({ value }, "sent");

  function byExporter(body) {
    let text;
    const exporter = { export: ([record]) => (text = deeply(record.body)) };
    runtime("/opentelemetry").maskingExporter(exporter).export([{ body }]);
    return text;
  }

  const destinations = {
    ...Object.fromEntries(
      LAYOUTS.flatMap((layout) => [
        [`stringify, ${layout}`, (value) => stringify(value, { layout })],
        [`a member, ${layout}`, (value) => optionsToString(new program.Holder(value), layout)],
      ]),
    ),
    "a member, inspected": (value) => deeply(new program.Holder(value)),
    redact: (value) => JSON.stringify(redact(value)),
    pino: byPino({}, undefined, asField),
    "pino, instances": byPino({}, { instances: true }, asField),
    "pino, limits": byPino({}, { maxItems: 2, maxDepth: 2, maxStringLength: 12 }, asField),
    "pino, as the error": byPino({}, undefined, (log, err) => log.error({ err })),
    "pino, a binding": byPino({}, undefined, (log, value) => log.child({ value }).info("sent")),
    "pino, a format argument": byPino({}, undefined, (log, value) => log.info("sent %j", value)),
    "pino, a serialiser": byPino({ serializers: { value: (value) => ({ wrapped: value }) } }, undefined, asField),
    "pino, a formatter": byPino({ formatters: { log: (record) => ({ ...record }) } }, { instances: true }, asField),
    winston: byWinston(winston.format.json()),
    "winston, inspected": byWinston(winston.format.prettyPrint({ depth: 8 }), { instances: true }),
    "console.log": byConsole((out, value) => out.log("sent", value)),
    "console.log, %o": byConsole((out, value) => out.log("sent %o", value)),
    "console.dir": byConsole((out, value) => out.dir(value, { depth: 6 })),
    OpenTelemetry: byExporter,
    "a plain type, pino": (value) => written((stream) => program.rowToPino(pino(quiet, stream), value)),
    "a plain type, the console": (value) => written((stream) => program.rowToConsole(new Console(stream), value)),
    "a plain type, stringify": program.rowToText,
    protect: (value) => deeply(program.protectedRow(value)),
  };
  return { classes: program, destinations };
}
