/** A method decorator puts a function of its own around a method. These are the steps from that function to the method. */
import type * as ts from "typescript";
import type { Call } from "../../../read/calls/callees.js";
import { declarationOf, memoized, mentionsOf, type Codebase } from "../../../read/calls/codebase.js";
import { resultSteps, step, type Step } from "../../model/steps.js";
import { intoItem, type View } from "../../model/view.js";

const methodsDecoratedWith = memoized((code, decorator: ts.NamedDeclaration): ts.MethodDeclaration[] => {
  const { ts } = code;
  return mentionsOf(code, decorator.name!.getText()).flatMap((mention) => {
    const use = ts.isCallExpression(mention.parent) ? mention.parent.parent : mention.parent;
    if (!ts.isDecorator(use) || declarationOf(code, mention) !== decorator) return [];
    return (ts.isClassLike(use.parent) ? [...use.parent.members] : [use.parent]).filter(ts.isMethodDeclaration);
  });
});

/** The methods that a function stands in for, if it is written inside a decorator. */
function methodsBehind(code: Codebase, wrapper: ts.Node | undefined): ts.MethodDeclaration[] {
  const { ts } = code;
  if (!wrapper || !ts.findAncestor(wrapper.parent, ts.isFunctionLike) || ts.isCallExpression(wrapper.parent)) return [];
  const isDeclared = (node: ts.Node): boolean => ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node);
  const decorators: ts.NamedDeclaration[] = [];
  for (let node = wrapper.parent; node; node = node.parent)
    if (isDeclared(node)) decorators.push(node as ts.NamedDeclaration);
  const outermost = decorators.at(-1);
  return outermost?.name ? methodsDecoratedWith(code, outermost) : [];
}

/** Steps from the wrapper's `...args` or `arguments` to the parameters of each method. */
export function decoratedParameterSteps(
  code: Codebase,
  input: ts.Node,
  wrapper: ts.Node | undefined,
  view: View,
): Step[] {
  const isList = code.ts.isParameter(input) ? input.dotDotDotToken !== undefined : code.ts.isIdentifier(input);
  return (isList ? methodsBehind(code, wrapper) : []).flatMap(({ parameters }) =>
    parameters.flatMap((parameter, index) => step(parameter.name, intoItem(view, String(index)))),
  );
}

/** Steps from the wrapper's `original.apply(this, args)` to what each method returns. */
export function decoratedResultSteps(code: Codebase, { node, receiver, args }: Call, view: View): Step[] {
  const { ts } = code;
  if (![receiver, args[0]].some((each) => each?.kind === ts.SyntaxKind.ThisKeyword)) return [];
  const written =
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) && node.expression.name.text;
  const methods =
    written === "apply" || written === "call" ? methodsBehind(code, ts.findAncestor(node, ts.isFunctionLike)) : [];
  return methods.flatMap((method) => resultSteps(code, method, view));
}
