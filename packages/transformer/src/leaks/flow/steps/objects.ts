/** Steps into what an object was made of: a literal, `Object.assign`, or a class of the project. */
import type * as ts from "typescript";
import { callAt, calleeOf, type Call } from "../../../read/calls/callees.js";
import { memoized, symbolOf, typeOf, type Codebase } from "../../../read/calls/codebase.js";
import { unwrap } from "../../../read/source.js";
import { resultSteps, step, type Step } from "../../model/steps.js";
import { copiedFrom, into, ITEM, omitting, printed, type Printer, type View } from "../../model/view.js";
import { rulesOf, writtenInto } from "../../sources/class-rules.js";
import { memberPrinter } from "../../sources/masking-printers.js";
import { keyOf, requiredKeys } from "./keys.js";
import { asText } from "./text.js";
import { fieldWriteSteps } from "./writes.js";

type Part = ts.ObjectLiteralElementLike | ts.Expression;

/**
 * Steps to the parts that are copied into `target`, or into a new object. A key in a later part replaces the same key
 * in earlier ones.
 */
function mergeSteps(code: Codebase, parts: readonly Part[], view: View, target?: ts.Expression): Step[] {
  const { ts } = code;
  const steps: Step[] = [];
  for (const part of parts.toReversed()) {
    if (ts.isSpreadAssignment(part) || ts.isExpression(part)) {
      const isSpread = ts.isSpreadAssignment(part);
      const source = isSpread ? part.expression : part;
      steps.push(
        ...step(
          source,
          copiedFrom(target ? writtenInto(code, target, view) : view),
          isSpread ? "a spread" : "Object.assign",
        ),
      );
      view = omitting(requiredKeys(code, source), view);
      continue;
    }
    const key = keyOf(code, part.name);
    const inner = into(view, key);
    if (ts.isComputedPropertyName(part.name) && inner && !view.read) steps.push(...asText(part.name.expression));
    if (ts.isPropertyAssignment(part)) steps.push(...step(part.initializer, inner));
    else if (ts.isShorthandPropertyAssignment(part)) steps.push(...step(part.name, inner));
    else if (ts.isGetAccessor(part) && inner && (view.read || view.printer.kind === "json"))
      steps.push(...resultSteps(code, part, inner));
    if (key !== ITEM) view = omitting([key], view);
  }
  return [...steps, ...step(target, view)];
}

/** Steps to the arguments of `Object.assign`. The first is not copied, so it keeps its own printing. */
export function assignedSteps(code: Codebase, [target, ...sources]: readonly ts.Expression[], view: View): Step[] {
  return mergeSteps(code, sources, view, target);
}

const PRINTING_METHODS: Partial<Record<Printer["kind"], string>> = { text: "toString", json: "toJSON" };

/** Steps to a literal's properties, or to what it prints in their place. */
export function literalSteps(code: Codebase, { properties }: ts.ObjectLiteralExpression, view: View): Step[] {
  const name = view.read ? undefined : PRINTING_METHODS[view.printer.kind];
  const method = name && properties.find((each) => each.name?.getText() === name)?.name;
  if (!method) return mergeSteps(code, properties, view);
  const { target } = calleeOf(code, [], symbolOf(code, method));
  return target ? resultSteps(code, target, view) : [];
}

/** The fields that a class declares, its constructor's parameter properties among them. */
const fieldsOf = memoized(({ ts }, constructor: ts.ConstructorDeclaration) => [
  ...constructor.parent.members.filter(ts.isPropertyDeclaration),
  ...constructor.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, constructor)),
]);

function superCallOf(code: Codebase, { body }: ts.ConstructorDeclaration): ts.Expression | undefined {
  const expressions = body!.statements.filter(code.ts.isExpressionStatement).map(({ expression }) => expression);
  return expressions.find((each) => callAt(code, each)?.callee.kind === code.ts.SyntaxKind.SuperKeyword);
}

/** Steps to the fields that a constructor of the project fills. */
export function instanceSteps(
  code: Codebase,
  { node }: Call,
  constructor: ts.ConstructorDeclaration,
  view: View,
): Step[] {
  const type = typeOf(code, unwrap(code.ts, node));
  const rules = rulesOf(code, type);
  const kind = view.read ? "raw" : view.printer.kind;
  if ((kind === "json" && type.getProperty("toJSON")) || (kind === "masked" && !rules)) return [];
  const isGenerated =
    rules && { text: true, masked: true, inspect: rules.inspect, json: rules.toJSON, raw: false, none: false }[kind];
  function viewOf(key: string): View | undefined {
    if (isGenerated) return rules.shows(key) ? printed(memberPrinter(code, constructor.parent, key)) : undefined;
    return view.read?.key === key || !key.startsWith("#") ? into(view, key) : undefined;
  }
  const own = fieldsOf(code, constructor).flatMap((field) => {
    const inner = viewOf(keyOf(code, field.name));
    if (!inner) return [];
    const written = fieldWriteSteps(code, field, inner);
    return [
      ...step(field, inner),
      ...written.filter((each) => constructor.pos <= each.node.pos && each.node.end <= constructor.end),
    ];
  });
  // A marked class chooses which of its base's fields it prints, so the base's constructor is not followed when it is
  // printed whole.
  return rules && !view.read ? own : [...own, ...step(superCallOf(code, constructor), view)];
}
