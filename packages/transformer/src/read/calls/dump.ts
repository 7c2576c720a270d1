import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { DumpModel } from "../../model/file-model.js";
import type { Project } from "../../model/options.js";
import type { PlainValue } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { lineOf, nameText, spanOf, unwrap, type Source } from "../source.js";
import { plainValuesIn } from "../types/relocation.js";
import { codebaseOf } from "./codebase.js";
import { innerOperands, mustBeHiddenWhole, typesOf } from "./printed-expressions.js";

/**
 * The names in an expression that may show it to be secret. A name is left out if its value is printed under that same
 * name, because the runtime then judges it.
 */
function mentionedNames(ts: Compiler, root: ts.Expression): string[] {
  const node = unwrap(ts, root);
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.flatMap((property) =>
      ts.isShorthandPropertyAssignment(property)
        ? []
        : namesWrittenIn(ts, property).slice(ts.isPropertyAssignment(property) ? 1 : 0),
    );
  }
  if (ts.isPropertyAccessExpression(node)) return namesWrittenIn(ts, node.expression);
  return ts.isIdentifier(node) ? [] : namesWrittenIn(ts, node);
}

function namesWrittenIn(ts: Compiler, node: ts.Node): string[] {
  const names = ts.isMemberName(node) || ts.isStringLiteralLike(node) ? [node.text] : [];
  node.forEachChild((child) => void names.push(...namesWrittenIn(ts, child)));
  return names;
}

/**
 * The compiler inlines the members of a const enum, so there is no owner object that could be passed to the runtime.
 */
function isConstEnum(ts: Compiler, types: Types, node: ts.Expression): boolean {
  if (!/(?:^|\.)[A-Z]\w*$/.test(node.getText())) return false;
  const symbol = types.checker.getTypeAtLocation(types.inProgram(node)).symbol;
  return symbol !== undefined && (symbol.flags & ts.SymbolFlags.ConstEnum) !== 0;
}

function readExpression({ ts, report }: Source, types: Types, call: ts.CallExpression): DumpModel | undefined {
  const [written] = call.arguments;
  if (!written || call.arguments.length > 1 || ts.isSpreadElement(written)) {
    report("invalidValue", spanOf(call.expression), "dump takes one expression. For several, write dump({ a, b }).");
    return undefined;
  }
  const node = unwrap(ts, written);
  const model: DumpModel = {
    ...spanOf(call),
    line: lineOf(call),
    text: written.getText(),
    expression: spanOf(written),
    mentions: mentionedNames(ts, node),
  };
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
    return { ...model, name: ts.isIdentifier(node) ? node.text : undefined };

  const owner = node.expression;
  const key = ts.isPropertyAccessExpression(node) ? node.name.text : spanOf(node.argumentExpression);
  const name = typeof key === "string" ? key : nameText(ts, (node as ts.ElementAccessExpression).argumentExpression);
  if (owner.kind === ts.SyntaxKind.SuperKeyword || isConstEnum(ts, types, owner)) return { ...model, name };
  return { ...model, member: { owner: spanOf(owner), key, optional: ts.isOptionalChain(node) } };
}

export function readDump(
  source: Source,
  types: Types,
  project: Project,
  call: ts.CallExpression,
): DumpModel | undefined {
  const { ts } = source;
  const model = readExpression(source, types, call);
  if (!model || !project.plainTypes) return model;
  const code = codebaseOf(ts, types.program, project);
  const plainValue = (node: ts.Expression): PlainValue | undefined => plainValuesIn(ts, types).of(typesOf(code, node));
  const written = types.inProgram(call).arguments[0]!;
  const { key } = model.member ?? {};
  // A copy of the owner would not have its `#private` members.
  const readsMember = key !== undefined && !(typeof key === "string" && key.startsWith("#"));
  const owner = readsMember ? plainValue((unwrap(ts, written) as ts.AccessExpression).expression) : undefined;
  if (owner?.object?.marked) return { ...model, plain: { of: "owner", value: owner } };
  const value = plainValue(written);
  if (value) return { ...model, plain: { of: "value", value } };
  // What is made from a marked value, as a template is, has lost its type.
  const isMarked = (node: ts.Expression): boolean =>
    plainValue(node) !== undefined || mustBeHiddenWhole(code, node, plainValuesIn(ts, types));
  return { ...model, derived: innerOperands(code, written, () => false).some(isMarked) };
}
