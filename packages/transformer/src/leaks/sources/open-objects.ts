/** The values that hold secrets under keys that their types do not list: the environment, a request, an untyped body. */
import type * as ts from "typescript";
import { callAt, expressionLabel } from "../../read/calls/callees.js";
import { declarationOf, initializerOrSelf, memoized, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { forEachDescendant, nameText, unwrap } from "../../read/source.js";
import { lastName } from "../model/names.js";
import type { Secret } from "../model/secret.js";
import { isUntyped } from "../model/untyped-calls.js";
import { into, intoItem, printed, showsText, type View } from "../model/view.js";
import { canHoldSecret, kindOfName } from "./secret-names.js";
import { isCredentialToken } from "./tokens.js";

const ENVIRONMENTS = ["process.env", "globalThis.process.env", "Bun.env", "Deno.env.toObject()"];
const SECRET_HEADERS = ["authorization", "cookie"];
/** A request of Node, Express, Fastify, Koa or `fetch` has `headers`, `method` and one of these. */
const REQUEST_MEMBERS = ["socket", "raw", "bodyUsed"];
const VALIDATORS = /^(?:parse|parseAsync|validate|validateAsync|decode)$/;

export function isEnvironment(code: Codebase, node: ts.Node): boolean {
  if (!code.ts.isExpression(node)) return false;
  const isImported = code.ts.isIdentifier(node) && typeOf(code, node).symbol?.name === "ProcessEnv";
  const declaration = isImported ? code.checker.getSymbolAtLocation(node)?.declarations?.[0] : undefined;
  return (
    ENVIRONMENTS.includes(expressionLabel(code, node)) || (!!declaration && !code.ts.isVariableDeclaration(declaration))
  );
}

/** Whether a view shows the value under a key as one of many, be they properties or the entries of a `Headers`. */
function showsEntry(view: View | undefined, key: string): boolean {
  if (!view || view.read?.key === key || view.without.includes(key)) return false;
  const entry = view.read && intoItem(view);
  const value = into(view, key) ?? (entry?.read && into(entry, "1"));
  return !!value && showsText(value);
}

function isRequest(code: Codebase, node: ts.Expression, type: ts.Type): boolean {
  const has = (name: string): boolean => type.getProperty(name) !== undefined;
  if (has("headers") && has("method") && REQUEST_MEMBERS.some(has) && !isConstructedLocally(code, node)) return true;
  const isNamedSo = /^(?:req|request)$/.test(lastName(code, node)) && !isConstructedLocally(code, node);
  return isNamedSo && (has("headers") || (isUntyped(code, type) && lastName(code, node) === "req"));
}

/**
 * Whether the code constructs a request itself. That is an outgoing one, and the search can follow what is put into it.
 */
function isConstructedLocally(code: Codebase, node: ts.Expression): boolean {
  const made = initializerOrSelf(code, node);
  return code.ts.isObjectLiteralExpression(made) || code.ts.isNewExpression(made);
}

function requestSecrets(code: Codebase, node: ts.Expression, type: ts.Type, view: View): Secret[] {
  const { read } = view;
  const part = read?.key === "cookies" || read?.key === "rawHeaders" ? read.rest : undefined;
  const headers = into(view, "headers");
  // `Request` and `Headers` keep their contents where JSON does not reach.
  const isEmptyJson = !!type.getProperty("bodyUsed") && !headers?.read && view.printer.kind === "json";
  const shown = part
    ? !part.read && showsEntry(part, "cookie")
    : SECRET_HEADERS.some((key) => showsEntry(headers, key));
  if (!shown || isEmptyJson || !isRequest(code, node, type)) return [];
  return [{ kind: read?.key === "headers" || part ? "headers" : "request", name: "authorization", withObject: true }];
}

/** The spellings of a value: itself, what it was initialised with, and what a validator made it from. */
function spellingsOf(code: Codebase, written: ts.Expression, found = new Set<string>()): Set<string> {
  const node = unwrap(code.ts, written);
  if (found.has(node.getText())) return found;
  found.add(node.getText());
  if (code.ts.isAwaitExpression(node)) return spellingsOf(code, node.expression, found);
  const call = callAt(code, node);
  const validated = call && VALIDATORS.test(lastName(code, call.callee)) ? call.args.at(-1) : undefined;
  return spellingsOf(code, validated ?? initializerOrSelf(code, node), found);
}

/** The secret names that a function reads, by the spelling of the object that it reads each from. */
const secretReadsIn = memoized((code, scope: ts.Node) => {
  const { ts } = code;
  const project = code.projectOf(scope.getSourceFile());
  const reads = new Map<string, Set<string>>();
  const note = (object: ts.Expression | undefined, name: ts.Node, value: ts.Node): void => {
    const key = nameText(ts, name) ?? "";
    const kind = kindOfName(code, key, project);
    if (!object || kind === "harmless" || (kind === "token" && !isCredentialToken(code, key, value))) return;
    if (!canHoldSecret(code, typeOf(code, value), kind, printed("inspect"))) return;
    for (const spelling of spellingsOf(code, object)) reads.set(spelling, (reads.get(spelling) ?? new Set()).add(key));
  };
  forEachDescendant(scope, (node) => {
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    if (ts.isPropertyAccessExpression(node) && !isCalled) note(node.expression, node.name, node);
    else if (ts.isElementAccessExpression(node) && ts.isStringLiteral(node.argumentExpression))
      note(node.expression, node.argumentExpression, node);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken)
      note(node.parent.parent.initializer, node.propertyName ?? node.name, node.name);
  });
  return reads;
});

/**
 * An untyped object is assumed to hold each secret name that the enclosing function reads from it, as a request's body
 * holds `password`.
 */
function bodySecrets(code: Codebase, node: ts.Expression, type: ts.Type, view: View): Secret[] {
  const { ts } = code;
  const isOpen = isUntyped(code, type) || type.getStringIndexType() !== undefined || type.getProperties().length === 0;
  if (!isOpen || !(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) return [];
  if (type.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) return [];
  const reads = secretReadsIn(code, declaringFunction(code, node));
  return [...(reads.get(node.getText()) ?? [])]
    .filter((key) => showsEntry(view, key))
    .map((name) => ({ kind: "name", owner: expressionLabel(code, node), name, withObject: true, keys: [name] }));
}

/** The function that declares the variable at the root of an expression, so that its callbacks count too. */
function declaringFunction(code: Codebase, node: ts.Expression): ts.Node {
  const { ts } = code;
  if (ts.isPropertyAccessExpression(node)) return declaringFunction(code, node.expression);
  const declaration = ts.isIdentifier(node) ? declarationOf(code, node) : undefined;
  return (
    ts.findAncestor(declaration, ts.isFunctionLike) ?? ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile()
  );
}

/** Stands for any of the environment's secret variables. */
const A_SECRET = "SECRET";

function environmentSecrets(code: Codebase, node: ts.Node, view: View): Secret[] {
  if (showsEntry(view, A_SECRET)) return [{ kind: "environment", name: A_SECRET, withObject: true }];
  if (!view.read || !showsText(view.read.rest)) return [];
  const name = view.read.key;
  const kind = kindOfName(code, name, code.projectOf(node.getSourceFile()));
  return kind === "harmless" ? [] : [{ kind: kind === "connection string" ? kind : "name", name, withObject: false }];
}

export function unlistedSecretsIn(code: Codebase, node: ts.Expression, type: ts.Type, view: View): Secret[] {
  if (!view.read && view.printer.kind === "text") return [];
  if (isEnvironment(code, node)) return environmentSecrets(code, node, view);
  return [...requestSecrets(code, node, type, view), ...bodySecrets(code, node, type, view)];
}
