/** The values that hold secrets under keys that their types do not list: the environment, a request, an untyped body. */
import type * as ts from "typescript";
import { cached } from "../../model/collections.js";
import { callAt, expressionLabel } from "../../read/calls/callees.js";
import {
  declarationOf,
  initializerOrSelf,
  memoized,
  typeOf,
  usesOf,
  type Codebase,
} from "../../read/calls/codebase.js";
import { forEachDescendant, nameText, unwrap, withWrappers } from "../../read/source.js";
import { callersOf } from "../model/callers.js";
import { lastName } from "../model/names.js";
import type { Secret } from "../model/secret.js";
import { resultSteps, type Frame, type Step } from "../model/steps.js";
import { isUntyped } from "../model/untyped-calls.js";
import { into, intoItem, printed, showsText, type View } from "../model/view.js";
import { alternativesOf } from "./printed-types.js";
import { canHoldSecret, isWeakName, kindOfName, wordsOf } from "./secret-names.js";

const ENVIRONMENTS = ["process.env", "globalThis.process.env", "Bun.env", "Deno.env.toObject()"];
const SECRET_HEADERS = ["authorization", "cookie"];
/** A request of Node, Express, Fastify, Koa or `fetch` has `headers`, `method` and one of these. */
const REQUEST_MEMBERS = ["socket", "raw", "bodyUsed"];
const HTTP_MEMBERS = ["headers", "header", "cookies", "query", "originalUrl", "url", "ip", "body"];
const RESPONSE = /^_?(?:res|response|reply|next)$/;
const URL_MEMBERS = ["url", "originalUrl"];
const QUERIES = ["query", "searchParams"];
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
  // Node gives a response the type of a request.
  if (RESPONSE.test(lastName(code, node))) return false;
  if (has("headers") && has("method") && REQUEST_MEMBERS.some(has) && !isConstructedLocally(code, node)) return true;
  const isNamedSo = /^(?:req|request)$/.test(lastName(code, node)) && !isConstructedLocally(code, node);
  return isNamedSo && (has("headers") || (isUntyped(code, type) && lastName(code, node) === "req"));
}

/** Whether an untyped `req` is one of HTTP: it stands beside a response, or has the members of one read from it. */
function isUsedAsRequest(code: Codebase, node: ts.Expression): boolean {
  const { ts } = code;
  const variable = declarationOf(code, node) as ts.NamedDeclaration | undefined;
  if (!variable) return false;
  const beside = ts.isParameter(variable) ? variable.parent.parameters : [];
  const readsPart = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) && HTTP_MEMBERS.includes(parent.name.text);
  return beside.some(({ name }) => RESPONSE.test(name.getText())) || usesOf(code, variable).some(readsPart);
}

/**
 * Whether the code constructs a request itself. That is an outgoing one, and the search can follow what is put into it.
 */
function isConstructedLocally(code: Codebase, node: ts.Expression): boolean {
  const made = initializerOrSelf(code, node);
  const isSent = code.ts.isCallExpression(made) && made.arguments.length > 0;
  return isSent || code.ts.isObjectLiteralExpression(made) || code.ts.isNewExpression(made);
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
  const kind = read?.key === "headers" || part ? "headers" : "request";
  const isWeak = kind === "request" && isUntyped(code, type);
  const evidence = isWeak && isUsedAsRequest(code, node) ? "is handled as an HTTP request" : undefined;
  return [{ kind, name: isWeak ? "req" : "authorization", withObject: true, isWeak, evidence }];
}

/** The name that a node reads from a query, as `req.query.name` and `url.searchParams.get("name")` do. */
export function queryParameterAt(code: Codebase, node: ts.Node): string | undefined {
  const { ts } = code;
  const isQuery = (object: ts.Expression | undefined): boolean => !!object && QUERIES.includes(lastName(code, object));
  if (ts.isPropertyAccessExpression(node)) return isQuery(node.expression) ? node.name.text : undefined;
  if (ts.isElementAccessExpression(node))
    return isQuery(node.expression) ? nameText(ts, node.argumentExpression) : undefined;
  if (ts.isBindingElement(node))
    return isQuery(node.parent.parent.initializer) ? nameText(ts, node.propertyName ?? node.name) : undefined;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { name, expression: object } = node.expression;
  const [key] = node.arguments;
  const isLookup = name.text === "query" || (name.text === "get" && isQuery(object));
  return isLookup && key && ts.isStringLiteral(key) && !key.text.includes(" ") ? key.text : undefined;
}

/** The handshake of a socket has a query too, which is not that of a request. */
const secretParameterIn = memoized((code, file: ts.SourceFile): string | undefined => {
  const project = code.projectOf(file);
  let found: string | undefined;
  forEachDescendant(file, (node) => {
    const name = found === undefined ? queryParameterAt(code, node) : undefined;
    if (name === undefined || kindOfName(code, name, project) !== "secret") return;
    const isFlag = code.ts.isIfStatement(node.parent);
    if (!isFlag && !node.getText().includes("handshake")) found = name;
  });
  return found;
});

/** The URL of a request holds each secret that its file reads from a query. */
function urlSecrets(code: Codebase, node: ts.Expression, type: ts.Type, { read }: View): Secret[] {
  if (!read || !URL_MEMBERS.includes(read.key) || !showsText(read.rest) || !isRequest(code, node, type)) return [];
  const name = secretParameterIn(code, node.getSourceFile());
  return name === undefined ? [] : [{ kind: "request URL", name, withObject: false }];
}

/** A map of headers that the code does not list itself is likely to hold an authorization header. */
function headerMapSecrets(code: Codebase, node: ts.Expression, type: ts.Type, view: View): Secret[] {
  const isMap = type.getStringIndexType() !== undefined && type.getProperties().length === 0;
  if (!isMap || !showsEntry(view, "authorization") || code.ts.isCallExpression(node)) return [];
  const name = lastName(code, node);
  const isHeaders =
    wordsOf(name).at(-1) === "headers" && !/res|safe|mask|redact|saniti/i.test(expressionLabel(code, node));
  return isHeaders ? [{ kind: "headers", name, withObject: true, keys: ["authorization"], isWeak: true }] : [];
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
  const reads = new Map<string, Map<string, ts.Node>>();
  const note = (object: ts.Expression | undefined, name: ts.Node, value: ts.Node): void => {
    const key = nameText(ts, name) ?? "";
    const kind = kindOfName(code, key, project);
    if (!object || kind === "harmless") return;
    if (!canHoldSecret(code, typeOf(code, value), kind, printed("inspect"))) return;
    for (const spelling of spellingsOf(code, object)) cached(reads, spelling, () => new Map()).set(key, value);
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
 * holds `password`. What its callers read counts too, unless the search came through one of them.
 */
function bodySecrets(code: Codebase, node: ts.Expression, type: ts.Type, view: View, frame?: Frame): Secret[] {
  const { ts } = code;
  if (!(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) || !isOpen(code, type)) return [];
  const project = code.projectOf(node.getSourceFile());
  const owner = expressionLabel(code, node);
  const scope = declaringFunction(code, node);
  const reads = new Map([
    ...(secretReadsIn(code, scope).get(node.getText()) ?? []),
    ...(frame ? [] : callersReads(code, node, scope)),
  ]);
  return [...reads]
    .filter(([name]) => showsEntry(view, name))
    .map(([name, member]) => {
      const isWeak = isWeakName(code, name, project);
      return { kind: "name", owner, name, withObject: true, keys: [name], isWeak, member };
    });
}

/** Whether a type leaves the keys of an object open. */
function isOpen(code: Codebase, type: ts.Type): boolean {
  const { StringLike, NumberLike } = code.ts.TypeFlags;
  if (type.flags & (StringLike | NumberLike)) return false;
  return isUntyped(code, type) || type.getStringIndexType() !== undefined || type.getProperties().length === 0;
}

/** The secret names that the callers of a function read from its result, or list in the type that they give it. */
const resultReads = memoized((code, target: ts.Node): [string, ts.Node][] => {
  const { ts, checker } = code;
  const project = code.projectOf(target.getSourceFile());
  return callersOf(code, target).flatMap(({ node }) => {
    const result = ts.findAncestor(
      node,
      (each) => withWrappers(ts, each) === each && !ts.isAwaitExpression(each.parent),
    )!;
    const holder = ts.isVariableDeclaration(result.parent) ? result.parent.name : result;
    const listed = alternativesOf(code, typeOf(code, holder)).flatMap((type) => type.getProperties());
    const isSecret = (each: ts.Symbol): boolean =>
      canHoldSecret(code, checker.getTypeOfSymbol(each), kindOfName(code, each.name, project), printed("inspect"));
    const read = secretReadsIn(code, declaringFunction(code, node)).get(node.getText()) ?? [];
    const typed = listed
      .filter(isSecret)
      .flatMap(({ name, declarations }) => (declarations?.slice(0, 1) ?? []).map((each) => [name, each]));
    return [...read, ...(typed as [string, ts.Node][])];
  });
});

/** What the callers of `scope` read from a value, if `scope` returns it. */
function callersReads(code: Codebase, node: ts.Expression, scope: ts.Node): [string, ts.Node][] {
  const { ts } = code;
  if (!ts.isFunctionLike(scope)) return [];
  const results = resultSteps(code, scope as ts.FunctionLikeDeclaration, printed("none"));
  const isReturned = results.some((result) => unwrap(ts, result.node as ts.Expression).getText() === node.getText());
  return isReturned ? resultReads(code, scope) : [];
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

export function unlistedSecretsIn(code: Codebase, { node, view, frame }: Step, type: ts.Type): Secret[] {
  if (!code.ts.isExpression(node)) return [];
  if (!view.read && view.printer.kind === "text") return [];
  if (isEnvironment(code, node)) return environmentSecrets(code, node, view);
  return [
    ...[requestSecrets, urlSecrets, headerMapSecrets].flatMap((each) => each(code, node, type, view)),
    ...bodySecrets(code, node, type, view, frame),
  ];
}
