/** Tells a logger of ours from a plain one. They have the same types, so it follows the logger to where it was made. */
import type * as ts from "typescript";
import { readText } from "../../config/text-file.js";
import { isInstalled } from "../../hosts/core/project/file-versions.js";
import { callAt, libraryOf, RUNTIME, type Call } from "../../read/calls/callees.js";
import { declarationOf, initializerOrSelf, memoized, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { scriptBeside } from "../../read/classes/compiled-classes.js";
import { forEachNode } from "../../read/source.js";
import { callerSteps } from "../model/callers.js";
import { CONTINUE, redirect, search, STOP } from "../flow/search.js";
import { optionOf } from "../flow/steps/print-options.js";
import { isMentioned, lastName } from "../model/names.js";
import { packageOf } from "../model/packages.js";
import { step, type Frame, type Step } from "../model/steps.js";
import { printed, reading, type Printer, type View } from "../model/view.js";
import { maskingPrinter } from "../sources/masking-printers.js";
import type { LoggerFamily } from "./sink.js";

/** What an expression says of a logger. */
type LoggerOrigin = { kind: "prints"; printer: Printer } | { kind: "derived"; steps: Step[] } | { kind: "nothing" };

const NOTHING: LoggerOrigin = { kind: "nothing" };
const prints = (printer: Printer): LoggerOrigin => ({ kind: "prints", printer });
const derivedFrom = (steps: Step[]): LoggerOrigin => ({ kind: "derived", steps });

const MAKES_CHILD = /\.(?:child|(?:get|create)Child|getSubLogger|with\w*)$/;

const ITSELF = printed("none");

/** Fastify gives these keys serialisers that keep only a few harmless members. */
const FASTIFY_KEYS = ["req", "res"];

/** The `redact` and `serializers` options of pino and bunyan are trusted to hide the keys that they name. */
function plainPino(code: Codebase, options: ts.Expression | undefined, builtIn: readonly string[] = []): Printer {
  const { ts } = code;
  const keys = new Set(builtIn);
  const written = new Set(["redact", "serializers"].flatMap((name) => optionOf(code, options, name) ?? []));
  for (const option of written) {
    forEachNode(option, (node) => {
      if (ts.isIdentifier(node)) written.add(initializerOrSelf(code, node));
      if (ts.isStringLiteralLike(node)) keys.add(node.text.match(/[\w-]+/g)?.at(-1) ?? "");
      else if (ts.isObjectLiteralElement(node) && node.name) keys.add(node.name.getText());
    });
  }
  return { kind: "json", censors: keys.size > 0 ? (key) => keys.has(key) : undefined };
}

function serverLogger(code: Codebase, { name, args: [options], receiver }: Call, view: View): LoggerOrigin {
  if (!/^(?:fastify\.)?fastify$/.test(name)) return derivedFrom(step(receiver, view));
  if (options && typeOf(code, options).getProperty("loggerInstance"))
    return derivedFrom(step(options, reading("loggerInstance", ITSELF)));
  // Fastify 4 takes an instance here too.
  const logger = optionOf(code, options, "logger");
  const isInstance = logger && typeOf(code, logger).getProperty("child");
  return isInstance ? derivedFrom(step(logger, ITSELF)) : prints(plainPino(code, logger, FASTIFY_KEYS));
}

function loggerOriginOf(code: Codebase, { node, view }: Step): LoggerOrigin {
  const call = callAt(code, node);
  if (view.read)
    return call?.library === "fastify" && view.read.key === "log" ? serverLogger(code, call, view) : NOTHING;
  // The module itself is winston's default logger.
  if (!call) return libraryOf(code, declarationOf(code, node)) === "winston" ? prints({ kind: "json" }) : NOTHING;
  const { library, name, args, receiver } = call;
  if (library === RUNTIME) return prints(maskingPrinter(code, node));
  if (library && MAKES_CHILD.test(name)) return derivedFrom(step(receiver, view));
  if (library === "pino") return prints(plainPino(code, args[0]));
  if (library === "winston") return prints({ kind: "json" });
  if (packageOf(code, call.callee) === "bunyan")
    return lastName(code, call.callee) === "child"
      ? derivedFrom(step(receiver, view))
      : prints(plainPino(code, args[0]));
  if (name !== "new ConsoleLogger") return NOTHING;
  return prints({ kind: args.some((arg) => optionOf(code, arg, "json")?.getText() === "true") ? "json" : "inspect" });
}

/** A request has the logger of the server that its handler was given to. */
function routeSteps(code: Codebase, { node, view }: Step): Step[] | undefined {
  const around = view.read?.key === "log" ? code.ts.findAncestor(node, code.ts.isCallExpression) : undefined;
  const route = around && callAt(code, around);
  return route?.library === "fastify" ? step(route.receiver, view) : undefined;
}

/** The project may import it through another package of its workspace, of which it sees only the declarations. */
const importsAdapter = memoized((code, family: LoggerFamily): boolean => {
  const adapter = `${RUNTIME}/${family}`;
  const isOfSibling = ({ isDeclarationFile, fileName }: ts.SourceFile): boolean =>
    isDeclarationFile && !isInstalled(fileName);
  const siblings = code.program.getSourceFiles().filter(isOfSibling);
  return (
    isMentioned(code, adapter) || siblings.some(({ fileName }) => readText(scriptBeside(fileName))?.includes(adapter))
  );
});

/**
 * The printer of a logger whose creation cannot be found. It is assumed to be an adapter of ours wherever it could be,
 * because a false alarm is the worse mistake here.
 */
function assumed(code: Codebase, family: LoggerFamily, logger: ts.Expression): Printer {
  const isServers = libraryOf(code, typeOf(code, logger).symbol?.declarations?.[0]) === "fastify";
  const couldBeOurs = importsAdapter(code, family) && (!isServers || isMentioned(code, "loggerInstance"));
  if (couldBeOurs) return maskingPrinter(code, logger);
  return isServers ? plainPino(code, undefined, FASTIFY_KEYS) : { kind: family === "nest" ? "inspect" : "json" };
}

/** The printer of each place where a logger may have been made. */
export function printersOf(code: Codebase, logger: ts.Expression, frame?: Frame): Printer[] {
  const printers: Printer[] = [];
  search(code, [{ node: logger, view: ITSELF, frame }], {
    visit(trail) {
      const origin = loggerOriginOf(code, trail);
      if (origin.kind === "nothing") return CONTINUE;
      if (origin.kind === "derived") return redirect(origin.steps);
      printers.push(origin.printer);
      return STOP;
    },
    input: (trail) => routeSteps(code, trail) ?? callerSteps(code, trail),
  });
  return printers;
}

/** How a logger prints. If it can be a plain logger on any path, it is treated as plain. */
export function printerOf(code: Codebase, family: LoggerFamily, logger: ts.Expression, frame?: Frame): Printer {
  const printers = printersOf(code, logger, frame);
  const printer = printers.find(({ kind }) => kind !== "masked") ?? printers[0] ?? assumed(code, family, logger);
  return { ...printer, logger };
}
