/** Finds the secrets that some steps lead back to. */
import type * as ts from "typescript";
import type { Call } from "../../read/calls/callees.js";
import { declarationOf, initializerOrSelf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { isErrorType } from "../../read/compiler-internals.js";
import { isHiddenWholeInCall, maskOfRead } from "../../validate/plain/queries.js";
import { callersOf } from "../model/callers.js";
import type { TaintSource } from "../model/secret.js";
import { argumentSteps, step, stepsOf, type Step, type Trail } from "../model/steps.js";
import { printed } from "../model/view.js";
import { CONTINUE, redirect, search, STOP, type Action, type Coverage } from "./search.js";
import { isEmpty } from "./steps/conditions.js";

export interface Inspection {
  sources: TaintSource[];
  action: Action;
  /** The value's type is deeper than the analysis looks. */
  isCutShort?: boolean;
}

/** One way to know a secret. Each has a search of its own. */
export interface Analysis {
  /** The secrets that a value shows, and how the search goes on from it. */
  inspect(code: Codebase, trail: Trail, type: ts.Type): Inspection;
  /** The secrets that an object literal holds, whatever its values are made of. */
  inspectLiteral?(code: Codebase, trail: Trail): TaintSource[];
}

export interface Trace {
  sources: TaintSource[];
  /** The parameters, and the `this`, that may bring more. */
  inputs: Trail[];
  coverage: Coverage;
  /** The search met a value whose type the compiler could not work out. */
  hasUnknownType: boolean;
}

/**
 * A string is printed as text by every printer. Changing the view here keeps the search from following the objects that
 * its variable may hold at other times.
 */
function asString({ ts }: Codebase, { node, view }: Step, type: ts.Type): Action {
  const printsObjects = !view.read && view.without.length === 0 && view.printer.kind !== "text";
  return printsObjects && type.flags & ts.TypeFlags.StringLike ? redirect(step(node, printed("text"))) : CONTINUE;
}

function isLength({ ts }: Codebase, node: ts.Node): boolean {
  return ts.isPropertyAccessExpression(node) && node.name.text === "length";
}

/**
 * Whether a parameter belongs to a function that stored it for the code at `start` to read, as a setter or a closure
 * does. A constructor is left out, since each of its calls fills another object.
 */
function isStoredElsewhere({ ts }: Codebase, { node }: Trail, start: ts.Node): boolean {
  if (!ts.isParameter(node) || ts.isConstructorDeclaration(node.parent)) return false;
  return !ts.findAncestor(start, (each) => each === node.parent);
}

/** The variable that a call is made on, if it holds an object that its own function constructs. */
function localObjectOf(code: Codebase, { receiver }: Call): ts.Node | undefined {
  const { ts } = code;
  const isMadeHere = receiver && ts.isIdentifier(receiver) && ts.isNewExpression(initializerOrSelf(code, receiver));
  const variable = isMadeHere ? declarationOf(code, receiver) : undefined;
  return ts.findAncestor(variable, ts.isFunctionLike) && variable;
}

/** Steps to what each caller stores. One that fills an object of its own, as with a builder, fills no other. */
function storedSteps(code: Codebase, trail: Trail): Step[] {
  const parameter = trail.node as ts.ParameterDeclaration;
  const objects = stepsOf(trail).flatMap(({ frame }) => (frame && localObjectOf(code, frame.call)) ?? []);
  const mayFill = (call: Call): boolean => {
    const object = localObjectOf(code, call);
    return !object || objects.length === 0 || objects.includes(object);
  };
  const calls = callersOf(code, parameter.parent).filter(mayFill);
  return calls
    .flatMap((call) => argumentSteps(code, call, parameter, trail.view))
    .map((each) => ({ ...each, frame: undefined }));
}

/** `start` is the call or declaration that the steps set out from. */
export function trace(code: Codebase, analysis: Analysis, start: ts.Node, steps: readonly Step[]): Trace {
  const { ts } = code;
  const found: Trace = { sources: [], inputs: [], coverage: "complete", hasUnknownType: false };
  const coverage = search(code, steps, {
    visit(trail) {
      const { node } = trail;
      if (ts.isLiteralExpression(node) || isLength(code, node) || isHiddenWholeInCall(code, node)) return STOP;
      if ((maskOfRead(code, node) ?? "copy") !== "copy") return STOP;
      if (ts.isObjectLiteralExpression(node)) found.sources.push(...(analysis.inspectLiteral?.(code, trail) ?? []));
      // The type of a literal does not say which of its members were replaced, and a spread has no type of its own.
      if (ts.isObjectLiteralExpression(node) || ts.isSpreadElement(node) || ts.isExportAssignment(node))
        return CONTINUE;
      const type = typeOf(code, ts.isExpression(node) ? node : (node as ts.VariableDeclaration).name);
      if (isEmpty(code, trail, type)) return STOP;
      found.hasUnknownType ||= !trail.view.read && trail.view.printer.kind !== "text" && isErrorType(type);
      const { sources, action, isCutShort } = analysis.inspect(code, trail, type);
      if (isCutShort) found.coverage = "cut short";
      found.sources.push(...sources);
      return action === CONTINUE ? asString(code, trail, type) : action;
    },
    input(trail) {
      if (isStoredElsewhere(code, trail, start)) return storedSteps(code, trail);
      found.inputs.push(trail);
      return [];
    },
  });
  if (coverage !== "complete") found.coverage = coverage;
  return found;
}
