/** Finds the secrets that some steps lead back to. */
import type * as ts from "typescript";
import { callAt, RUNTIME } from "../../read/calls/callees.js";
import { remembered, symbolOf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { isDenied } from "./conditions.js";
import { variableOf } from "./origins.js";
import { search, type Trail } from "./search.js";
import { exposureOf, type Secret } from "../sources/marked-members.js";
import { step, type Step } from "../model/steps.js";
import { isScrubbed } from "./variables.js";
import { printed } from "../model/view.js";

export interface Source extends Secret {
  trail: Trail;
}

export interface Trace {
  sources: Source[];
  /** The parameters, and the `this`, that may bring more. */
  inputs: Trail[];
}

/** Whether a value has a class's type but is a copy or has been edited, so that only its making tells what it holds. */
const isReworked = remembered((code, start: ts.Node) => {
  const { ts } = code;
  let reworked = false;
  search(code, step(start, printed("none")), {
    visit({ node, view }) {
      if (view.read) return undefined;
      const call = callAt(code, node);
      const variable = variableOf(code, node);
      reworked ||=
        (ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment)) ||
        (call?.library === RUNTIME && call.name !== "printAs") ||
        (call?.name === "Object.assign" && ts.isObjectLiteralExpression(call.args[0] ?? node)) ||
        (variable !== undefined && isScrubbed(code, variable, node));
      return reworked ? [] : undefined;
    },
    input: () => [],
  });
  return reworked;
});

/** A verdict holds no secret, and nor does a value that a condition has shown to be unset or empty. */
function isEmpty(code: Codebase, { node, view }: Step, type: ts.Type): boolean {
  const { ts } = code;
  if (type.flags & ts.TypeFlags.BooleanLike) return true;
  const isNarrowed = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return (
    isNarrowed &&
    ((type.flags & ts.TypeFlags.Never) !== 0 ||
      (type.isStringLiteral() && type.value === "") ||
      isDenied(code, node, view))
  );
}

/** Whether a condition has ruled out the member of a union that holds the secret, as `!(value instanceof Db)` does. */
function isRuledOut(code: Codebase, { node, view }: Step, type: ts.Type): boolean {
  const { ts, checker } = code;
  const symbol = (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) && symbolOf(code, node);
  const declared = symbol && checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return !!declared && declared !== type && declared.isUnion() && exposureOf(code, declared, view).secrets.length > 0;
}

/** A string is no marked object, whatever else its variable may hold at other times. */
function asString({ ts }: Codebase, { node, view }: Step, type: ts.Type): Step[] | undefined {
  const printsObjects = !view.read && view.without.length === 0 && view.printer.kind !== "text";
  return printsObjects && type.flags & ts.TypeFlags.StringLike ? step(node, printed("text")) : undefined;
}

export function trace(code: Codebase, starts: readonly Step[]): Trace {
  const { ts } = code;
  const found: Trace = { sources: [], inputs: [] };
  search(code, starts, {
    visit(trail) {
      const { node, view } = trail;
      if (ts.isLiteralExpression(node)) return [];
      // The type of a literal does not say which of its members were replaced, and a spread has no type of its own.
      if (ts.isObjectLiteralExpression(node) || ts.isSpreadElement(node) || ts.isExportAssignment(node))
        return undefined;
      const type = typeOf(code, ts.isExpression(node) ? node : (node as ts.VariableDeclaration).name);
      if (isEmpty(code, trail, type)) return [];
      const { secrets, steps } = exposureOf(code, type, view);
      if (secrets.length + steps.length === 0) return isRuledOut(code, trail, type) ? [] : asString(code, trail, type);
      if (isReworked(code, node)) return undefined;
      found.sources.push(...secrets.map((secret) => ({ ...secret, trail })));
      return steps;
    },
    input(trail) {
      found.inputs.push(trail);
      return [];
    },
  });
  return found;
}
