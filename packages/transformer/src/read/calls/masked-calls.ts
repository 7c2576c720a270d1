/** Finds the calls of a file that print a marked plain type. */
import type * as ts from "typescript";
import type { MaskedArgument, MaskedCall } from "../../model/plain-types.js";
import { forEachDescendant, lineOf, spanOf } from "../source.js";
import type { PlainValues } from "../types/plain-values.js";
import { BARE_SECRET } from "../types/secret.js";
import { callTable } from "./call-table.js";
import { callAt, calleeText, RUNTIME, type Call } from "./callees.js";
import type { Codebase } from "./codebase.js";
import { optOuts } from "./ignore-comments.js";
import { logFunctionOf, type LogFunction } from "./log-functions.js";
import { innerOperands, mustBeHiddenWhole, typeAt, typesOf } from "./printed-expressions.js";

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

/** Any call may print, since a log function can be imported under any name. */
export function mayPrint(text: string): boolean {
  return /[\w$>\])!.]\s*\(/.test(text);
}

/** Whether evaluating a node can run other code, which could log. */
function runsCode(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  if (ts.isCallLikeExpression(node) || ts.isAwaitExpression(node) || ts.isYieldExpression(node)) return true;
  return node.forEachChild((child) => runsCode(code, child)) ?? false;
}

/**
 * pino replaces the method of a level that is off with an empty function, so a masked copy can be skipped there. Other
 * loggers run their formats even then, and always need the copy.
 */
function levelOf({ ts }: Codebase, node: ts.CallExpression, { logs }: PrintingCall): MaskedCall["level"] {
  const method = node.expression;
  if (logs !== "pino" || !ts.isPropertyAccessExpression(method) || ts.isOptionalChain(node)) return undefined;
  return { receiver: spanOf(method.expression), method: method.name.text };
}

function maskedArguments(code: Codebase, values: PlainValues, { printed }: PrintingCall): MaskedArgument[] {
  const { ts } = code;
  const isMarked = (node: ts.Expression): boolean => values.of([typeAt(code, node)]) !== undefined;
  return printed.flatMap((argument, index) =>
    [...new Set([argument, ...innerOperands(code, argument, isMarked)])].flatMap((written): MaskedArgument[] => {
      const spread = ts.isSpreadElement(written);
      const node = spread ? written.expression : written;
      const value = mustBeHiddenWhole(code, written, values)
        ? { secret: BARE_SECRET }
        : values.of(typesOf(code, written));
      if (!value) return [];
      const inner = written !== argument;
      const early = !inner && !printed.slice(0, index).some((each) => runsCode(code, each));
      return [{ ...spanOf(node), value, spread, inner, early }];
    }),
  );
}

function hasOnlyLiterals({ ts }: Codebase, node: ts.CallExpression): boolean {
  return node.arguments.every((each) => ts.isLiteralExpression(each) || ts.isFunctionLike(each));
}

/**
 * `file` must be the program's own syntax tree, because the checker is asked about its nodes. A call is left out if it
 * has a `tostringer-ignore` comment with a reason.
 */
export function readMaskedCalls(code: Codebase, file: ts.SourceFile, values: PlainValues): MaskedCall[] {
  const { ts } = code;
  const calls: MaskedCall[] = [];
  forEachDescendant(file, (node) => {
    if (!ts.isCallExpression(node) || hasOnlyLiterals(code, node)) return;
    const printing = printingCall(code, node);
    const masked = printing ? maskedArguments(code, values, printing) : [];
    if (!printing || masked.length === 0) return;
    const { call, use } = printing;
    const level = levelOf(code, node, printing);
    calls.push({ ...spanOf(node), name: calleeText(code, call), line: lineOf(node), use, arguments: masked, level });
  });
  for (const { covers } of optOuts(ts, file)) {
    const at = calls.findIndex(covers);
    if (at >= 0) calls.splice(at, 1);
  }
  return calls;
}
