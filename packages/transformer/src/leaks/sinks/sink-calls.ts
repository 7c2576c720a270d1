/** The calls that write to a log, and what each shows of its arguments. */
import type * as ts from "typescript";
import { callTable } from "../../read/calls/call-table.js";
import { BUILT_IN, calleeText, RUNTIME, type Call } from "../../read/calls/callees.js";
import { memoized, symbolOf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { logFunctionOf, type LogFunction } from "../../read/calls/log-functions.js";
import {
  allowedBy,
  formatSteps,
  inspectedSteps,
  optionOf,
  placeholdersOf,
  withFormat,
} from "../flow/steps/print-options.js";
import { asText } from "../flow/steps/text.js";
import { lastName } from "../model/names.js";
import { forEachItem, resultSteps, step, type Step } from "../model/steps.js";
import { withGuessedCallee } from "../model/untyped-calls.js";
import { FIELDS, ITEM, printed, reading, type Printer } from "../model/view.js";
import { throughMask } from "../sources/masking-printers.js";
import { isError } from "../sources/printed-types.js";
import { errorMadeBy, thrownSteps } from "./errors.js";
import { printerOf } from "./loggers.js";
import { guessedLoggerCall, otherLoggerCall } from "./other-loggers.js";
import { logFileWrite } from "./own-loggers.js";
import { isMaskedBySetUp } from "./set-up.js";
import { everyArgument, type ArgumentSteps, type LoggerFamily, type Sink } from "./sink.js";
import { guessedTelemetryCall, telemetryCall } from "./telemetry.js";

type LoggerMethod = (args: Call["args"], printer: Printer, code: Codebase) => Step[];

const formatted: ArgumentSteps = ({ args }, code) => formatSteps(code, args);
const asserted: ArgumentSteps = ({ args }, code) => formatSteps(code, args.slice(1));
const compared: ArgumentSteps = ({ args }) => asText(args[2]);
const inspected: ArgumentSteps = ({ args }, code) => inspectedSteps(code, args, false);
const labelled: ArgumentSteps = ({ args }) => asText(args[0]);

const tableRows: ArgumentSteps = ({ args: [rows, columns] }, code) =>
  allowedBy(code, columns, printed("raw")).flatMap((row) => step(rows, columns ? reading(ITEM, row) : row));

const writtenToStream: ArgumentSteps = ({ receiver, args }, code) => {
  if (!receiver) return [];
  const isNamed = ["stdout", "stderr"].includes(symbolOf(code, receiver)?.name ?? lastName(code, receiver));
  return isNamed || typeOf(code, receiver).getProperty("isTTY") ? asText(args[0]) : [];
};

const writtenToDescriptor: ArgumentSteps = ({ args: [descriptor, data] }) =>
  /^[12]$|\bstd(?:out|err)\.fd$/.test(descriptor?.getText() ?? "") ? asText(data) : [];

/** Describes the sink that a call is, given its name and node. */
type Describe = (call: Call, code: Codebase) => Omit<Sink, "node" | "name">;

function plain(shows: ArgumentSteps): Describe {
  return (call, code) => ({ steps: shows(call, code) });
}

/** `util.debuglog` formats as the console does, but `maskConsole` does not reach it. */
function consoleMethod(shows: ArgumentSteps): Describe {
  return (call, code) => {
    const steps = shows(call, code);
    if (!call.name.startsWith("Console.")) return { steps };
    if (!isMaskedBySetUp(code, "console")) return { steps, channel: "console" };
    return { steps: throughMask(code, call.node, steps), channel: "console", isMasked: true };
  };
}

function logger(family: LoggerFamily, shows: LoggerMethod): Describe {
  return ({ args, receiver, callee }, code) => {
    const printer = printerOf(code, family, receiver ?? callee);
    return { steps: shows(args, printer, code), family, isMasked: printer.kind === "masked" };
  };
}

/** A plain logger copies the fields of a record into its line, so the record's own `toJSON` is never called. */
function record([fields]: Call["args"], printer: Printer): Step[] {
  return step(fields, printer.kind === "json" ? reading(FIELDS, printed(printer)) : printed(printer));
}

/** The options that a logger adds to every line. */
const defaultFields: ArgumentSteps = ({ node, args: [options] }, code) => {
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
      ? everyArgument([arg], placeholders[index] === "%j" ? printer : "inspect")
      : record([arg], printer),
  );
  return [...step(message, printed(printer)), ...withFormat(code, [message!, ...rest], further)];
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

/**
 * A function that the project lists as a sink may print in any way, so its arguments are viewed both as JSON and as
 * inspected.
 */
const unknownFormat: ArgumentSteps = ({ args }) => [...everyArgument(args, "json"), ...everyArgument(args, "inspect")];

const LOG_SINKS: Record<LogFunction, Describe> = {
  console: consoleMethod(formatted),
  "console.assert": consoleMethod(asserted),
  "console.dir": consoleMethod(inspected),
  "console.table": consoleMethod(tableRows),
  pino: logger("pino", pinoLevel),
  "pino.child": logger("pino", record),
  winston: logger("winston", winstonLevel),
  "winston.log": logger("winston", winstonLog),
  "winston.child": logger("winston", record),
  nest: logger("nest", everyArgument),
  "nestjs-pino": logger("pino", spreadFirst(pinoLevel)),
  "nestjs-pino.Logger": logger("pino", spreadFirst(everyArgument)),
  "nestjs-pino.NativeLogger": logger("pino", everyArgument),
  project: plain(unknownFormat),
};

/** The other calls whose arguments end up in a log. */
const otherSinkOf = callTable<ArgumentSteps>({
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
  pino: [["*.", "pino", defaultFields]],
  winston: [["*.", "createLogger", defaultFields]],
  [RUNTIME]: [["", "createLogger", defaultFields]],
});

function knownSink(code: Codebase, written: Call): Sink | undefined {
  const call = withGuessedCallee(code, written);
  const other = call.target ? undefined : otherSinkOf(call);
  const logs = other ? undefined : logFunctionOf(code, call);
  const describe = other ? plain(other) : logs && LOG_SINKS[logs];
  if (describe) return { node: call.node, name: calleeText(code, call), ...describe(call, code) };
  return telemetryCall(code, call) ?? otherLoggerCall(code, call) ?? errorMadeBy(code, call);
}

function appliedTo(call: Call, sink: Sink | undefined): Sink | undefined {
  return sink && call.forEach ? { ...sink, steps: forEachItem(sink.steps) } : sink;
}

/** Not set if the call's type, its package and the project's options do not make it a sink. */
export const sinkAt = memoized((code, call: Call) => appliedTo(call, knownSink(code, call)));

/** The sink that a call looks like, for when nothing better is known of what it calls. */
export const guessedSinkAt = memoized((code, call: Call) =>
  appliedTo(call, guessedTelemetryCall(code, call) ?? guessedLoggerCall(code, call) ?? logFileWrite(code, call)),
);
