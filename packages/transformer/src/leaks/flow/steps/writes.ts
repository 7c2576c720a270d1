/** What is put into a variable or a field after it is declared, and what is taken out again. */
import type * as ts from "typescript";
import { callAt, RUNTIME } from "../../../read/calls/callees.js";
import { memoized, usesOf, type Codebase } from "../../../read/calls/codebase.js";
import { unwrap, withWrappers } from "../../../read/source.js";
import { step, type Step } from "../../model/steps.js";
import { copiedFrom, into, intoItem, ITEM, readingPath, showsText, type View } from "../../model/view.js";
import { hides, writtenInto } from "../../sources/class-rules.js";
import { keyOf, onlyKeyOf, requiredKeys } from "./keys.js";
import { asText, hasPlaceholder } from "./text.js";
import { isUrl, showsUrl } from "./urls.js";

export interface Write {
  node: ts.Expression;
  target: ts.Expression;
  /** The properties that lead from the variable to the target. */
  keys: string[];
  /** It replaces what the target held, and does not add to it. */
  replaces: boolean;
  /** The keys of the target that a call deletes or replaces. */
  clears?: string[];
  /** Not set for `delete`. */
  value?: ts.Expression;
  /** Steps to what was written, given the view of the target. */
  steps(view: View): Step[];
}

/** The assignment whose pattern a target is in, as in `({ login } = db)`, and the keys that lead to the target. */
function destructuring(code: Codebase, target: ts.Node): { node: ts.BinaryExpression; path: string[] } | undefined {
  const { ts } = code;
  const { parent } = target;
  if (ts.isBinaryExpression(parent))
    return parent.left === target && parent.operatorToken.getText() === "=" ? { node: parent, path: [] } : undefined;
  const isProperty = ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent);
  if (!isProperty && !ts.isArrayLiteralExpression(parent)) return undefined;
  const outer = destructuring(code, isProperty ? parent.parent : parent);
  outer?.path.push(isProperty ? keyOf(code, parent.name) : String(parent.elements.indexOf(target as ts.Expression)));
  return outer;
}

/**
 * The write in `url.password = value`, or in a call such as `url.searchParams.set(name, value)`. Writing an empty value
 * or a placeholder counts as masking the URL.
 */
function urlWrite(
  code: Codebase,
  url: ts.Expression,
  access: ts.PropertyAccessExpression,
  keys: string[],
): Write | undefined {
  const { ts } = code;
  const { parent: node, name } = access;
  if (ts.isPropertyAccessExpression(node)) return urlWrite(code, url, node, keys);
  const isAssigned = ts.isBinaryExpression(node) && node.left === access && node.operatorToken.getText() === "=";
  const isEdited = ts.isCallExpression(node) && ["set", "append", "delete"].includes(name.text);
  if (!isAssigned && !isEdited) return undefined;
  const value = ts.isBinaryExpression(node) ? node.right : (node as ts.CallExpression).arguments[1];
  const replaces = ["password", "search", "set", "delete"].includes(name.text) && isBlank(code, value);
  return {
    node: node as ts.Expression,
    target: url,
    keys,
    replaces,
    value,
    steps: (view) => (showsUrl(view) ? asText(value) : []),
  };
}

/** What a call does to an object that it is given. */
function argumentWrite(
  code: Codebase,
  node: ts.CallExpression,
  target: ts.Expression,
  keys: string[],
): Write | undefined {
  const { name, args, target: callee } = callAt(code, node)!;
  const write: Write = { node, target, keys, replaces: false, steps: () => [] };
  const index = args.indexOf(withWrappers(code.ts, target) as ts.Expression);
  const rest = args.slice(1);
  if (index === 0 && name === "Reflect.deleteProperty")
    return { ...write, clears: rest.map((key) => onlyKeyOf(code, key)) };
  if (index === 0 && name === "Object.assign") {
    const steps = (view: View): Step[] =>
      rest.flatMap((source) => step(source, copiedFrom(writtenInto(code, target, view))));
    const literals = rest.filter(code.ts.isObjectLiteralExpression);
    return { ...write, steps, clears: literals.flatMap((source) => requiredKeys(code, source)) };
  }
  const parameter = callee?.parameters[index];
  const clearing = parameter ? writesTo(code, parameter).filter((each) => clearsProperty(code, each)) : [];
  return clearing.length > 0
    ? { ...write, clears: clearing.flatMap((each) => each.keys[0] ?? each.clears!) }
    : undefined;
}

/** The members through which a URL or its query is changed. */
const URL_WRITES = [
  "href",
  "password",
  "username",
  "pathname",
  "hash",
  "search",
  "searchParams",
  "set",
  "append",
  "delete",
];

/** The write that `target` is the subject of, looking outwards through its properties. */
function writeTo(code: Codebase, target: ts.Expression, keys: string[]): Write | undefined {
  const { ts } = code;
  const own = withWrappers(ts, target);
  const node = own.parent as ts.Expression;
  const adding = (steps: Write["steps"], at = node): Write => ({ node: at, target, keys, replaces: false, steps });

  if (ts.isDeleteExpression(node)) return { ...adding(() => []), replaces: true };
  if (ts.isBinaryExpression(node) && node.left === own) {
    const { right: value, operatorToken } = node;
    const assigns = adding((view) => step(value, view));
    const operator = ts.tokenToString(operatorToken.kind)!;
    if (operator === "+=") return adding((view) => (showsText(view) ? asText(value) : []));
    if (operator === "=") return { ...assigns, replaces: true, value };
    return ["||=", "??=", "&&="].includes(operator) ? assigns : undefined;
  }
  const pattern = destructuring(code, own);
  if (pattern) {
    const whole = (view: View): View => readingPath(pattern.path, view);
    return adding((view) => step(pattern.node.right, whole(view)), pattern.node);
  }
  if (ts.isCallExpression(node)) return argumentWrite(code, node, target, keys);
  if (ts.isElementAccessExpression(node) && node.expression === own)
    return writeTo(code, node, [...keys, onlyKeyOf(code, node.argumentExpression)]);
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  if (URL_WRITES.includes(node.name.text) && isUrl(code, target)) return urlWrite(code, target, node, keys);

  const call = node.parent;
  if (!ts.isCallExpression(call) || call.expression !== node) {
    const write = writeTo(code, node, [...keys, node.name.text]);
    return write && hides(code, target, node.name.text) ? { ...write, steps: () => [] } : write;
  }
  const [key, value] = call.arguments;
  if (["push", "unshift", "splice", "fill", "add"].includes(node.name.text))
    return adding((view) => call.arguments.flatMap((item) => step(item, intoItem(view))), call);
  if (node.name.text !== "set" || !key) return undefined;
  return adding((view) => {
    const entry = into(view, onlyKeyOf(code, key));
    return entry ? [...step(key, into(entry, "0")), ...step(value, into(entry, "1"))] : [];
  }, call);
}

export const writesTo = memoized(
  (code, declaration: ts.NamedDeclaration): Write[] =>
    usesOf(code, declaration).flatMap((use) => writeTo(code, use, []) ?? []),
  [],
);

export function writeSteps({ keys, steps }: Write, view: View): Step[] {
  const under = (outer: View, key: string): View | undefined =>
    into(outer, key === ITEM && outer.printer.takesAnyKey ? (outer.read?.key ?? key) : key);
  const inner = keys.reduce<View | undefined>((outer, key) => outer && under(outer, key), view);
  return inner ? steps(inner) : [];
}

/** Steps to everything that is ever written to a field. */
export function fieldWriteSteps(code: Codebase, field: ts.NamedDeclaration, view: View): Step[] {
  return writesTo(code, field).flatMap((write) => writeSteps(write, view));
}

export function clearsProperty(code: Codebase, { replaces, keys, value, clears = [] }: Write): boolean {
  return clears.length > 0 || (replaces && keys.length > 0 && isBlank(code, value));
}

function isBlank(code: Codebase, value: ts.Expression | undefined): boolean {
  const blank = value && unwrap(code.ts, value);
  return (
    !blank ||
    ["undefined", "null", '""', "''"].includes(blank.getText()) ||
    hasPlaceholder(code, blank) ||
    callAt(code, blank)?.library === RUNTIME
  );
}
