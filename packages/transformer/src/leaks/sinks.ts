/** The calls that write to a log, and what each shows of its arguments. */
import type * as ts from "typescript";
import { allowedBy, formatSteps, inspection, placeholdersOf } from "./built-ins.js";
import { BUILT_IN, calleeText, RUNTIME, type Call } from "./calls.js";
import { symbolOf, typeOf, type Codebase } from "./codebase.js";
import { printerOf, type Family } from "./loggers.js";
import { step, type Step } from "./steps.js";
import { FIELDS, ITEM, printed, reading, type Printer, type View } from "./view.js";

type Sink = (call: Call, code: Codebase) => Step[];

function all(args: readonly ts.Expression[], view: View): Step[] {
  return args.flatMap((arg) => step(arg, view));
}

/** A plain logger copies a record's fields, and so passes by its `toJSON`. */
function record(printer: Printer): View {
  return printer.kind === "json" ? reading(FIELDS, printed(printer)) : printed(printer);
}

function logger(family: Family, shows: (args: Call["args"], printer: Printer, code: Codebase) => Step[]): Sink {
  return ({ args, receiver, callee }, code) => shows(args, printerOf(code, family, receiver ?? callee), code);
}

const bindings = (args: Call["args"], printer: Printer): Step[] => step(args[0], record(printer));

/** pino prints a further argument only if the message has a placeholder for it. */
function pinoArguments(args: Call["args"], printer: Printer, code: Codebase): Step[] {
  const hasRecord = args[0] && !(typeOf(code, args[0]).flags & code.ts.TypeFlags.StringLike);
  const [message, ...rest] = args.slice(hasRecord ? 1 : 0);
  const placeholders = placeholdersOf(code, message);
  const filled = rest
    .slice(0, placeholders?.length)
    .flatMap((arg, index) => step(arg, printed(/[joO]/.test(placeholders?.[index] ?? "") ? printer : "text")));
  return [...(hasRecord ? bindings(args, printer) : []), ...step(message, printed(printer)), ...filled];
}

function winstonArguments([message, ...meta]: Call["args"], printer: Printer, code: Codebase): Step[] {
  const placeholders = placeholdersOf(code, message) ?? [];
  const viewAt = (index: number): View => {
    if (index >= placeholders.length) return record(printer);
    return printed(placeholders[index] === "%j" ? printer : "inspect");
  };
  return [...step(message, printed(printer)), ...meta.flatMap((arg, index) => step(arg, viewAt(index)))];
}

const table: Sink = ({ args: [rows, columns] }, code) =>
  allowedBy(code, columns, printed("raw")).flatMap((row) => step(rows, columns ? reading(ITEM, row) : row));

const write: Sink = ({ receiver, args }, code) => {
  const isStandard = receiver && /^std(?:out|err)$/.test(symbolOf(code, receiver)?.name ?? "");
  const isTyped = receiver && typeOf(code, receiver).getProperty("fd") && typeOf(code, receiver).getProperty("isTTY");
  return isStandard || isTyped ? step(args[0], printed("text")) : [];
};

const writeToDescriptor: Sink = ({ args: [descriptor, data] }) =>
  /^[12]$|\bstd(?:out|err)\.fd$/.test(descriptor?.getText() ?? "") ? step(data, printed("text")) : [];

const nest = logger("nest", (args, printer) => all(args, printed(printer)));

const SINKS: [libraries: string[], names: RegExp, Sink][] = [
  [
    [BUILT_IN],
    /^Console\.(?:log|info|warn|error|debug|trace|dirxml|group\w*|timeLog)$/,
    ({ args }, code) => formatSteps(code, args),
  ],
  [[BUILT_IN], /^Console\.assert$/, ({ args }, code) => formatSteps(code, args.slice(1))],
  [
    [BUILT_IN],
    /^Console\.(?:count|time|timeEnd)$|^Process\.emitWarning$/,
    ({ args }) => step(args[0], printed("text")),
  ],
  [[BUILT_IN], /^Console\.dir$/, ({ args }, code) => step(args[0], printed(inspection(code, args[1], false)))],
  [[BUILT_IN], /^Console\.table$/, table],
  [[BUILT_IN], /^\w+\.(?:write|end)$/, write],
  [[BUILT_IN], /^write(?:File)?Sync$/, writeToDescriptor],
  [[BUILT_IN], /^(?:assert|ok)$/, ({ args }) => step(args[1], printed("text"))],
  [["pino"], /^LogFn$/, logger("pino", pinoArguments)],
  [["nestjs-pino"], /^PinoLogger\.(?:trace|debug|info|warn|error|fatal)$/, logger("pino", pinoArguments)],
  [["pino", "fastify", "nestjs-pino"], /\.(?:child|setBindings|assign)$/, logger("pino", bindings)],
  [["winston"], /^LeveledLogMethod$|\.profile$/, logger("winston", winstonArguments)],
  [
    ["winston"],
    /^LogMethod$/,
    logger("winston", (args, ...rest) => winstonArguments(args.length > 1 ? args.slice(1) : args, ...rest)),
  ],
  [["winston"], /(?:^|\.)child$/, logger("winston", bindings)],
  [["@nestjs/common", "nestjs-pino", RUNTIME], /Logger(?:Service)?\.(?:log|error|warn|debug|verbose|fatal)$/, nest],
  [[RUNTIME], /^Write$|^LogalityLogger\.get$/, ({ args }) => all(args, printed("masked"))],
];

export function isError(type: ts.Type): boolean {
  return ["name", "message", "stack"].every((name) => type.getProperty(name));
}

/** The constructor of one of the project's errors is read like any other function, down to its `super()`. */
function makesError(code: Codebase, { callee, target, node }: Call): boolean {
  const [signature] = target ? [] : typeOf(code, callee).getConstructSignatures();
  return (
    signature !== undefined &&
    node.kind !== code.ts.SyntaxKind.TaggedTemplateExpression &&
    isError(signature.getReturnType())
  );
}

function isNamedByProject(code: Codebase, call: Call): boolean {
  const { sinks } = code.projectOf(call.node.getSourceFile()).leaks;
  if (sinks.length === 0) return false;
  const written = calleeText(code, call);
  const method = written.split(".").at(-1);
  const receiverType = call.receiver && typeOf(code, call.receiver);
  const typeName = (receiverType?.aliasSymbol ?? receiverType?.symbol)?.name;
  const names = [written, written.replace(/^this\./, ""), call.name, `${typeName}.${method}`];
  return names.some((name) => sinks.includes(name) || sinks.includes(name.replace(/\.[^.]+$/, "")));
}

/** The steps to what a call writes to a log. Not set if the call is no sink. */
export function sinkSteps(code: Codebase, call: Call): Step[] | undefined {
  const { library = "", name, args, forEach } = call;
  const known = SINKS.find(([libraries, names]) => libraries.includes(library) && names.test(name))?.[2];
  const steps =
    (call.target ? undefined : known?.(call, code)) ??
    (isNamedByProject(code, call) ? all(args, printed("json")) : undefined) ??
    (makesError(code, call) ? all(args, printed("text")) : undefined);
  return forEach ? steps?.map((each) => ({ ...each, view: reading(ITEM, each.view) })) : steps;
}
