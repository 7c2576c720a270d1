/** Finds out whether a call prints, and which of its arguments it prints. */
import type * as ts from "typescript";
import type { MaskedCall } from "../../model/plain-types.js";
import { callTable } from "./call-table.js";
import { callAt, RUNTIME, type Call } from "./callees.js";
import type { Codebase } from "./codebase.js";
import { logFunctionOf, type LogFunction } from "./log-functions.js";

export interface PrintingCall {
  call: Call;
  use: MaskedCall["use"];
  logs: LogFunction | undefined;
  /** The arguments that it prints. */
  printed: readonly ts.Expression[];
}

const printsItsFirst = callTable<true>({ [RUNTIME]: [["", "redact stringify", true]] });

/** These functions print only their first argument, the bindings. The second holds the child logger's options. */
const BINDS: readonly (LogFunction | undefined)[] = ["pino.child", "winston.child"];

export function printingCall(code: Codebase, node: ts.CallExpression): PrintingCall | undefined {
  const call = callAt(code, node)!;
  // The arguments that a function was bound to are written in another call.
  const given = call.args.filter(({ parent }) => parent === node);
  if (printsItsFirst(call)) return { call, use: "printed", logs: undefined, printed: given.slice(0, 1) };
  const logs = logFunctionOf(code, call);
  if (!logs) return undefined;
  const printed = BINDS.includes(logs) ? given.slice(0, 1) : given;
  return { call, use: logs.includes("pino") ? "serialized" : "inspected", logs, printed };
}
