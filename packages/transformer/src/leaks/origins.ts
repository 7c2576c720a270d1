/** For each kind of syntax, the steps back to where its value came from. */
import type * as ts from "typescript";
import { unwrap, wrapped } from "../read/source.js";
import { builtInSteps } from "./built-ins.js";
import { BUILT_IN, callAt, callbackOf, type Call } from "./calls.js";
import { declarationOf, isLibrary, type Codebase } from "./codebase.js";
import { isTested, keyOf, keysOf } from "./keys.js";
import { instanceSteps, mergeSteps } from "./objects.js";
import { argumentSteps, elementSteps, entering, resultSteps, step, type Frame, type Step } from "./steps.js";
import { copiedFrom, intoItem, ITEM, omitting, printed, reading, showsText, type View } from "./view.js";
import { fieldWriteSteps, variableSteps } from "./writes.js";

function textSteps(parts: readonly ts.Expression[], view: View): Step[] {
  return showsText(view) ? parts.flatMap((part) => step(part, printed("text"))) : [];
}

function operatorSteps({ ts }: Codebase, { left, operatorToken, right }: ts.BinaryExpression, view: View): Step[] {
  const operator = ts.tokenToString(operatorToken.kind)!;
  if (operator === "+" || operator === "+=") return textSteps([left, right], view);
  if (["||", "??", "||=", "??="].includes(operator)) return [...step(left, view), ...step(right, view)];
  return ["&&", "=", ","].includes(operator) ? step(right, view) : [];
}

function callSteps(code: Codebase, call: Call, view: View, frame: Frame | undefined): Step[] {
  const { target, library, name, args } = call;
  if (library === BUILT_IN && name === "Object.assign") return mergeSteps(code, args, view);
  if (!target) return builtInSteps(code, call, view, frame);
  const inside = code.ts.isConstructorDeclaration(target)
    ? instanceSteps(code, call, target, view)
    : resultSteps(code, target, view);
  return entering(code, call, frame, inside);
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
    const call: Call = {
      node: access,
      callee: access,
      receiver,
      args: [],
      target: member,
      library: undefined,
      name: "",
    };
    return [...ofObject, ...entering(code, call, frame, resultSteps(code, member, view))];
  }
  const isField = ts.isPropertyDeclaration(member) || ts.isParameter(member);
  if (!isField) return ofObject;
  // Any instance may be meant, so this says nothing of the present call's arguments.
  const written = [...step(member, view), ...fieldWriteSteps(code, member, view)];
  return [...ofObject, ...written.map((each) => ({ ...each, label: name.text }))];
}

function bindingSteps(code: Codebase, element: ts.BindingElement, view: View): Step[] {
  const { ts } = code;
  const { parent: pattern, dotDotDotToken, initializer } = element;
  const source = pattern.parent;
  if (ts.isArrayBindingPattern(pattern)) {
    const index = pattern.elements.indexOf(element);
    const [first] = pattern.elements;
    // The value of an entry, where something is decided by its key.
    if (index === 1 && first && ts.isBindingElement(first) && isTested(code, first)) return [];
    const item = dotDotDotToken ? intoItem(view) : view;
    return [...step(source, item && reading(dotDotDotToken ? ITEM : String(index), item)), ...step(initializer, view)];
  }
  const keyIn = ({ propertyName, name }: ts.BindingElement): string => keyOf(code, propertyName ?? name);
  if (!dotDotDotToken) return [...step(source, reading(keyIn(element), view)), ...step(initializer, view)];
  const taken = pattern.elements.slice(0, -1).map(keyIn);
  return taken.includes(ITEM) ? [] : step(source, copiedFrom(omitting(taken, view)), "a rest pattern");
}

/** To the items that a function written in a call is given by it. */
function callbackSteps(code: Codebase, parameter: ts.ParameterDeclaration, view: View): Step[] | undefined {
  const callback = wrapped(code.ts, parameter.parent);
  const call = callAt(code, callback.parent);
  if (!call?.receiver || call.library !== BUILT_IN || call.args[0] !== callback) return undefined;
  const index = parameter.parent.parameters.indexOf(parameter);
  if (/^Array\.reduce/.test(call.name)) return index === 1 ? step(call.receiver, reading(ITEM, view)) : [];
  if (call.name === "Map.forEach") return index === 0 ? step(call.receiver, reading(ITEM, reading("1", view))) : [];
  const made = callbackOf(code, call);
  return made && argumentSteps(code, made, parameter, view);
}

/** The function whose `this` or parameter a node is. */
export function ownerOf({ ts }: Codebase, node: ts.Node): ts.Node | undefined {
  if (ts.isParameter(node)) return node.parent;
  if (node.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  return ts.findAncestor(
    node,
    (each) => ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
  );
}

/** To what a call gives for a parameter, or for `this`. */
export function inputSteps(code: Codebase, call: Call, input: ts.Node, view: View): Step[] {
  return code.ts.isParameter(input) ? argumentSteps(code, call, input, view) : step(call.receiver, view);
}

/** Not set if the input belongs to a function that the search began in, so that only a caller can tell. */
function boundSteps(code: Codebase, input: ts.Node, view: View, frame: Frame | undefined): Step[] | undefined {
  const owner = ownerOf(code, input);
  let open = frame;
  while (open && open.call.target !== owner) open = open.outer;
  if (open) return inputSteps(code, open.call, input, view).map((each) => ({ ...each, frame: open.outer }));
  return code.ts.isParameter(input) ? callbackSteps(code, input, view) : undefined;
}

/** Not set for a parameter or a `this` that nothing in the search has given a value. */
export function earlier(code: Codebase, { node, view, frame }: Step): Step[] | undefined {
  const { ts } = code;
  if (ownerOf(code, node)) return boundSteps(code, node, view, frame);
  if (ts.isBindingElement(node)) return bindingSteps(code, node, view);
  if (ts.isExportAssignment(node)) return step(node.expression, view);
  if (ts.isPropertyDeclaration(node)) return step(node.initializer, view);
  if (ts.isVariableDeclaration(node)) {
    const loop = node.parent.parent;
    return ts.isForOfStatement(loop) ? step(loop.expression, reading(ITEM, view)) : step(node.initializer, view);
  }

  const variable = variableOf(code, node);
  if (variable) {
    const label = (ts.isPropertyAccessExpression(node) ? node.name : node).getText();
    return variableSteps(code, variable, node, view).map((each) => ({ ...each, label }));
  }
  const call = callAt(code, node);
  if (call) return callSteps(code, call, view, frame);
  if (ts.isPropertyAccessExpression(node)) return memberSteps(code, node, view, frame);
  if (ts.isElementAccessExpression(node))
    return keysOf(code, node.argumentExpression).flatMap((key) => step(node.expression, reading(key, view)));
  if (ts.isObjectLiteralExpression(node)) return mergeSteps(code, node.properties, view);
  if (ts.isArrayLiteralExpression(node)) return elementSteps(code, node.elements, view);
  if (ts.isSpreadElement(node)) return step(node.expression, reading(ITEM, view));
  if (ts.isTemplateExpression(node))
    return textSteps(
      node.templateSpans.map((span) => span.expression),
      view,
    );
  if (ts.isBinaryExpression(node)) return operatorSteps(code, node, view);
  if (ts.isConditionalExpression(node)) return [...step(node.whenTrue, view), ...step(node.whenFalse, view)];
  // A promise is taken for its value.
  if (ts.isAwaitExpression(node)) return step(node.expression, view);
  const inner = unwrap(ts, node as ts.Expression);
  return inner === node ? [] : step(inner, view);
}
