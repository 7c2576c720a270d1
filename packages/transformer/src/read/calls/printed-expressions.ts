/** Finds the expressions that a call prints, which are those that the transformer masks if their types are marked. */
import type * as ts from "typescript";
import type { MaskedCall } from "../../model/plain-types.js";
import { unwrap } from "../source.js";
import { BUILT_IN, callAt, callTable, RUNTIME, type Call } from "./callees.js";
import { remembered, type Codebase } from "./codebase.js";
import { logFunctionOf, type LogFunction } from "./log-functions.js";

export interface PrintingCall {
  call: Call;
  use: MaskedCall["use"];
  logs: LogFunction | undefined;
  /** The arguments that it prints. */
  printed: readonly ts.Expression[];
}

const printsItsFirst = callTable<true>({ [RUNTIME]: [["", "redact stringify", true]] });

/** The functions that turn a value into text for a log call, as in `console.log(JSON.stringify(user))`. */
const argumentsMadeText = callTable<number>({
  [BUILT_IN]: [
    ["", "JSON.stringify String inspect", 1],
    ["", "format formatWithOptions", Infinity],
  ],
});

/** Only bindings are printed: what follows them is the child's options. */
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

/** The operands of which an expression gives one, unchanged. */
function choicesOf({ ts }: Codebase, node: ts.Expression): ts.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (!ts.isBinaryExpression(node)) return [];
  const operator = ts.tokenToString(node.operatorToken.kind);
  if (operator === "??" || operator === "||") return [node.left, node.right];
  return operator === "&&" || operator === "," ? [node.right] : [];
}

/** `a, b` may stand bare in a template, and would be two arguments in a call. */
function lastOperand({ ts }: Codebase, node: ts.Expression): ts.Expression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken ? node.right : node;
}

/** The operands that an expression turns into text, where their types are lost. */
function madeText(code: Codebase, node: ts.Expression): readonly ts.Expression[] {
  const { ts } = code;
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => lastOperand(code, expression));
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return [node.left, node.right];
  const call = ts.isCallExpression(node) ? callAt(code, node) : undefined;
  return call ? call.args.slice(0, argumentsMadeText(call) ?? 0) : [];
}

/** The values that a literal is made of. */
function itemsOf({ ts }: Codebase, node: ts.Expression): readonly ts.Expression[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements.filter((each) => !ts.isOmittedExpression(each));
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap((each) => {
    if (ts.isPropertyAssignment(each)) return each.initializer;
    return ts.isSpreadAssignment(each) ? each.expression : ts.isShorthandPropertyAssignment(each) ? each.name : [];
  });
}

/**
 * The expressions inside a printed one whose types its own type does not keep, so that each has to be masked by itself:
 * those that become text, and the items of a literal behind a cast, beside a plain string or beside a spread of `any`.
 */
export function innerOperands(
  code: Codebase,
  written: ts.Expression,
  isMarked: (node: ts.Expression) => boolean,
): ts.Expression[] {
  const node = unwrap(code.ts, written);
  const [text, items] = [madeText(code, node), itemsOf(code, node)];
  const isPlain = (item: ts.Expression): boolean =>
    unwrap(code.ts, item) === item && choicesOf(code, item).length === 0;
  const lost = items.length > 0 && isMarked(node) ? items.filter((item) => !isPlain(item) && !isMarked(item)) : items;
  const inside = [...text, ...choicesOf(code, node), ...items];
  return [...text, ...lost, ...inside.flatMap((each) => innerOperands(code, each, isMarked))];
}

/** The checker makes a new type for a literal each time that it is asked. */
export const typeAt = remembered(({ checker }, node: ts.Node) => checker.getTypeAtLocation(node));

/** The types that an expression has, before a cast or a choice between two operands forgets them. */
export function typesOf(code: Codebase, written: ts.Expression): ts.Type[] {
  const node = unwrap(code.ts, written);
  const own = [...new Set([written, node])].map((each) => typeAt(code, each));
  return [...own, ...choicesOf(code, node).flatMap((each) => typesOf(code, each))];
}
