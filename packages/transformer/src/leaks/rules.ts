/** What the pipeline's plans say about a type: which members it hides, and how it prints. */
import type * as ts from "typescript";
import type { ClassPlan, MemberPlan, RuleSet } from "../model/plan.js";
import { compileFile, type Compiled } from "../pipeline.js";
import { mayNeedWork } from "../read/prefilter.js";
import { pathTo } from "../read/source.js";
import { secrecy, Secrecy } from "../runtime.js";
import { isLibrary, remembered, type Codebase } from "./codebase.js";

export interface HiddenMember {
  /** The class that hides it. */
  owner: string;
  name: string;
  /** `OutputIgnore` is apart from the other markers: it also keeps clutter out. */
  by: "marker" | "OutputIgnore" | "project rule" | "secret name";
  /** Set if only some of its own members are hidden. */
  parts?: ReadonlyMap<string, HiddenMember>;
}

export interface ClassRules {
  hidden: Map<string, HiddenMember>;
  /** The members that print with no mask. */
  shown: Set<string>;
  /** Whether `console.log` and `JSON.stringify` reach generated code. */
  inspect: boolean;
  toJSON: boolean;
}

export const compiled = remembered(({ ts, program, projectOf }, file: ts.SourceFile): Compiled | undefined => {
  const project = projectOf(file);
  // A declaration file keeps its class's JSDoc tags.
  const name = file.fileName.replace(/\.d(\.[cm]?ts)$/, "$1");
  return mayNeedWork(name, file.text, project) ? compileFile(ts, file, project, () => program) : undefined;
});

export function classOf({ ts }: Codebase, file: ts.SourceFile, start: number): ts.ClassLikeDeclaration | undefined {
  return [...pathTo(file, start)].findLast(ts.isClassLike);
}

function hiddenByMarker(
  owner: string,
  name: string,
  { hide, properties }: Pick<MemberPlan, "hide" | "properties">,
): HiddenMember | undefined {
  if (properties) return { owner, name, by: "marker", parts: hiddenParts(owner, name, properties) };
  if (!hide || hide.effect.kind === "reveal") return undefined;
  return { owner, name, by: hide.effect.kind === "omit" ? "OutputIgnore" : "marker" };
}

function hiddenParts(owner: string, path: string, rules: RuleSet): Map<string, HiddenMember> {
  const parts = [...rules].map(([key, rule]) => [key, hiddenByMarker(owner, `${path}.${key}`, rule)] as const);
  return new Map(parts.filter((part): part is [string, HiddenMember] => part[1] !== undefined));
}

function hiddenMember({ model, hidden }: ClassPlan, member: MemberPlan): HiddenMember | undefined {
  const { name, origin } = member;
  if (origin === "build error" || !hidden.includes(name)) return undefined;
  const byDefault = origin === "project rule" || origin === "secret name";
  return byDefault ? { owner: model.name, name, by: origin } : hiddenByMarker(model.name, name, member);
}

function planned(plan: ClassPlan, inherited: ClassRules): ClassRules {
  const { hidden, shown } = inherited;
  for (const member of plan.members) {
    const own = hiddenMember(plan, member);
    if (own && (member.hide || !hidden.has(member.name))) hidden.set(member.name, own);
    else if (member.hide) hidden.delete(member.name);
    if (member.listed && !member.auto && !member.format) shown.add(member.name);
  }
  for (const name of hidden.keys()) shown.delete(name);
  const { inspect = true, toJSON = false } = plan.options;
  return { hidden, shown, inspect: inspect || inherited.inspect, toJSON: toJSON || inherited.toJSON };
}

/** A compiled package has lost its decorators, but its members still have their names. */
function hiddenByName(code: Codebase, node: ts.ClassLikeDeclaration): ClassRules | undefined {
  const names = node.members.flatMap((member) => member.name?.getText() ?? []);
  if (!isLibrary(node) || !names.includes("optionsToString")) return undefined;
  const { policy } = code.projectOf(node.getSourceFile());
  const owner = node.name?.text ?? "default";
  const secret = names.filter((name) => secrecy(name, policy) !== Secrecy.None);
  const hidden = new Map(secret.map((name) => [name, { owner, name, by: "secret name" as const }]));
  // Whether it has a `toJSON` is not known.
  return { hidden, shown: new Set(), inspect: true, toJSON: true };
}

function merged(all: readonly ClassRules[]): ClassRules {
  return {
    hidden: new Map(all.flatMap(({ hidden }) => [...hidden])),
    shown: new Set(all.flatMap(({ shown }) => [...shown])),
    inspect: all.some(({ inspect }) => inspect),
    toJSON: all.some(({ toJSON }) => toJSON),
  };
}

/** Not set for a class that is not marked and has no marked base. */
export const classRules = remembered((code, node: ts.ClassLikeDeclaration): ClassRules | undefined => {
  const { ts, checker, program } = code;
  const file = node.getSourceFile();
  const plan = compiled(code, file)?.plan.classes.find(({ model }) => model.end === node.end);
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const marked = (plan?.model.markedBases ?? []).flatMap(({ fileName, start }) => {
    const home = program.getSourceFile(fileName);
    return (home && classOf(code, home, start)) ?? [];
  });
  const bases = [
    base && rulesOf(code, checker.getTypeAtLocation(base)),
    ...marked.map((each) => classRules(code, each)),
  ].filter((rules) => rules !== undefined);
  if (plan) return planned(plan, merged(bases));
  const all = bases.concat(hiddenByName(code, node) ?? []);
  return all.length > 0 ? merged(all) : undefined;
});

/** The rules of an instance of a marked class. */
export const rulesOf = remembered((code, type: ts.Type): ClassRules | undefined => {
  if (type.isIntersection()) {
    const parts = type.types.flatMap((part) => rulesOf(code, part) ?? []);
    return parts.length > 0 ? merged(parts) : undefined;
  }
  if (type.aliasSymbol?.name === "Readonly" && type.aliasTypeArguments)
    return rulesOf(code, type.aliasTypeArguments[0]!);
  const node = type.symbol?.declarations?.find(code.ts.isClassLike);
  return node && type.getConstructSignatures().length === 0 ? classRules(code, node) : undefined;
});
