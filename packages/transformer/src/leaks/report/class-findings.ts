/** The leaks that are in a class's declaration, and not in a call. */
import type * as ts from "typescript";
import { quoted } from "../../model/diagnostics.js";
import { callAt } from "../../read/calls/callees.js";
import { declarationOf, mentionsOf, type Codebase } from "../../read/calls/codebase.js";
import { nameText } from "../../read/source.js";
import { BY_MARKER } from "../flow/analyses.js";
import { fieldWriteSteps } from "../flow/steps/writes.js";
import { trace } from "../flow/trace.js";
import type { Secret } from "../model/secret.js";
import { resultSteps, step, type Step, type Trail } from "../model/steps.js";
import { printed, type View } from "../model/view.js";
import { classRules, validated, type ClassMasking } from "../sources/class-rules.js";
import { memberPrinter } from "../sources/masking-printers.js";
import { leakAt, listed, type Leak } from "./leak.js";
import { pathLocationsOf, pathText } from "./paths.js";

/** The functions of Mongoose, Typegoose and Nest that make a schema from a class. */
const SCHEMA_MAKERS = [
  "getModelForClass",
  "getDiscriminatorModelForClass",
  "buildSchema",
  "createForClass",
  "loadClass",
];
/** What Mongoose is told the type of a document in. */
const TYPED_BY_CLASS = ["new Schema", "model"];

function valueSteps(code: Codebase, member: ts.ClassElement, view: View): Step[] {
  if (code.ts.isGetAccessor(member)) return resultSteps(code, member, view);
  if (!code.ts.isPropertyDeclaration(member)) return [];
  return [...step(member.initializer, view), ...fieldWriteSteps(code, member, view)];
}

/**
 * Whether a trail passes through a constructor. The secret is then in another object, whose own class is checked
 * separately.
 */
function isInAnotherObject(code: Codebase, trail: Trail | undefined): boolean {
  if (!trail) return false;
  const target = trail.frame?.call.target;
  return (target !== undefined && code.ts.isConstructorDeclaration(target)) || isInAnotherObject(code, trail.next);
}

/** The members that print in the clear what another class hides. */
function printedMembers(code: Codebase, node: ts.ClassLikeDeclaration, { shows, hidden }: ClassMasking): Leak[] {
  const plan = validated(code, node.getSourceFile())?.plan.classes.find(({ model }) => model.end === node.end);
  if (!plan) return [];
  const isOwn = ({ owner, name }: Secret): boolean => hidden.get(name)?.owner === owner;
  return node.members.flatMap((member) => {
    const name = nameText(code.ts, member.name) ?? "";
    // A member with `OutputPlain` is shown on purpose, and one with any other rule that hides is not in the clear.
    if (!shows(name) || plan.members.find((each) => each.name === name)?.hide) return [];
    const { sources: all } = trace(
      code,
      BY_MARKER,
      member,
      valueSteps(code, member, printed(memberPrinter(code, node, name))),
    );
    const sources = all.filter((source) => !isOwn(source) && !isInAnotherObject(code, source.trail));
    if (!sources[0]) return [];
    const cause = `${quoted(name)} prints in the clear, and holds ${listed(sources)}`;
    const path = pathLocationsOf(code, sources[0], [], { node: member.name!, label: name });
    const message = `${cause}: ${pathText(path)}. Give it a marker that hides it.`;
    return { ...leakAt(member.name!, "printedMember", message, sources), path };
  });
}

function schemaWithoutPrintAs(code: Codebase, node: ts.ClassLikeDeclaration, { hidden }: ClassMasking): Leak[] {
  const { ts } = code;
  if (!node.name || hidden.size === 0) return [];
  const name = node.name.text;
  const users = mentionsOf(code, name).flatMap((mention) => {
    const use =
      ts.isPropertyAccessExpression(mention.parent) || ts.isTypeReferenceNode(mention.parent)
        ? mention.parent
        : mention;
    const call = callAt(code, use.parent);
    return call && declarationOf(code, mention) === node ? { call, asType: ts.isTypeNode(use) } : [];
  });
  const isSchema = users.some(({ call, asType }) => {
    const callee = call.name.split(".").at(-1)!;
    return asType ? call.library === "mongoose" && TYPED_BY_CLASS.includes(callee) : SCHEMA_MAKERS.includes(callee);
  });
  if (!isSchema || users.some(({ call }) => call.name === "printAs")) return [];
  const cause = `A document of the schema class ${name} is not an instance of it, and would show ${listed([...hidden.values()])}.`;
  return [
    leakAt(node.name, "schemaWithoutPrintAs", `${cause} Call printAs(${name}, model.prototype).`, [...hidden.values()]),
  ];
}

export function classLeaks(code: Codebase, node: ts.ClassLikeDeclaration): Leak[] {
  const rules = classRules(code, node);
  return rules ? [...printedMembers(code, node, rules), ...schemaWithoutPrintAs(code, node, rules)] : [];
}
