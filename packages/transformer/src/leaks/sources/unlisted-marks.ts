/** The marked values whose own type does not show the mark. */
import type * as ts from "typescript";
import { callAt, type Call } from "../../read/calls/callees.js";
import { initializerOrSelf, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { forEachNode, nameText, withWrappers } from "../../read/source.js";
import { nameId } from "../../runtime.js";
import { lastName } from "../model/names.js";
import type { Secret } from "../model/secret.js";
import type { Step } from "../model/steps.js";
import { isUntyped } from "../model/untyped-calls.js";
import { into, ITEM, printedWith, showsText } from "../model/view.js";
import { rulesOf } from "./class-rules.js";
import { markedMembersIn } from "./marked-members.js";
import { plainRulesOf } from "./plain-members.js";

const PRISMA_QUERY = /^(?:find(?:Many|First|Unique)(?:OrThrow)?|create|update|upsert|delete)$/;

/** The type that the code around a value declares for it. What a library declares is never one of the project's classes. */
function declaredTypeAt(code: Codebase, node: ts.Expression): ts.Type | undefined {
  const { ts, checker } = code;
  const value = withWrappers(ts, ts.isAwaitExpression(node.parent) ? node.parent : node);
  const { parent } = value;
  if (ts.isAssertionExpression(value)) return typeOf(code, value);
  const call = callAt(code, parent);
  if (call) {
    const parameter = call.target?.parameters[call.args.indexOf(value as ts.Expression)];
    return parameter?.type && typeOf(code, parameter.name);
  }
  const isNested = ts.isObjectLiteralElement(parent) || ts.isArrayLiteralExpression(parent);
  const outside = ts.findAncestor(parent, (each) => ts.isStatement(each) || ts.isCallExpression(each));
  return isNested && outside && ts.isCallExpression(outside)
    ? undefined
    : checker.getContextualType(value as ts.Expression);
}

/** A literal or parsed JSON that is typed as a marked class is no instance of it, and has none of its printing. */
export function secretsOfLookalike(code: Codebase, { node, view }: Step): Secret[] {
  const { ts } = code;
  if (view.read || view.printer.kind === "text" || view.printer.knowsTypes) return [];
  const call = callAt(code, node);
  const isParsed = !!call && !call.target && (call.name === "JSON.parse" || lastName(code, call.callee) === "json");
  const isLiteral = ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment);
  const declared = isParsed || isLiteral ? declaredTypeAt(code, node as ts.Expression) : undefined;
  if (!declared) return [];
  const { secrets } = markedMembersIn(
    code,
    declared,
    printedWith({ kind: "raw", censors: view.printer.censors }, view),
  );
  const own = isLiteral ? rulesOf(code, code.checker.getNonNullableType(declared))?.hidden : undefined;
  return secrets
    .filter(({ kind, name }) => kind === "class member" && (isParsed || own?.has(name)))
    .map((secret) => ({ ...secret, kind: "row member", keys: isParsed ? undefined : [secret.name] }));
}

/** The names that a query gives values for: the keys of its rows, and the columns that it compares. */
function boundColumns(
  code: Codebase,
  query: ts.Expression,
  tables: ts.Expression[] = [],
): { names: string[]; tables: ts.Expression[] } {
  const { ts } = code;
  const call = callAt(code, initializerOrSelf(code, query));
  if (!call?.receiver) return { names: [], tables };
  const method = lastName(code, call.callee);
  const names: string[] = [];
  for (const argument of call.args) {
    if (["insert", "update", "delete", "from"].includes(method) || method.endsWith("Join")) tables.push(argument);
    const type = typeOf(code, argument);
    if (["values", "set"].includes(method))
      names.push(...(type.getNumberIndexType() ?? type).getProperties().map(({ name }) => name));
    if (["where", "having"].includes(method))
      forEachNode(argument, (node) => {
        const isCompared = ts.isCallExpression(node) && node.arguments.length > 1;
        const [column] = isCompared ? node.arguments : [];
        if (column && ts.isPropertyAccessExpression(column)) names.push(nameText(ts, column.name)!);
      });
  }
  return { names: [...names, ...boundColumns(code, call.receiver, tables).names], tables };
}

/** Drizzle's `toSQL()` lists the values of a query under `params`, without the names of their columns. */
function queryParameters(code: Codebase, { callee, receiver }: Call, { view }: Step): Secret[] {
  const params = receiver && lastName(code, callee) === "toSQL" ? into(view, "params") : undefined;
  // The runtime hides the parameters that stand beside a statement.
  if (!params || !showsText(params) || (!view.read && view.printer.kind === "masked")) return [];
  const { names, tables } = boundColumns(code, receiver!);
  return tables.flatMap((table) => {
    const row = typeOf(code, table).getProperty("$inferSelect");
    const hidden = row && plainRulesOf(code, code.checker.getTypeOfSymbol(row))?.hidden;
    const marked = names.filter((name) => hidden?.has(name));
    return marked.map((name): Secret => ({
      kind: "query parameter",
      owner: lastName(code, table),
      name,
      withObject: false,
    }));
  });
}

/** The row of a model in `schema.prisma`, which has no type until the client is generated. */
function untypedRow(code: Codebase, { node, callee, receiver }: Call, { view }: Step): Secret[] {
  const { marks } = code.projectOf(node.getSourceFile());
  if (!marks || !receiver || !PRISMA_QUERY.test(lastName(code, callee)) || !isUntyped(code, typeOf(code, node)))
    return [];
  if (/\b(?:select|omit)\s*:/.test(node.getText())) return [];
  const row = view.read?.key === ITEM ? view.read.rest : view;
  const model = marks.types.find(({ names }) => nameId(names[0]!) === nameId(lastName(code, receiver)));
  return (model?.marks ?? []).flatMap(({ member: name }): Secret | [] => {
    const shown = into(row, name);
    return shown && showsText(shown)
      ? { kind: "plain member", owner: model!.names[0], name, withObject: row.read?.key !== name }
      : [];
  });
}

/** Where marks hold by name, one holds in an object that has no type, too. */
function untypedMember(code: Codebase, { node, view: { read } }: Step, type: ts.Type): Secret[] {
  if (!read || !showsText(read.rest) || !isUntyped(code, type)) return [];
  const isMarked = code.projectOf(node.getSourceFile()).marks?.masksOf(read.key).length;
  return isMarked ? [{ kind: "plain member", name: read.key, withObject: false }] : [];
}

export function unlistedMarksAt(code: Codebase, at: Step, type: ts.Type): Secret[] {
  const call = callAt(code, at.node);
  const ofCall = call
    ? [...queryParameters(code, call, at), ...untypedRow(code, call, at), ...secretsOfLookalike(code, at)]
    : [];
  return ofCall.length > 0 ? ofCall : untypedMember(code, at, type);
}
