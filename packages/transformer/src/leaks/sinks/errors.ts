/** An error's message is a sink, since whatever catches the error is likely to log it. */
import type * as ts from "typescript";
import { expressionLabel, RUNTIME, type Call } from "../../read/calls/callees.js";
import { declarationOf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { DESTINATIONS } from "../../read/names/loggers.js";
import { asText } from "../flow/steps/text.js";
import { isMentioned } from "../model/names.js";
import { step, type Step } from "../model/steps.js";
import { isUntyped } from "../model/untyped-calls.js";
import { ERROR_ONLY, omitting, printed, reading } from "../model/view.js";
import { throughMask } from "../sources/masking-printers.js";
import { isError } from "../sources/printed-types.js";
import type { Sink } from "./sink.js";

export const MESSAGE = "an error's message";
const ERROR_NAME = /(?:Error|Exception)$/;

/** If marks hold by name, an error is assumed to be logged through one of the project's masked destinations. */
function errorSink(code: Codebase, sink: Sink): Sink {
  const isByName = code.projectOf(sink.node.getSourceFile()).marks !== undefined;
  if (!isByName || !DESTINATIONS.some((name) => isMentioned(code, `${RUNTIME}/${name}`))) return sink;
  return { ...sink, steps: throughMask(code, sink.node, sink.steps), isMasked: true };
}

/** Whether a value is `new` of an error class. The class's own type says so without a check of the arguments. */
function constructsError(code: Codebase, value: ts.Expression): boolean {
  const signatures = code.ts.isNewExpression(value) ? typeOf(code, value.expression).getConstructSignatures() : [];
  return signatures.length > 0 && signatures.every((signature) => isError(signature.getReturnType()));
}

/** Steps to a thrown value. An error is reported where it is made, and not where it is thrown again. */
export function thrownSteps(code: Codebase, value: ts.Expression | undefined): Step[] {
  const declaration = value && declarationOf(code, value);
  if (!value || (declaration && code.ts.isCatchClause(declaration.parent))) return [];
  if (constructsError(code, value)) return [];
  const type = typeOf(code, value);
  const parts = type.isUnionOrIntersection() ? type.types : [type];
  if (isError(type) || parts.some(({ symbol }) => ERROR_NAME.test(symbol?.name ?? ""))) return [];
  // What has no type is most likely an error.
  return step(value, printed(isUntyped(code, code.checker.getTypeAtLocation(value)) ? "text" : "inspect"));
}

/** Whether a class whose type is missing is called like an error, or is the base of a class that is. */
function isNamedLikeError(code: Codebase, { node, callee }: Call): boolean {
  const { ts } = code;
  if (callee.kind !== ts.SyntaxKind.SuperKeyword)
    return ts.isNewExpression(node) && ERROR_NAME.test(expressionLabel(code, callee));
  const { name, heritageClauses } = ts.findAncestor(node, ts.isClassLike) ?? {};
  return [name, heritageClauses?.[0]?.types[0]?.expression].some((each) => each && ERROR_NAME.test(each.getText()));
}

/**
 * The sink that a call is if it constructs an error. A constructor of the project's own is not one: it is summarised
 * like any other function, down to its `super()`.
 */
export function errorMadeBy(code: Codebase, call: Call): Sink | undefined {
  const { node, callee, target, args } = call;
  const [signature] = target ? [] : typeOf(code, callee).getConstructSignatures();
  const isCertain = signature !== undefined && isError(signature.getReturnType());
  if (!isCertain && (target || call.library || !isNamedLikeError(code, call))) return undefined;
  // A cause that was caught is reported where it is logged, and not each time that it is wrapped.
  const steps = [
    ...asText(...args),
    ...step(args[0], reading("message", printed("text"))),
    ...step(args[1], reading("cause", omitting([ERROR_ONLY], printed("inspect")))),
  ];
  return errorSink(code, { node, name: MESSAGE, steps, isGuessed: !isCertain });
}

/** A `throw`, or an assignment to an error's message. */
export function errorStatementAt(code: Codebase, node: ts.Node): Sink | undefined {
  const { ts } = code;
  if (ts.isThrowStatement(node))
    return errorSink(code, { node, name: "throw", steps: thrownSteps(code, node.expression) });
  if (!ts.isBinaryExpression(node) || !ts.isPropertyAccessExpression(node.left)) return undefined;
  const setsMessage = node.left.name.text === "message" && ["=", "+="].includes(node.operatorToken.getText());
  const isSink = setsMessage && isError(typeOf(code, node.left.expression));
  return isSink ? errorSink(code, { node, name: MESSAGE, steps: asText(node.right) }) : undefined;
}
