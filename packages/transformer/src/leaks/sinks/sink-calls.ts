/** The calls that write to a log, and what each shows of its arguments. */
import type * as ts from "typescript";
import { BUILT_IN, callTable, RUNTIME, type Call } from "../../read/calls/callees.js";
import { symbolOf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { logFunctionOf, type LogFunction } from "../../read/calls/log-functions.js";
import { printerOf, type Family } from "./loggers.js";
import { allowedBy, formatSteps, inspectedSteps, optionOf, placeholdersOf } from "../flow/print-options.js";
import { forEachItem, resultSteps, step, type Step } from "../model/steps.js";
import { asText } from "../flow/text.js";
import { FIELDS, ITEM, printed, reading, type Printer } from "../model/view.js";

type Sink = (call: Call, code: Codebase) => Step[];
type LoggerMethod = (args: Call["args"], printer: Printer, code: Codebase) => Step[];

const formatted: Sink = ({ args }, code) => formatSteps(code, args);
const asserted: Sink = ({ args }, code) => formatSteps(code, args.slice(1));
const compared: Sink = ({ args }) => asText(args[2]);
const inspected: Sink = ({ args }, code) => inspectedSteps(code, args, false);
const labelled: Sink = ({ args }) => asText(args[0]);

const tabled: Sink = ({ args: [rows, columns] }, code) =>
  allowedBy(code, columns, printed("raw")).flatMap((row) => step(rows, columns ? reading(ITEM, row) : row));

const writtenToStream: Sink = ({ receiver, args }, code) => {
  if (!receiver) return [];
  const isNamed = ["stdout", "stderr"].includes(symbolOf(code, receiver)?.name ?? "");
  return isNamed || typeOf(code, receiver).getProperty("isTTY") ? asText(args[0]) : [];
};

const writtenToDescriptor: Sink = ({ args: [descriptor, data] }) =>
  /^[12]$|\bstd(?:out|err)\.fd$/.test(descriptor?.getText() ?? "") ? asText(data) : [];

function logger(family: Family, shows: LoggerMethod): Sink {
  return ({ args, receiver, callee }, code) => shows(args, printerOf(code, family, receiver ?? callee), code);
}

function all(args: Call["args"], printer: Printer | Printer["kind"]): Step[] {
  return args.flatMap((arg) => step(arg, printed(printer)));
}

/** A plain logger copies a record's fields, and so passes by its `toJSON`. */
function record([fields]: Call["args"], printer: Printer): Step[] {
  return step(fields, printer.kind === "json" ? reading(FIELDS, printed(printer)) : printed(printer));
}

/** The options that a logger adds to every line. */
const bound: Sink = ({ node, args: [options] }, code) => {
  const fields = ["base", "defaultMeta"].flatMap((name) => optionOf(code, options, name) ?? []);
  const mixin = optionOf(code, options, "mixin");
  const mixed = mixin && code.ts.isArrowFunction(mixin) ? resultSteps(code, mixin, printed("none")) : [];
  return [...fields, ...mixed.map((each) => each.node as ts.Expression)].flatMap((each) =>
    record([each], printerOf(code, "pino", node)),
  );
};

/** pino prints a further argument only if the message has a placeholder for it. */
const pinoLevel: LoggerMethod = (args, printer, code) => {
  const hasRecord = args[0] && !(typeOf(code, args[0]).flags & code.ts.TypeFlags.StringLike);
  const [message, ...rest] = args.slice(hasRecord ? 1 : 0);
  const placeholders = placeholdersOf(code, message);
  const filled = rest
    .slice(0, placeholders?.length)
    .flatMap((arg, index) => step(arg, printed(/[joO]/.test(placeholders?.[index] ?? "") ? printer : "text")));
  return [...(hasRecord ? record(args, printer) : []), ...step(message, printed(printer)), ...filled];
};

const winstonLevel: LoggerMethod = ([message, ...rest], printer, code) => {
  const placeholders = placeholdersOf(code, message) ?? [];
  const further = rest.flatMap((arg, index) =>
    index < placeholders.length
      ? all([arg], placeholders[index] === "%j" ? printer : "inspect")
      : record([arg], printer),
  );
  return [...step(message, printed(printer)), ...further];
};

const winstonLog: LoggerMethod = (args, printer, code) =>
  winstonLevel(args.length > 1 ? args.slice(1) : args, printer, code);

/** nestjs-pino spreads its first argument before any logger sees it. */
function spreadFirst(shows: LoggerMethod): LoggerMethod {
  return (args, printer, code) => {
    const isSpread = args[0] && !isError(typeOf(code, args[0]));
    return [...shows(args, printer, code), ...(isSpread ? step(args[0], reading(FIELDS, printed(printer))) : [])];
  };
}

/** How a function that the project names will print is not known. */
const named: Sink = ({ args }) => [...all(args, "json"), ...all(args, "inspect")];

const LOG_SINKS: Record<LogFunction, Sink> = {
  console: formatted,
  "console.assert": asserted,
  "console.dir": inspected,
  "console.table": tabled,
  pino: logger("pino", pinoLevel),
  "pino.child": logger("pino", record),
  winston: logger("winston", winstonLevel),
  "winston.log": logger("winston", winstonLog),
  "winston.child": logger("winston", record),
  nest: logger("nest", all),
  "nestjs-pino": logger("pino", spreadFirst(pinoLevel)),
  "nestjs-pino.Logger": logger("pino", spreadFirst(all)),
  "nestjs-pino.NativeLogger": logger("pino", all),
  project: named,
};

/** The other calls whose arguments end up in a log. */
const otherSinkOf = callTable<Sink>({
  [BUILT_IN]: [
    ["Console.", "count time timeEnd", labelled],
    ["Process.", "emitWarning", labelled],
    ["*.", "write end", writtenToStream],
    ["", "writeSync writeFileSync", writtenToDescriptor],
    ["", "assert", asserted],
    ["assert.", "ok", asserted],
    ["assert.", "fail", labelled],
    ["assert.", "equal strictEqual deepEqual deepStrictEqual match", compared],
    ["assert.", "notEqual notStrictEqual notDeepEqual notDeepStrictEqual doesNotMatch", compared],
    ["Promise.", "reject", ({ args: [reason] }, code) => thrownSteps(code, reason)],
  ],
  pino: [["*.", "pino", bound]],
  winston: [["*.", "createLogger", bound]],
  [RUNTIME]: [["", "createLogger", bound]],
});

export function isError(type: ts.Type): boolean {
  return ["name", "message", "stack"].every((name) => type.getProperty(name));
}

/** To a thrown value. An error is reported where it is made. */
export function thrownSteps(code: Codebase, value: ts.Expression | undefined): Step[] {
  if (!value || isError(typeOf(code, value))) return [];
  const { Any, Unknown } = code.ts.TypeFlags;
  // What was caught has no type, and is most likely an error.
  return step(value, printed(code.checker.getTypeAtLocation(value).flags & (Any | Unknown) ? "text" : "inspect"));
}

/** The constructor of one of the project's errors is read like any other function, down to its `super()`. */
export function makesError(code: Codebase, { callee, target }: Call): boolean {
  const [signature] = target ? [] : typeOf(code, callee).getConstructSignatures();
  return signature !== undefined && isError(signature.getReturnType());
}

const errorMessage: Sink = ({ args }) => [
  ...asText(...args),
  ...step(args[0], reading("message", printed("text"))),
  ...step(args[1], reading("cause", printed("inspect"))),
];

function chosenSink(code: Codebase, call: Call): Sink | undefined {
  const known = call.target ? undefined : otherSinkOf(call);
  if (known) return known;
  const logs = logFunctionOf(code, call);
  if (logs) return LOG_SINKS[logs];
  return makesError(code, call) ? errorMessage : undefined;
}

/** The steps to what a call writes to a log. Not set if the call is no sink. */
export function sinkSteps(code: Codebase, call: Call): Step[] | undefined {
  const steps = chosenSink(code, call)?.(call, code);
  return steps && call.forEach ? forEachItem(steps) : steps;
}
