/** The values that are secret by their own name: a variable, a property, or what a getter such as `config.get("API_KEY")` gives. */
import type * as ts from "typescript";
import { callAt, expressionLabel, type Call } from "../../read/calls/callees.js";
import { declarationOf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { nameText } from "../../read/source.js";
import { lastName } from "../model/names.js";
import type { Secret } from "../model/secret.js";
import type { Step } from "../model/steps.js";
import { isUntyped } from "../model/untyped-calls.js";
import { showsText } from "../model/view.js";
import { canHoldSecret, describesSecrets, isWeakName, kindOfName } from "./secret-names.js";

/** The functions that are given a name and return its value. */
const LOOKUP = /^(?:get(?:OrThrow|Header|Item|Input|Secret|String|Config|Setting)?|header|cookie|param|query)$|env/i;
/** The verbs of a function that is named for what it returns, as `getAccessToken` is. */
const PRODUCING_VERB = /^(?:get|read|load|fetch|create|generate|issue|sign|decrypt|extract)(?=[A-Z])/;
const SETTINGS_OBJECT = /env|conf|settings|secrets|vars/i;

function literalsOf(code: Codebase, node: ts.Expression): string[] {
  const type = typeOf(code, node);
  return type.isStringLiteral() ? [type.value] : [];
}

function namesOfResult(code: Codebase, { node, callee, args: [key] }: Call): string[] {
  if (!code.ts.isCallExpression(node)) return [];
  const name = lastName(code, callee);
  if (key && LOOKUP.test(name)) return literalsOf(code, key).filter((text) => !text.includes(" "));
  return PRODUCING_VERB.test(name) ? [name.replace(PRODUCING_VERB, "")] : [];
}

/** `Errors.INVALID_TOKEN` is a constant, even if its package is missing. `env.API_TOKEN` is not. */
function isUntypedConstant(code: Codebase, access: ts.PropertyAccessExpression): boolean {
  const isSetting = SETTINGS_OBJECT.test(expressionLabel(code, access.expression));
  return (
    /^[A-Z]/.test(access.name.text) &&
    /^[A-Z]/.test(lastName(code, access.expression)) &&
    !isSetting &&
    isUntyped(code, typeOf(code, access))
  );
}

export function ownNames(code: Codebase, node: ts.Node): string[] {
  const { ts } = code;
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node))
    return isUntypedConstant(code, node) || describesSecrets(lastName(code, node.expression)) ? [] : [node.name.text];
  if (ts.isElementAccessExpression(node)) return literalsOf(code, node.argumentExpression);
  if (ts.isBindingElement(node)) return [nameText(ts, node.propertyName) ?? []].flat();
  const call = callAt(code, node);
  return call ? namesOfResult(code, call) : [];
}

/** The key that a value is logged under names it too, as in `{ apiKey: key }`. */
function keyNames({ ts }: Codebase, node: ts.Node): string[] {
  const isNamed = ts.isPropertyAssignment(node.parent) && node.parent.initializer === node && ts.isIdentifier(node);
  return isNamed ? [nameText(ts, node.parent.name) ?? []].flat() : [];
}

/** A parameter of a function that the search has entered is not judged by a weak name, since its argument will be. */
function isEnteredParameter(code: Codebase, { node, frame }: Step): boolean {
  const declaration = frame && declarationOf(code, node);
  return !!declaration && code.ts.isParameter(declaration);
}

/** The secrets that a value is by each of its names. The runtime shows a bare `key`, which here is the weakest of names. */
export function namedSecretsAt(code: Codebase, step: Step, type: ts.Type): Secret[] {
  const { node, view } = step;
  if (!showsText(view)) return [];
  const project = code.projectOf(node.getSourceFile());
  return [...ownNames(code, node), ...keyNames(code, node)].flatMap((name): Secret | [] => {
    const kind = name === "key" ? "secret" : kindOfName(code, name, project);
    if (!canHoldSecret(code, type, kind, view)) return [];
    const isWeak = name === "key" || isWeakName(code, name, project);
    if (isWeak && isEnteredParameter(code, step)) return [];
    return { kind: kind === "connection string" ? kind : "name", name, withObject: false, keys: [], isWeak };
  });
}
