/**
 * A member may be hidden because its value is derived from a secret. This tells whether it holds that secret, or only a
 * fact about it.
 */
import type * as ts from "typescript";
import { usesOf, type Codebase } from "../../read/calls/codebase.js";
import { unwrap } from "../../read/source.js";
import { hidesByName } from "../../validate/rules/defaults.js";
import { resultSteps } from "../model/steps.js";
import { printed } from "../model/view.js";

/** Whether an expression has the whole of something with a secret name, as `process.env.API_KEY ?? ""` does. */
function carriesSecret(code: Codebase, written: ts.Node): boolean {
  const { ts } = code;
  const node = unwrap(ts, written as ts.Expression);
  const carries = (part: ts.Node): boolean => carriesSecret(code, part);
  if (ts.isTemplateExpression(node)) return node.templateSpans.some((span) => carries(span.expression));
  if (ts.isBinaryExpression(node))
    return ["??", "||", "+"].includes(node.operatorToken.getText()) && [node.left, node.right].some(carries);
  if (ts.isPropertyAccessExpression(node)) return carries(node.name);
  if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression))
    return isSecretName(code, node, node.argumentExpression.text);
  return ts.isIdentifier(node) && isSecretName(code, node, node.text);
}

function isSecretName(code: Codebase, at: ts.Node, name: string): boolean {
  return hidesByName(name, undefined, code.projectOf(at.getSourceFile()));
}

function isChoiceOfLabels({ ts }: Codebase, node: ts.Node): boolean {
  return ts.isConditionalExpression(node) && [node.whenTrue, node.whenFalse].every(ts.isStringLiteral);
}

/** What a getter returns, or a field is given in its class. */
function valuesOf(code: Codebase, member: ts.ClassElement): ts.Node[] {
  const { ts } = code;
  if (ts.isGetAccessor(member)) return resultSteps(code, member, printed("none")).map(({ node }) => node);
  const assigned = usesOf(code, member).flatMap(({ parent }) =>
    ts.isBinaryExpression(parent) && parent.operatorToken.getText() === "=" ? parent.right : [],
  );
  return [(member as ts.PropertyDeclaration).initializer ?? [], assigned].flat();
}

/**
 * Whether a derived member holds the secret itself. A getter is judged by its body and not by its name, since
 * `maskedToken` has a secret name too.
 */
export function keepsSecret(code: Codebase, type: ts.Type, name: string): boolean {
  const { ts } = code;
  const member = type.getProperty(name)?.valueDeclaration;
  if (!member || ts.isMethodDeclaration(member)) return false;
  const values = ts.isClassElement(member) ? valuesOf(code, member) : [];
  if (!ts.isAccessor(member) && isSecretName(code, member, name))
    return !values.some((value) => isChoiceOfLabels(code, value));
  return values.some((value) => carriesSecret(code, value));
}
