/** Which of its writes a variable may still hold where it is used. */
import type * as ts from "typescript";
import { contains } from "../../../model/diagnostics.js";
import { typeOf, type Codebase } from "../../../read/calls/codebase.js";
import { forEachNode, spanOf } from "../../../read/source.js";
import { step, type Step } from "../../model/steps.js";
import { ITEM, omitting, type View } from "../../model/view.js";
import { clearsProperty, writeSteps, writesTo, type Write } from "./writes.js";

/** Whether a write is a statement directly in a branch, and so runs whenever the branch does. */
function isDoneBy(branch: ts.Node, { node: { parent: statement } }: Write): boolean {
  return statement === branch || (statement.parent === branch && "statements" in branch);
}

/**
 * Whether a condition only asks if there is something to mask: it names a key that is written, or the variable as a
 * whole. The mask then covers every case that has the secret.
 */
function testsPresence(code: Codebase, condition: ts.Expression, { target, keys, clears = [] }: Write): boolean {
  const { ts } = code;
  const root = target
    .getText()
    .split(/[^\p{L}\p{N}_$]/u)
    .find(Boolean);
  const written = [...keys, ...clears];
  let isNamed = condition.getText().includes(target.getText()) && keys.length > 0;
  forEachNode(condition, (node) => {
    if (!ts.isMemberName(node) && !ts.isStringLiteral(node)) return;
    const isOwner =
      (node.parent as ts.AccessExpression).expression === node &&
      !ts.isTypeOfExpression(node.parent) &&
      node !== condition;
    isNamed ||= written.includes(node.text) || (node.text === root && (written.length === 0 || !isOwner));
  });
  return isNamed;
}

/** Whether a write, or one in its `else`, has happened whenever `use` is reached. `if (x) x = mask(x)` counts. */
function alwaysPrecedes(code: Codebase, write: Write, use: ts.Node, writes: readonly Write[]): boolean {
  const { ts } = code;
  const { node, keys } = write;
  if (node.getSourceFile() !== use.getSourceFile()) return false;
  const replacesToo = (branch: ts.Node | undefined): boolean =>
    !!branch &&
    node.end <= branch.pos &&
    writes.some((each) => each.replaces && each.keys[0] === keys[0] && isDoneBy(branch, each));
  const isBranch = (each: ts.Node): boolean =>
    ts.isIfStatement(each)
      ? !testsPresence(code, each.expression, write) && !replacesToo(each.elseStatement)
      : ts.isFunctionLike(each) || ts.isCaseClause(each) || ts.isCatchClause(each) || ts.isConditionalExpression(each);
  const shared = (each: ts.Node): boolean => ts.isSourceFile(each) || contains(spanOf(each), spanOf(use));
  return shared(ts.findAncestor(node, (each) => shared(each) || isBranch(each))!);
}

/** Whether a write that is later in the text can still happen before `use`. */
function mayRunEarlier({ ts }: Codebase, { node }: Write, use: ts.Node): boolean {
  const loop = ts.findAncestor(use, (each) => ts.isIterationStatement(each, false));
  const sameFunction = ts.findAncestor(node, ts.isFunctionLike) === ts.findAncestor(use, ts.isFunctionLike);
  return !sameFunction || (loop !== undefined && contains(spanOf(loop), spanOf(node)));
}

function precedes({ node }: Write, use: ts.Node): boolean {
  return node.getSourceFile() !== use.getSourceFile() || node.end <= use.pos;
}

/** A constant string or number has no writes, so its uses need not be looked up. */
function isFixed(code: Codebase, variable: ts.NamedDeclaration): boolean {
  const { ts } = code;
  const isConstant = ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const;
  return !!isConstant && !!(typeOf(code, variable.name!).flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike));
}

/**
 * Steps to the definitions that reach `use`. The writes are followed from the latest back until one replaces the whole
 * value, and then the declaration if none does.
 */
export function variableSteps(code: Codebase, variable: ts.NamedDeclaration, use: ts.Node, view: View): Step[] {
  const writes = isFixed(code, variable) ? [] : writesTo(code, variable);
  const later = writes.filter((write) => !precedes(write, use) && mayRunEarlier(code, write, use));
  const steps = later.flatMap((write) => writeSteps(write, view));
  for (const write of writes.filter((each) => precedes(each, use)).reverse()) {
    steps.push(...writeSteps(write, view));
    const cleared = write.keys.length === 0 ? (write.clears ?? []) : [];
    if (cleared.includes(ITEM)) return steps;
    const [key] = write.keys;
    if (write.replaces && key === ITEM && clearsProperty(code, write)) return steps;
    // A mask on one branch does not clear the others.
    if ((!write.replaces && cleared.length === 0) || key === ITEM || !alwaysPrecedes(code, write, use, writes))
      continue;
    if (write.replaces && key === undefined) return steps;
    view = omitting(write.replaces ? [key!] : cleared, view);
  }
  return [...steps, ...step(variable, view)];
}

/**
 * Whether a property of a variable was deleted or masked before `use`, so that its type lists a secret which it no
 * longer has.
 */
export function hasClearedProperty(code: Codebase, variable: ts.NamedDeclaration, use: ts.Node): boolean {
  return writesTo(code, variable).some((write) => precedes(write, use) && clearsProperty(code, write));
}
