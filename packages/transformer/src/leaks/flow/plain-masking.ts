/**
 * Decides whether a plain object is masked when it is printed. It carries no rules itself, and gets them only in a call
 * that the transformer rewrites, or from `protect`.
 */
import type * as ts from "typescript";
import { callAt, RUNTIME, type Call } from "../../read/calls/callees.js";
import { memoized, usesOf, type Codebase } from "../../read/calls/codebase.js";
import { isMaskedInCall } from "../../validate/plain/queries.js";
import { hidesByName } from "../../validate/rules/defaults.js";
import { isMentioned } from "../model/names.js";
import { step, type Step, type Trail } from "../model/steps.js";
import { isUntyped } from "../model/untyped-calls.js";
import { into, ITEM, omitting, printed, printedWith, reading, readsByName, VALUES, type View } from "../model/view.js";
import { rulesOf } from "../sources/class-rules.js";
import { isSecretType, plainRulesOf } from "../sources/plain-members.js";
import { hasMethods, objectTypesOf } from "../sources/printed-types.js";
import { CONTINUE, search, STOP } from "./search.js";
import { variableOf } from "./steps/origins.js";

/** Whether a node is masked by itself, or with the literal or the choice that it is written in. */
function isRewritten(code: Codebase, node: ts.Node): boolean {
  const { ts } = code;
  if (ts.isExpression(node) && isMaskedInCall(code, node)) return true;
  const { parent } = node;
  const keepsType = [
    ts.isObjectLiteralElement,
    ts.isObjectLiteralExpression,
    ts.isArrayLiteralExpression,
    ts.isSpreadElement,
    ts.isParenthesizedExpression,
    ts.isAssertionExpression,
    ts.isNonNullExpression,
    ts.isAwaitExpression,
    ts.isConditionalExpression,
    ts.isBinaryExpression,
  ].some((is) => is(parent));
  return keepsType && isRewritten(code, parent);
}

/** Whether a value, or one that holds it on its way to the log, is masked in a call. */
export function reachesMaskedCall(code: Codebase, trail: Trail): boolean {
  for (let at: Trail | undefined = trail; at; at = at.next)
    if (code.ts.isExpression(at.node) && isMaskedInCall(code, at.node)) return true;
  return false;
}

function isProtect(call: Call | undefined): boolean {
  return call?.library === RUNTIME && call.name === "protect";
}

/** Whether an object is the result of `protect`, or was given to it. A copy of it is neither. */
const comesFromProtect = memoized((code, start: ts.Node): boolean => {
  let found = false;
  search(code, step(start, printed("none")), {
    visit({ node }) {
      const variable = variableOf(code, node);
      const calls = [node, ...(variable ? usesOf(code, variable).map(({ parent }) => parent) : [])];
      found ||= calls.some((each) => isProtect(callAt(code, each)));
      return found ? STOP : CONTINUE;
    },
  });
  return found;
});

/** Whether a value is printed by the rules of its type. `protect` gives it the hooks of a marked object, but no `toJSON`. */
export function keepsPlainRules(code: Codebase, { node, view }: Step): boolean {
  // What is read from a masked copy is masked too, as with a list of keys in `JSON.stringify`.
  if (readsByName(view)) return code.ts.isExpression(node) && isMaskedInCall(code, node);
  if (isRewritten(code, node) || (view.printer.knowsTypes && !view.read)) return true;
  const usesHooks = !view.read && (view.printer.kind === "inspect" || view.printer.kind === "masked");
  return usesHooks && isMentioned(code, "protect") && comesFromProtect(code, node);
}

/** How many objects and lists deep a masked value is searched for what its type does not describe. */
const MAX_DEPTH = 4;

/**
 * Steps to the parts of a masked value that its type says nothing of, and that the mask therefore leaves as they are: a
 * member typed `unknown`, and the further members of a subtype.
 */
export function undescribedSteps(code: Codebase, { node, view }: Step, root: ts.Type): Step[] {
  const { ts, checker } = code;
  const project = code.projectOf(node.getSourceFile());
  const viewsOf = (declared: ts.Type, outer: View | undefined, depth: number): View[] => {
    if (!outer || depth > MAX_DEPTH || isSecretType(code, declared)) return [];
    if (isUntyped(code, declared) || declared.flags & ts.TypeFlags.NonPrimitive) return [outer];
    const types = objectTypesOf(code, declared).filter((type) => !rulesOf(code, type));
    const listed = types.flatMap((type) => type.getProperties().map(({ name }) => name));
    return types.flatMap((type) => {
      const item = type.getNumberIndexType() ?? type.getStringIndexType();
      if (item)
        return viewsOf(item, into(outer, ITEM), depth + 1).map((each) =>
          reading(checker.isArrayType(type) ? ITEM : VALUES, each),
        );
      if (hasMethods(code, type)) return [];
      const rules = plainRulesOf(code, type);
      const censors = (key: string): boolean => hidesByName(key, undefined, project);
      const shown = rules ? printedWith({ ...outer.printer, censors }, outer) : outer;
      const members = type.getProperties().filter(({ name }) => !rules?.hidden.has(name));
      const inner = members.flatMap((member) => {
        const views = viewsOf(
          checker.getNonNullableType(checker.getTypeOfSymbol(member)),
          into(shown, member.name),
          depth + 1,
        );
        return views.map((each) => reading(member.name, each));
      });
      return [omitting([...listed, ...(rules?.hidden.keys() ?? [])], shown), ...inner];
    });
  };
  return viewsOf(root, view, 0).flatMap((each) => step(node, each));
}
