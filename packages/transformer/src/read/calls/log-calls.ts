import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { LogArgument, LogCallModel, LoggerKind } from "../../model/file-model.js";
import { LOG_LEVELS, type LoggingOptions } from "../../model/options.js";
import type { Types } from "../lazy-types.js";
import { lookUpName } from "../scope.js";
import { forEachDescendant, lineOf, spanOf, unwrap, withWrappers, type Source } from "../source.js";

function hasSideEffects(ts: Compiler, node: ts.Node): boolean {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isFunctionLike(node)) return false;
  if (ts.isAwaitExpression(node) || ts.isYieldExpression(node) || ts.isDeleteExpression(node)) return true;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) return true;
  }
  const assigns = node.kind >= FirstAssignment && node.kind <= LastAssignment;
  return assigns || (node.forEachChild((child) => hasSideEffects(ts, child)) ?? false);
}

function readArgument(ts: Compiler, node: ts.Expression): LogArgument {
  const spread = ts.isSpreadElement(node);
  return { ...spanOf(spread ? node.expression : node), spread, hasSideEffects: hasSideEffects(ts, node) };
}

/** Whether the method is declared by the logger's own package. The receiver's name proves nothing. */
function isKnown(ts: Compiler, types: Types, method: ts.PropertyAccessExpression, logger: LoggerKind): boolean {
  const receiver = unwrap(ts, method.expression);
  if (logger === "console" && receiver.getText() === "console" && !lookUpName(ts, "console", receiver)) return true;

  if (types.isOptional) return false;
  const { checker } = types;
  const holder = checker.getSymbolAtLocation(types.inProgram(receiver));
  types.dependOn(holder && holder.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(holder) : holder);
  const declarations = checker.getSymbolAtLocation(types.inProgram(method).name)?.declarations ?? [];
  const isLoggers = ({ parent }: ts.Declaration): boolean =>
    logger === "console"
      ? ts.isInterfaceDeclaration(parent) && parent.name.text === "Console"
      : parent.getSourceFile().fileName.includes(`/node_modules/${logger}/`);
  return declarations.length > 0 && declarations.every(isLoggers);
}

function loggerOf(
  ts: Compiler,
  method: ts.PropertyAccessExpression,
  { loggers }: LoggingOptions,
): LoggerKind | undefined {
  const receiver = unwrap(ts, method.expression);
  if (!ts.isIdentifier(receiver) && !ts.isPropertyAccessExpression(receiver)) return undefined;
  const logger = loggers.get(receiver.getText().replace(/[\s?!]/g, ""));
  return logger && LOG_LEVELS[logger].includes(method.name.text) ? logger : undefined;
}

/**
 * Whether more of the expression follows the call, in a way that would behave differently if the call were rewritten.
 */
function isChainedOn(ts: Compiler, call: ts.CallExpression, logger: LoggerKind): boolean {
  // The rest of an optional chain is skipped along with the call.
  if (ts.isOptionalChain(call) && ts.isOptionalChain(call.parent)) return true;
  // Only winston's methods return something, so any other receiver is not the logger that it is named like.
  return logger !== "winston" && ts.isPropertyAccessExpression(withWrappers(ts, call).parent);
}

export function readLogCalls({ ts, file }: Source, types: Types, options: LoggingOptions): LogCallModel[] {
  const calls: LogCallModel[] = [];
  forEachDescendant(file, (node) => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression) || node.questionDotToken) return;
    const method = node.expression;
    const logger = loggerOf(ts, method, options);
    if (!logger || isChainedOn(ts, node, logger)) return;
    const level = method.name.text;
    const matters = options.strip.includes(level) || (options.location && logger === "console");
    calls.push({
      ...{ ...spanOf(node), logger, level, line: lineOf(node) },
      receiver: spanOf(method.expression),
      known: matters && isKnown(ts, types, method, logger),
      arguments: node.arguments.map((each) => readArgument(ts, each)),
      optional: ts.isOptionalChain(node),
      statement: ts.isExpressionStatement(node.parent),
    });
  });
  return calls;
}
