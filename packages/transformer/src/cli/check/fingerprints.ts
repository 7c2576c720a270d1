/**
 * The fingerprint of a call is what survives any compiler and minifier: the name of its method, and its strings and
 * keys.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { nameText } from "../../read/source.js";
import { descend } from "./outline.js";

export interface CallFingerprint {
  /** The `info` of `log.info()`. A minifier renames any other callee. */
  method: string | undefined;
  argumentCount: number;
  strings: string[];
  /** The keys of the object literals among its arguments. */
  keys: string[];
}

export interface FoundCall extends CallFingerprint {
  node: ts.CallExpression;
  /** The strings and property names of the function that makes the call. */
  surroundings: ReadonlySet<string>;
}

export interface Fingerprints {
  /** Every string and property name. */
  words: Set<string>;
  calls: FoundCall[];
}

/** For an old target, a compiler writes the pattern of a regular expression as a string. */
function literalTextOf(ts: Compiler, node: ts.Node): string | undefined {
  if (ts.isRegularExpressionLiteral(node)) return node.text.slice(1, node.text.lastIndexOf("/"));
  return ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node) ? node.text : undefined;
}

function fingerprintOf(ts: Compiler, { expression, arguments: given }: ts.CallExpression): CallFingerprint {
  const method = ts.isPropertyAccessExpression(expression) ? expression.name.text : undefined;
  const fingerprint: CallFingerprint = { method, argumentCount: given.length, strings: [], keys: [] };
  const visit = (node: ts.Node): boolean => {
    if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
    const text = literalTextOf(ts, node);
    if (text) fingerprint.strings.push(text);
    const key = ts.isObjectLiteralElement(node) && nameText(ts, node.name);
    if (key) fingerprint.keys.push(key);
    return true;
  };
  for (const argument of given) if (visit(argument)) descend(argument, visit);
  return fingerprint;
}

export function readFingerprints(ts: Compiler, fileName: string, text: string): Fingerprints {
  const fingerprints: Fingerprints = { words: new Set(), calls: [] };
  const scopes: ts.Node[] = [ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true)];
  for (const scope of scopes) {
    const surroundings = new Set<string>();
    descend(scope, (node) => {
      if (ts.isFunctionLike(node)) scopes.push(node);
      else if (ts.isCallExpression(node)) fingerprints.calls.push({ ...fingerprintOf(ts, node), node, surroundings });
      const word = ts.isPropertyAccessExpression(node) ? node.name.text : literalTextOf(ts, node);
      if (word) surroundings.add(word);
      return !ts.isFunctionLike(node);
    });
    for (const word of surroundings) fingerprints.words.add(word);
  }
  return fingerprints;
}

/** Whether a built call may be a written one. A bundler may have inlined constants, and made a function a method. */
export function matchesFingerprint(built: CallFingerprint, written: CallFingerprint): boolean {
  return (
    (written.method === undefined || built.method === written.method) &&
    built.argumentCount >= written.argumentCount &&
    written.strings.every((text) => built.strings.includes(text)) &&
    written.keys.every((key) => built.keys.includes(key))
  );
}

export function hasLiterals({ strings, keys }: CallFingerprint): boolean {
  return strings.length + keys.length > 0;
}
