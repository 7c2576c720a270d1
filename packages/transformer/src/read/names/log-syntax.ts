/** Recognises a log call by its syntax, and the expressions in it whose values are printed. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Project } from "../../model/options.js";
import { splitWords } from "../../runtime.js";
import { lookUpName } from "../scope.js";
import { nameText, unwrap } from "../source.js";

const LOG_METHODS = new Set([
  ..."trace debug info notice warn warning error fatal critical log verbose silly http".split(" "),
  ..."success start ready fail dir table assert group groupCollapsed timeLog".split(" "),
  // These add to the lines that follow.
  ..."child setBindings with withMetadata withContext withPrefix withTag metadataOnly".split(" "),
  ..."appendKeys appendPersistentKeys addContext".split(" "),
]);

/** The last word in the name of a logger, as in `log`, `this.auditLogger` and `getLogger()`. */
const LOGGER_WORD = /logger$|^(?:log|logging|console|consola|pino|winston|bunyan)$/i;

const MAY_LOG = /log|console|consola|pino|winston|bunyan/i;

/** Whether a file is worth parsing for its log calls. */
export function mayLog(text: string, { leaks, logging }: Project): boolean {
  const named = [...leaks.sinks, ...(logging?.loggers.keys() ?? [])];
  return MAY_LOG.test(text) || named.some((name) => text.includes(name.split(".").at(-1)!));
}

/** The name that an expression ends in, as `logger` is that of `this.logger` and `email` that of `row["email"]`. */
export function endingName(ts: Compiler, written: ts.Expression): string | undefined {
  const node = unwrap(ts, written);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (!ts.isElementAccessExpression(node)) return ts.isIdentifier(node) ? node.text : undefined;
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

export function isAccess(ts: Compiler, node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** Whether an expression is named like a logger, or is a call that makes one, as `log.child({})` does. */
function isLoggerName(ts: Compiler, written: ts.Expression): boolean {
  const node = unwrap(ts, written);
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node))
    return LOGGER_WORD.test(splitWords(endingName(ts, node) ?? "").at(-1) ?? "");
  const callee = unwrap(ts, node.expression);
  return isLoggerName(ts, callee) || (isAccess(ts, callee) && isLoggerName(ts, callee.expression));
}

function isListedSink(callee: ts.Expression, { leaks }: Project): boolean {
  const written = leaks.sinks.length > 0 ? callee.getText().replace(/[\s?!]/g, "") : "";
  const names = [written, written.replace(/^this\./, "")].flatMap((name) => [name, name.replace(/\.[^.]+$/, "")]);
  // A sink may be listed by its class, after which a variable is usually named.
  return leaks.sinks.some((sink) => names.some((name) => name.toLowerCase() === sink.toLowerCase()));
}

function isLogMethod(ts: Compiler, callee: ts.Expression, { logging }: Project): boolean {
  if (!isAccess(ts, callee)) return false;
  const method = endingName(ts, callee);
  if (method !== undefined && !LOG_METHODS.has(method)) return false;
  return (
    isLoggerName(ts, callee.expression) || !!logging?.loggers.has(callee.expression.getText().replace(/[\s?!]/g, ""))
  );
}

function templateValues(ts: Compiler, template: ts.TemplateLiteral): ts.Expression[] {
  return ts.isTemplateExpression(template) ? template.templateSpans.map(({ expression }) => expression) : [];
}

/** The arguments that a node logs, if it is a log call. */
export function loggedArguments(ts: Compiler, node: ts.Node, project: Project): readonly ts.Expression[] {
  if (!ts.isCallExpression(node) && !ts.isTaggedTemplateExpression(node)) return [];
  const callee = unwrap(ts, ts.isCallExpression(node) ? node.expression : node.tag);
  if (!isLogMethod(ts, callee, project) && !isListedSink(callee, project)) return [];
  if (ts.isTaggedTemplateExpression(node)) return templateValues(ts, node.template);
  return endingName(ts, callee) === "assert" ? node.arguments.slice(1) : node.arguments;
}

/** The name of a function from Node's `util`, or else the callee as it is written. */
export function calleeName(ts: Compiler, { expression }: ts.CallExpression | ts.NewExpression): string {
  const callee = unwrap(ts, expression);
  const root = isAccess(ts, callee) ? callee.expression : callee;
  const declaration = ts.isIdentifier(root) ? lookUpName(ts, root.text, root) : undefined;
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (!/^(?:node:)?util$/.test(nameText(ts, statement?.moduleSpecifier) ?? "")) return callee.getText();
  const imported = root === callee ? (declaration as ts.ImportSpecifier).propertyName?.text : undefined;
  return `util.${imported ?? endingName(ts, callee)}`;
}

/** The functions that write an object's members as text. */
export const SERIALISERS = ["JSON.stringify", "util.inspect"];

/** The functions whose result shows so many of their first arguments, and which take a string for any of them. */
const SHOWN_ARGUMENTS = new Map<string, number>([
  ...[...SERIALISERS, "String", "encodeURIComponent", "encodeURI"].map((name) => [name, 1] as const),
  ...["Error", "TypeError", "RangeError", "SyntaxError"].map((name) => [name, 2] as const),
  ["util.format", Infinity],
]);

/** The methods whose result is all of their receiver, written in another way. */
export const RESPELLINGS = new Set([
  ..."toString toLowerCase toUpperCase toLocaleLowerCase toLocaleUpperCase normalize".split(" "),
  ..."trim trimStart trimEnd padStart padEnd valueOf".split(" "),
]);

/** The methods whose result shows their receiver, and in which a mask's format would fall on the wrong characters. */
export const REWRITINGS = new Set([
  ..."join concat replace replaceAll map filter flat at sort toSorted".split(" "),
  ..."toFixed toISOString toJSON toDateString toLocaleString toLocaleDateString getTime".split(" "),
]);

/** Whether a sum is sure to be a string. A mask inside any other would turn it into one. */
export function isText(ts: Compiler, written: ts.Expression): boolean {
  const node = unwrap(ts, written);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return isText(ts, node.left) || isText(ts, node.right);
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

/** The results of a function that is written in place, such as a lazy message or the callback of `map`. */
function resultsOf(ts: Compiler, node: ts.Node | undefined): ts.Expression[] {
  if (!node || (!ts.isArrowFunction(node) && !ts.isFunctionExpression(node))) return [];
  if (!ts.isBlock(node.body)) return [node.body];
  return node.body.statements.filter(ts.isReturnStatement).flatMap(({ expression }) => expression ?? []);
}

function operandsOf(ts: Compiler, node: ts.BinaryExpression): ts.Expression[] {
  const operator = ts.tokenToString(node.operatorToken.kind);
  if (operator === "??" || operator === "||" || isText(ts, node)) return [node.left, node.right];
  return operator === "&&" || operator === "," ? [node.right] : [];
}

function partsOfCall(ts: Compiler, node: ts.CallExpression | ts.NewExpression): readonly ts.Expression[] {
  const { expression: callee, arguments: given = [] } = node;
  const shown = SHOWN_ARGUMENTS.get(calleeName(ts, node));
  if (shown) return given.slice(0, shown);
  const method = endingName(ts, callee) ?? "";
  if (!isAccess(ts, callee)) return [];
  if (method === "map" || method === "flatMap") return resultsOf(ts, given[0]);
  const showsReceiver = RESPELLINGS.has(method) || ["join", "concat", "slice", "substring"].includes(method);
  // A receiver that is itself a read must stay what it is, or the method would be called on a mask.
  const receiver = unwrap(ts, callee.expression);
  const isRead = ts.isIdentifier(receiver) || isAccess(ts, receiver) || ts.isOptionalChain(receiver);
  return [...(showsReceiver && !isRead ? [receiver] : []), ...(method === "concat" ? given : [])];
}

/**
 * The expressions whose values go into that of `node`, and nowhere else. A mask around one of them changes only what is
 * printed.
 */
export function printedParts(ts: Compiler, node: ts.Expression): readonly ts.Expression[] {
  if (ts.isTemplateExpression(node)) return templateValues(ts, node);
  if (ts.isTaggedTemplateExpression(node)) {
    // LogTape hands a lazy message the tag for its template.
    const tag = ts.isIdentifier(node.tag) ? lookUpName(ts, node.tag.text, node) : undefined;
    const isText = node.tag.getText() === "String.raw" || (tag && ts.isParameter(tag) && tag.parent === node.parent);
    return isText ? templateValues(ts, node.template) : [];
  }
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isBinaryExpression(node)) return operandsOf(ts, node);
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isSpreadElement(node)) return [node.expression];
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return partsOfCall(ts, node);
  if (!ts.isObjectLiteralExpression(node)) return resultsOf(ts, node);
  return node.properties.flatMap((property) => {
    if (ts.isShorthandPropertyAssignment(property)) return property.name;
    if (!ts.isPropertyAssignment(property)) return [];
    return [...(ts.isComputedPropertyName(property.name) ? [property.name.expression] : []), property.initializer];
  });
}
