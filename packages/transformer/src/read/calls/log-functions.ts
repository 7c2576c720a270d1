/** Which functions write to a log. The transformer masks their arguments, and the leak finder follows them. */
import { callTable } from "./call-table.js";
import { BUILT_IN, calleeText, RUNTIME, type Call } from "./callees.js";
import { typeOf, type Codebase } from "./codebase.js";

/** A group of functions that treat their arguments alike. */
export type LogFunction =
  | "console"
  | "console.assert"
  | "console.dir"
  | "console.table"
  | "pino"
  | "pino.child"
  | "winston"
  | "winston.log"
  | "winston.child"
  | "nest"
  | "nestjs-pino"
  | "nestjs-pino.Logger"
  | "nestjs-pino.NativeLogger"
  /** One that the project lists in `leaks.sinks`. */
  | "project";

const NEST_LEVELS = "log error warn debug verbose fatal";

const libraryFunction = callTable<LogFunction>({
  [BUILT_IN]: [
    ["Console.", "log info warn error debug trace dirxml group groupCollapsed timeLog", "console"],
    ["Console.", "assert", "console.assert"],
    ["Console.", "dir", "console.dir"],
    ["Console.", "table", "console.table"],
    ["", "DebugLogger DebugLoggerFunction", "console"],
  ],
  pino: [
    ["", "LogFn", "pino"],
    ["*.", "child setBindings", "pino.child"],
  ],
  fastify: [["*.", "child", "pino.child"]],
  winston: [
    ["*.", "LeveledLogMethod profile done", "winston"],
    ["*.", "LogMethod", "winston.log"],
    ["*.", "child", "winston.child"],
  ],
  "@nestjs/common": [["*.", NEST_LEVELS, "nest"]],
  "nestjs-pino": [
    ["PinoLogger.", "trace debug info warn error fatal", "nestjs-pino"],
    ["PinoLogger.", "assign", "pino.child"],
    ["Logger.", NEST_LEVELS, "nestjs-pino.Logger"],
    ["NativeLogger.", NEST_LEVELS, "nestjs-pino.NativeLogger"],
  ],
  [RUNTIME]: [["*.", `Write ${NEST_LEVELS}`, "nest"]],
});

function isNamedByProject(code: Codebase, call: Call): boolean {
  const { sinks } = code.projectOf(call.node.getSourceFile()).leaks;
  if (sinks.length === 0) return false;
  const written = calleeText(code, call);
  const receiverType = call.receiver && typeOf(code, call.receiver);
  const typeName = (receiverType?.aliasSymbol ?? receiverType?.symbol)?.name;
  const names = [written, written.replace(/^this\./, ""), call.name, `${typeName}.${written.split(".").at(-1)}`];
  return names.some((name) => sinks.includes(name) || sinks.includes(name.replace(/\.[^.]+$/, "")));
}

/** Not set for a call that is not a log call. */
export function logFunctionOf(code: Codebase, call: Call): LogFunction | undefined {
  const known = call.target ? undefined : libraryFunction(call);
  return known ?? (isNamedByProject(code, call) ? "project" : undefined);
}
