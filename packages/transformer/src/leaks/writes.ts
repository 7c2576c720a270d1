/** What is put into a variable or a field after it is declared, and what is taken out again. */
import type * as ts from "typescript";
import { contains } from "../model/diagnostics.js";
import { spanOf, unwrap, wrapped } from "../read/source.js";
import { callAt, RUNTIME } from "./calls.js";
import { remembered, usesOf, type Codebase } from "./codebase.js";
import { keyOf, onlyKeyOf } from "./keys.js";
import { hides, writtenInto } from "./rules.js";
import { step, type Step } from "./steps.js";
import { asText, hasPlaceholder } from "./text.js";
import { isUrl, showsUrl } from "./urls.js";
import { copiedFrom, into, intoItem, ITEM, omitting, reading, showsText, type View } from "./view.js";

interface Write {
  node: ts.Expression;
  target: ts.Expression;
  /** The properties that lead from the variable to the target. */
  keys: string[];
  /** It replaces what the target held, and does not add to it. */
  replaces: boolean;
  /** Not set for `delete`. */
  value?: ts.Expression;
  /** To what was written, given the view of the target. */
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

/** `url.password = value`, or a call such as `url.searchParams.set(name, value)`. One that blanks is a mask. */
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

/** The write that `target` is the subject of, looking outwards through its properties. */
function writeTo(code: Codebase, target: ts.Expression, keys: string[]): Write | undefined {
  const { ts } = code;
  const own = wrapped(ts, target);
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
    const whole = (view: View): View => pattern.path.reduceRight((rest, key) => reading(key, rest), view);
    return adding((view) => step(pattern.node.right, whole(view)), pattern.node);
  }
  if (ts.isCallExpression(node) && node.arguments[0] === own && node.expression.getText() === "Object.assign")
    return adding((view) =>
      node.arguments.slice(1).flatMap((source) => step(source, copiedFrom(writtenInto(code, target, view)))),
    );
  if (ts.isElementAccessExpression(node) && node.expression === own)
    return writeTo(code, node, [...keys, onlyKeyOf(code, node.argumentExpression)]);
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  if (isUrl(code, target)) return urlWrite(code, target, node, keys);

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
    return step(value, entry && into(entry, "1"));
  }, call);
}

const writesTo = remembered((code, declaration: ts.NamedDeclaration) =>
  usesOf(code, declaration).flatMap((use) => writeTo(code, use, []) ?? []),
);

function follow({ keys, steps }: Write, view: View): Step[] {
  const inner = keys.reduce<View | undefined>((outer, key) => outer && into(outer, key), view);
  return inner ? steps(inner) : [];
}

/** To everything that is ever written to a field. */
export function fieldWriteSteps(code: Codebase, field: ts.NamedDeclaration, view: View): Step[] {
  return writesTo(code, field).flatMap((write) => follow(write, view));
}

/** Whether a write is a branch's own statement, under no further condition. */
function isDoneBy(branch: ts.Node, { node: { parent: statement } }: Write): boolean {
  return statement === branch || (statement.parent === branch && "statements" in branch);
}

/** Whether a write, or one in its `else`, has happened whenever `use` is reached. `if (x) x = mask(x)` counts. */
function alwaysPrecedes({ ts }: Codebase, { node, target }: Write, use: ts.Node, writes: readonly Write[]): boolean {
  const replacesToo = (branch: ts.Node | undefined): boolean =>
    !!branch &&
    node.end <= branch.pos &&
    writes.some((each) => each.replaces && each.keys.length === 0 && isDoneBy(branch, each));
  const isBranch = (each: ts.Node): boolean =>
    ts.isIfStatement(each)
      ? !each.expression.getText().includes(target.getText()) && !replacesToo(each.elseStatement)
      : ts.isFunctionLike(each) || ts.isCaseClause(each) || ts.isCatchClause(each) || ts.isConditionalExpression(each);
  const shared = (each: ts.Node): boolean => contains(spanOf(each), spanOf(use));
  return shared(ts.findAncestor(node, (each) => shared(each) || isBranch(each))!);
}

/** Whether a write that is later in the text can still happen before `use`. */
function mayComeRound({ ts }: Codebase, { node }: Write, use: ts.Node): boolean {
  const loop = ts.findAncestor(use, (each) => ts.isIterationStatement(each, false));
  const sameFunction = ts.findAncestor(node, ts.isFunctionLike) === ts.findAncestor(use, ts.isFunctionLike);
  return !sameFunction || (loop !== undefined && contains(spanOf(loop), spanOf(node)));
}

function precedes({ node }: Write, use: ts.Node): boolean {
  return node.getSourceFile() !== use.getSourceFile() || node.end <= use.pos;
}

/** To all that a variable may hold at `use`: its writes, latest first, until one replaces the rest; then its declaration. */
export function variableSteps(code: Codebase, variable: ts.NamedDeclaration, use: ts.Node, view: View): Step[] {
  const writes = writesTo(code, variable);
  const later = writes.filter((write) => !precedes(write, use) && mayComeRound(code, write, use));
  const steps = later.flatMap((write) => follow(write, view));
  for (const write of writes.filter((each) => precedes(each, use)).reverse()) {
    steps.push(...follow(write, view));
    if (!write.replaces) continue;
    const [key] = write.keys;
    if (key === undefined ? alwaysPrecedes(code, write, use, writes) : key === ITEM && blanks(code, write))
      return steps;
    if (key !== undefined && key !== ITEM) view = omitting([key], view);
  }
  return [...steps, ...step(variable, view)];
}

function blanks(code: Codebase, { replaces, keys, value }: Write): boolean {
  return replaces && keys.length > 0 && isBlank(code, value);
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

/** Whether a property of a variable was deleted or masked before `use`, so that its type says too much. */
export function isScrubbed(code: Codebase, variable: ts.NamedDeclaration, use: ts.Node): boolean {
  return writesTo(code, variable).some((write) => precedes(write, use) && blanks(code, write));
}
