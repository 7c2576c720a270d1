/** For each kind of syntax, the steps back to where its value came from. */
import type * as ts from "typescript";
import { callAt, calleeOf, type Call } from "../../../read/calls/callees.js";
import {
  declarationOf,
  initializerOrSelf,
  isLibrary,
  symbolOf,
  typeOf,
  type Codebase,
} from "../../../read/calls/codebase.js";
import { hasModifier, unwrap } from "../../../read/source.js";
import {
  elementSteps,
  entering,
  EXTERNAL,
  madeFrom,
  resultSteps,
  step,
  type Frame,
  type Step,
  type ValueOrigin,
} from "../../model/steps.js";
import { copiedFrom, intoItem, ITEM, omitting, reading, showsText, type View } from "../../model/view.js";
import { narrowedView } from "./conditions.js";
import { decoratedResultSteps } from "./decorators.js";
import { argumentFor, caughtSteps, inputOrigin, ownerOf } from "./inputs.js";
import { isKeyTested, isTested, keyOf, keysOf, possibleKeys } from "./keys.js";
import { instanceSteps, literalSteps } from "./objects.js";
import { parsedSteps } from "./schemas.js";
import { hasPlaceholder, joinedSteps } from "./text.js";
import { libraryOrigin } from "./transfer-functions.js";
import { variableSteps } from "./variables.js";
import { fieldWriteSteps } from "./writes.js";

function operatorSteps(code: Codebase, node: ts.BinaryExpression, view: View): Step[] {
  const { left, operatorToken, right } = node;
  const operator = operatorToken.getText();
  if (operator === "+" || operator === "+=") {
    const whole = code.ts.findAncestor(node, ({ parent }) => !code.ts.isBinaryExpression(parent))!;
    return showsText(view) ? joinedSteps(code, whole, [left, right]) : [];
  }
  if (["||", "??", "||=", "??="].includes(operator)) return [...step(left, view), ...step(right, view)];
  return ["&&", "=", ","].includes(operator) ? step(right, view) : [];
}

function templateSteps(code: Codebase, node: ts.TemplateExpression, view: View): Step[] {
  const parts = node.templateSpans.map((span) => span.expression);
  return showsText(view) ? joinedSteps(code, node, parts) : [];
}

/** Whether a function's caller chooses between a value and a placeholder, as in `isSecret ? "***" : value`. */
function masksOnRequest(code: Codebase, { condition, whenTrue, whenFalse }: ts.ConditionalExpression): boolean {
  const { ts } = code;
  const flag = variableOf(code, condition);
  const isFlag = !!flag && ts.isParameter(flag) && (typeOf(code, flag).flags & ts.TypeFlags.BooleanLike) !== 0;
  return isFlag && [whenTrue, whenFalse].some((each) => ts.isStringLiteral(each) && hasPlaceholder(code, each));
}

/** The second branch is never taken if the condition is a property that always holds an object. */
function branchSteps(code: Codebase, node: ts.ConditionalExpression, view: View): Step[] {
  const { ts, checker, program } = code;
  if (masksOnRequest(code, node)) return [];
  const { strict = parseInt(ts.version) >= 6, strictNullChecks = strict } = program.getCompilerOptions();
  const tested =
    strictNullChecks && ts.isPropertyAccessExpression(node.condition) && checker.getSymbolAtLocation(node.condition);
  const isSettled =
    tested && tested.flags & ts.SymbolFlags.Property && checker.getTypeOfSymbol(tested).flags & ts.TypeFlags.Object;
  return [...step(node.whenTrue, view), ...(isSettled ? [] : step(node.whenFalse, view))];
}

function calling(code: Codebase, call: Call, callee: ts.Node): Call {
  return { ...call, ...calleeOf(code, typeOf(code, callee).getCallSignatures(), symbolOf(code, callee)) };
}

/** Steps to the results of a closure, inside the call that made it, which gave the captured parameters their values. */
function closureSteps(code: Codebase, call: Call, view: View, frame: Frame | undefined): Step[] {
  const [maker] = [call.callee, call.receiver].flatMap(
    (each) => (each && callAt(code, initializerOrSelf(code, each))) ?? [],
  );
  if (!maker?.target || code.ts.isConstructorDeclaration(maker.target)) return [];
  const returned = call.target || call.receiver ? [] : resultSteps(code, maker.target, view);
  return [call, ...returned.map(({ node }) => calling(code, call, node))].flatMap((each) => {
    const isMadeThere = each.target && code.ts.findAncestor(each.target.parent, (node) => node === maker.target);
    return isMadeThere
      ? entering(code, each, { call: maker, outer: frame }, resultSteps(code, each.target!, view))
      : [];
  });
}

function callOrigin(code: Codebase, written: Call, view: View, frame: Frame | undefined): ValueOrigin {
  const callback = argumentFor(code, written.callee, frame);
  const call = callback ? calling(code, written, callback) : written;
  const captured = call.library ? [] : closureSteps(code, call, view, frame);
  if (captured.length > 0) return madeFrom(captured);
  const { target } = call;
  if (!target) {
    const known = [...decoratedResultSteps(code, call, view), ...parsedSteps(code, call, view, frame)];
    return known.length > 0 ? madeFrom(known) : libraryOrigin(code, call, view, frame);
  }
  const inside = code.ts.isConstructorDeclaration(target)
    ? instanceSteps(code, call, target, view)
    : resultSteps(code, target, view);
  return madeFrom(entering(code, call, frame, inside));
}

/** The variable that an expression names, be it local, imported or in a namespace. */
export function variableOf(code: Codebase, node: ts.Node): ts.NamedDeclaration | undefined {
  const { ts } = code;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
  const declaration = declarationOf(code, node);
  if (!declaration || isLibrary(declaration)) return undefined;
  const isParameter = ts.isParameter(declaration) && ts.isIdentifier(node);
  const isVariable = ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration);
  return isParameter || isVariable || ts.isExportAssignment(declaration) ? declaration : undefined;
}

function memberSteps(
  code: Codebase,
  access: ts.PropertyAccessExpression,
  view: View,
  frame: Frame | undefined,
): Step[] {
  const { ts } = code;
  const { expression: receiver, name } = access;
  const member = declarationOf(code, access);
  const ofObject = step(receiver, reading(name.text, view), `.${name.text}`);
  if (!member || isLibrary(member)) return ofObject;
  if (ts.isGetAccessor(member) && member.body) {
    const call: Call = { node: access, callee: access, receiver, args: [], target: member, name: name.text };
    return [...ofObject, ...entering(code, call, frame, resultSteps(code, member, view))];
  }
  const isField = ts.isPropertyDeclaration(member) || ts.isParameter(member);
  if (!isField) return ofObject;
  // A field may have been written by any method and on any instance, so every write to it is followed.
  const written = [...step(member, view), ...fieldWriteSteps(code, member, view)];
  return [...ofObject, ...written.map((each) => ({ ...each, label: name.text }))];
}

function indexSteps(code: Codebase, access: ts.ElementAccessExpression, view: View, frame: Frame | undefined): Step[] {
  const { expression, argumentExpression: written } = access;
  const given = argumentFor(code, written, frame);
  const key = given && !isTested(code, declarationOf(code, written)!) ? given : written;
  const known = keysOf(code, key);
  const keys = known[0] === ITEM ? possibleKeys(code, expression, key) : known;
  return keys.flatMap((name) => step(expression, reading(name, view)));
}

function bindingSteps(code: Codebase, element: ts.BindingElement, view: View): Step[] {
  const { ts } = code;
  const { parent: pattern, dotDotDotToken, initializer } = element;
  const source = pattern.parent;
  if (ts.isArrayBindingPattern(pattern)) {
    const index = pattern.elements.indexOf(element);
    const [first] = pattern.elements;
    // In `[key, value]`, a test of the key is assumed to keep the secret values out. The scheme of a header is no key.
    const isEntry = !/\.split\(["'`] ["'`]/.test(source.initializer?.getText() ?? "");
    if (index === 1 && isEntry && first && ts.isBindingElement(first) && isKeyTested(code, first)) return [];
    const item = dotDotDotToken ? intoItem(view) : view;
    return [...step(source, item && reading(dotDotDotToken ? ITEM : String(index), item)), ...step(initializer, view)];
  }
  const keyIn = ({ propertyName, name }: ts.BindingElement): string => keyOf(code, propertyName ?? name);
  if (!dotDotDotToken) return [...step(source, reading(keyIn(element), view)), ...step(initializer, view)];
  const taken = pattern.elements.slice(0, -1).map(keyIn);
  return taken.includes(ITEM) ? [] : step(source, copiedFrom(omitting(taken, view)), "a rest pattern");
}

function declaredOrigin(
  code: Codebase,
  node: ts.VariableDeclaration,
  view: View,
  frame: Frame | undefined,
): ValueOrigin {
  const { ts } = code;
  if (ts.isCatchClause(node.parent)) return madeFrom(caughtSteps(code, node.parent.parent.tryBlock, view, frame));
  if (hasModifier(ts, node, ts.ModifierFlags.Ambient)) return EXTERNAL;
  const loop = node.parent.parent;
  return madeFrom(
    ts.isForOfStatement(loop) ? step(loop.expression, reading(ITEM, view)) : step(node.initializer, view),
  );
}

export function originOf(code: Codebase, { node, view, frame }: Step): ValueOrigin {
  const { ts } = code;
  if (ownerOf(code, node)) return inputOrigin(code, node, view, frame);
  if (ts.isVariableDeclaration(node)) return declaredOrigin(code, node, view, frame);
  const call = callAt(code, node);
  if (call) return callOrigin(code, call, view, frame);
  const isExternal = ts.isIdentifier(node) && node.text !== "undefined" && !variableOf(code, node);
  return isExternal ? EXTERNAL : madeFrom(operandSteps(code, node, view, frame));
}

function operandSteps(code: Codebase, node: ts.Node, view: View, frame: Frame | undefined): Step[] {
  const { ts } = code;
  if (ts.isBindingElement(node)) return bindingSteps(code, node, view);
  if (ts.isExportAssignment(node)) return step(node.expression, view);
  if (ts.isPropertyDeclaration(node)) return step(node.initializer, view);
  const variable = variableOf(code, node);
  if (variable) {
    const label = (ts.isPropertyAccessExpression(node) ? node.name : node).getText();
    const fallback = ts.isParameter(variable) ? step(variable.initializer, view) : [];
    const left = narrowedView(code, node, view);
    const held = left ? variableSteps(code, variable, node, left) : [];
    return [...held, ...fallback].map((each) => ({ ...each, label }));
  }
  if (ts.isPropertyAccessExpression(node)) return memberSteps(code, node, view, frame);
  if (ts.isElementAccessExpression(node)) return indexSteps(code, node, view, frame);
  if (ts.isObjectLiteralExpression(node)) return literalSteps(code, node, view);
  if (ts.isArrayLiteralExpression(node)) return elementSteps(code, node.elements, view);
  if (ts.isSpreadElement(node)) return step(node.expression, reading(ITEM, view));
  if (ts.isTemplateExpression(node)) return templateSteps(code, node, view);
  if (ts.isBinaryExpression(node)) return operatorSteps(code, node, view);
  if (ts.isConditionalExpression(node)) return branchSteps(code, node, view);
  // The search does not distinguish a promise from the value that it resolves to.
  if (ts.isAwaitExpression(node)) return step(node.expression, view);
  const inner = unwrap(ts, node as ts.Expression);
  return inner === node ? [] : step(inner, view);
}
