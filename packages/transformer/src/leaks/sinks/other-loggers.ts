/** The loggers that only the leak finder knows: the transformer leaves their calls as they are. */
import type * as ts from "typescript";
import { BUILT_IN, calleeText, RUNTIME, type Call } from "../../read/calls/callees.js";
import { typeOf, type Codebase } from "../../read/calls/codebase.js";
import { formatSteps, withFormat } from "../flow/steps/print-options.js";
import { isMentioned, lastName, LEVELS } from "../model/names.js";
import { packageOf } from "../model/packages.js";
import type { Step } from "../model/steps.js";
import { maskingPrinter } from "../sources/masking-printers.js";
import { printersOf } from "./loggers.js";
import { everyArgument, type Sink } from "./sink.js";

/** These packages format their arguments as the console does. Each has a test for the functions that write. */
const PACKAGES: ReadonlyMap<string | undefined, (method: string) => boolean> = new Map([
  ["debug", (method: string) => !["enable", "enabled", "extend"].includes(method)],
  ["consola", (method) => LEVELS.has(method) || ["start", "ready", "fail", "box"].includes(method)],
]);

export const LOGGER_NAME =
  /^[_$]?(?:log|LOG|logging)$|(?:logger|LOGGER|Logger|Log|LogService|(?:ogger|ogging)Service)$/;
const LOGGER_PACKAGE = /^(?:pino|winston|bunyan|log4js|loglevel|npmlog|roarr|signale|tslog)$/;
/** These write JSON, which opens an instance of a class. */
const JSON_LOGGERS = ["bunyan", "roarr", "bole", "lambda-log", "@aws-lambda-powertools/logger"];
/** These format their arguments as the console does. */
const CONSOLE_LOGGERS = ["log4js", "loglevel", "npmlog", "signale"];
const LOG_PACKAGE_NAME = /(?:\b|ts)log(?:ger|ging|tape|layer)?\b/;
const ADDS_CONTEXT = ["child", "appendKeys", "appendPersistentKeys", "withMetadata", "withContext"];
const LOG_FUNCTION = /^(?:log|logger|debug|warn|log(?:Debug|Info|Warn|Warning|Error|Message))$/;
const ADAPTERS = ["pino", "winston", "nest", "logality", "logger"].map((name) => `${RUNTIME}/${name}`);

function comesFromMaskLogger(code: Codebase, { receiver, callee }: Call): boolean {
  const printers = isMentioned(code, "maskLogger") ? printersOf(code, receiver ?? callee) : [];
  return printers.length > 0 && printers.every(({ kind }) => kind === "masked");
}

function packageName(code: Codebase, { library, callee }: Call): string {
  return library?.replace("@types/", "") ?? /^(?:@[^/]+\/)?[^/]*/.exec(packageOf(code, callee) ?? "")![0];
}

/** A logger that is not known may print as the console does, or as JSON. */
function plainSteps(code: Codebase, call: Call): Step[] {
  const from = packageName(code, call);
  if (JSON_LOGGERS.includes(from))
    return everyArgument(call.args, printersOf(code, call.receiver ?? call.callee)[0] ?? "json");
  const asJson =
    PACKAGES.has(from) || CONSOLE_LOGGERS.includes(from)
      ? []
      : everyArgument(call.args, { kind: "json", isAssumed: true });
  return [...formatSteps(code, call.args), ...asJson];
}

function loggerSink(code: Codebase, call: Call, isMasked: boolean): Sink {
  const steps = isMasked
    ? everyArgument(call.args, maskingPrinter(code, call.node))
    : withFormat(code, call.args, plainSteps(code, call));
  return { node: call.node, name: calleeText(code, call), steps, isMasked };
}

export function otherLoggerCall(code: Codebase, call: Call): Sink | undefined {
  if (call.target || call.library === BUILT_IN || call.args.length === 0) return undefined;
  const from = packageName(code, call);
  const method = call.receiver ? lastName(code, call.callee) : "";
  const isLogPackage =
    JSON_LOGGERS.includes(from) || CONSOLE_LOGGERS.includes(from) || (!!call.library && LOG_PACKAGE_NAME.test(from));
  const writes =
    PACKAGES.get(from)?.(method) ?? (isLogPackage && (LEVELS.has(method) || ADDS_CONTEXT.includes(method)));
  return writes ? loggerSink(code, call, comesFromMaskLogger(code, call)) : undefined;
}

/**
 * Whether a type has the levels of a logger. A toast or an alert has `info` and `error` too, so those two are not
 * enough.
 */
function hasLevels(type: ts.Type): boolean {
  const has = (name: string): boolean => type.getProperty(name) !== undefined;
  return ["info", "warn", "error"].every(has) || (["debug", "trace"].some(has) && ["info", "warn", "error"].some(has));
}

export function isLogger(code: Codebase, node: ts.Expression): boolean {
  const type = typeOf(code, node);
  const names = [lastName(code, node), (type.aliasSymbol ?? type.symbol)?.name ?? ""];
  if (names.some((name) => LOGGER_NAME.test(name)) || LOGGER_PACKAGE.test(packageOf(code, node) ?? "")) return true;
  return hasLevels(type) && !/toast|alert|notif|snack|message/i.test(names.join());
}

function looksLikeLogCall(code: Codebase, { callee, receiver }: Call): boolean {
  const method = lastName(code, callee);
  // In `logger[level](text)`, the level is only known at run time.
  if (code.ts.isElementAccessExpression(callee)) return isLogger(code, callee.expression);
  if (!receiver || receiver.kind === code.ts.SyntaxKind.ThisKeyword) return LOG_FUNCTION.test(method);
  return (
    method === "log" ||
    ((LEVELS.has(method) || LOG_FUNCTION.test(method) || method === "child") && isLogger(code, receiver))
  );
}

/** A logger that cannot be traced to a package is taken for an adapter if the project has one. */
function mayBeAdapter(code: Codebase, { callee, library }: Call): boolean {
  const from = packageOf(code, callee) ?? "";
  if (ADAPTERS.includes(from)) return true;
  return !LOGGER_PACKAGE.test(from) && !library && ADAPTERS.some((adapter) => isMentioned(code, adapter));
}

/** A call that is named or shaped like a logger's. */
export function guessedLoggerCall(code: Codebase, call: Call): Sink | undefined {
  if (call.library === BUILT_IN || !looksLikeLogCall(code, call)) return undefined;
  return { ...loggerSink(code, call, mayBeAdapter(code, call) || comesFromMaskLogger(code, call)), isGuessed: true };
}
