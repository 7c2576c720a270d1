/** Describes the members that a type hides and how it prints, from the plans that the pipeline makes for its classes. */
import type * as ts from "typescript";
import type { Project } from "../../model/options.js";
import type { DefinitionPlan, MemberPlan, RuleSet } from "../../model/plan.js";
import { validateFile, type Validated } from "../../pipeline.js";
import { memoized, typeOf, type Codebase } from "../../read/calls/codebase.js";
import { CompiledClasses } from "../../read/classes/compiled-classes.js";
import { classesOf, declaringClasses, hierarchiesOf } from "../../read/classes/hierarchy.js";
import { qualifiedName } from "../../read/classes/own-class.js";
import { Types } from "../../read/lazy-types.js";
import { mayHoldMarkers, mayNeedWork } from "../../read/prefilter.js";
import { intersectionParts } from "../../read/types/constituents.js";
import { planSilently } from "../../validate/classes/class-markers.js";
import { visibilityIn } from "../../validate/classes/visibility.js";
import { hidesByName } from "../../validate/rules/defaults.js";
import { omitting, type View } from "../model/view.js";
import { keepsSecret } from "./derived-members.js";

export interface HiddenMember {
  /** The class that hides it. */
  owner: string;
  name: string;
  /**
   * Set if a marker masks it, which proves that it is secret. A secret name or `OutputIgnore` proves less, since the
   * member may be a client object or mere clutter.
   */
  isMasked?: boolean;
  /** It has no rule. It is plain data inside a member, and is judged only by its name. */
  isGuessed?: boolean;
  /** Set if only some of its own members are hidden. */
  parts?: Parts;
}

/** The hidden members of an object that a marked one holds. */
export type Parts = Pick<ReadonlyMap<string, HiddenMember>, "get">;

export interface ClassMasking {
  /** Only what is hidden as a secret. A private member that merely does not print is not here. */
  hidden: Map<string, HiddenMember>;
  /** The members in whose plain data the safe defaults hide what has a secret name. */
  searched: Map<string, Parts>;
  /** The members that `OutputPlain` shows on purpose. */
  revealed: Set<string>;
  /** Whether a member prints with no mask. */
  shows(name: string): boolean;
  /** Whether `console.log` and `JSON.stringify` reach generated code. */
  inspect: boolean;
  toJSON: boolean;
}

const hasMarkers = memoized(({ ts, projectOf }, program: ts.Program): boolean => {
  // A Prisma schema is no part of the program.
  const [own] = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  if (own && projectOf(own).marks?.types.length) return true;
  const packages = new CompiledClasses(ts);
  const isMarked = (file: ts.SourceFile): boolean =>
    mayHoldMarkers(file.text) || (file.isDeclarationFile && file.text.includes("class ") && packages.mayBeIn(file));
  return program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && isMarked(file));
});

/** False for a program in which nothing is marked, for which the analysis that goes by markers is skipped. */
export function mayHaveMarkers(code: Codebase): boolean {
  return hasMarkers(code, code.program);
}

export const validated = memoized(({ ts, program, projectOf }, file: ts.SourceFile): Validated | undefined => {
  const project = projectOf(file);
  return mayNeedWork(file.fileName, file.text, project) ? validateFile(ts, file, project, () => program) : undefined;
});

export function hiddenByMarker(
  owner: string,
  name: string,
  { hide, properties }: Pick<MemberPlan, "hide" | "properties">,
): HiddenMember | undefined {
  if (properties) return { owner, name, parts: hiddenParts(owner, name, properties) };
  if (!hide || hide.effect.kind === "reveal") return undefined;
  return { owner, name, isMasked: hide.effect.kind !== "omit" };
}

function hiddenParts(owner: string, path: string, rules: RuleSet): Map<string, HiddenMember> {
  const parts = [...rules].map(([key, rule]) => [key, hiddenByMarker(owner, `${path}.${key}`, rule)] as const);
  return new Map(parts.filter((part): part is [string, HiddenMember] => part[1] !== undefined));
}

function partsByName(owner: string, path: string, project: Project): Parts {
  return {
    get(key) {
      const name = `${path}.${key}`;
      return hidesByName(key, undefined, project)
        ? { owner, name, isGuessed: true }
        : { owner, name, isGuessed: true, parts: partsByName(owner, name, project) };
    },
  };
}

/** A member keeps its parent's rule unless it has a marker of its own. */
function addPlan(
  rules: ClassMasking,
  owner: string,
  { members, hidden }: DefinitionPlan,
  keeps: (name: string) => boolean,
): void {
  for (const member of members) {
    const { name, origin, hide, properties } = member;
    const byName = origin === "project rule" || origin === "secret name";
    const byDefault = hidden.includes(name) && (byName || (origin === "reads a hidden member" && keeps(name)));
    const own = byDefault ? { owner, name } : hiddenByMarker(owner, name, member);
    if (own && (hide ?? properties ?? !rules.hidden.has(name))) rules.hidden.set(name, own);
    else if (hide) rules.hidden.delete(name);
  }
}

/** Not set for a class that is not marked and has no marked base. */
export const classRules = memoized((code, node: ts.ClassLikeDeclaration): ClassMasking | undefined => {
  const { ts, checker, program } = code;
  const types = new Types(node.getSourceFile(), () => program);
  const [hierarchy] = mayHaveMarkers(code) ? hierarchiesOf(ts, types, [node]) : [];
  if (!hierarchy) return undefined;
  const project = code.projectOf(node.getSourceFile());
  const shows = (name: string): boolean => visibilityIn(hierarchy, name, project) === "shown";
  const rules: ClassMasking = {
    hidden: new Map(),
    searched: new Map(),
    revealed: new Set(),
    shows,
    inspect: false,
    toJSON: false,
  };
  const secretNames = (): string[] =>
    checker
      .getTypeAtLocation(node)
      .getProperties()
      .flatMap(({ name }) => (hidesByName(name, undefined, project) ? name : []));

  for (const ancestor of hierarchy.toReversed()) {
    if (ancestor.kind === "source") {
      const plan = planSilently(ancestor.model, project);
      addPlan(rules, ancestor.model.name, plan, (name) => keepsSecret(code, checker.getTypeAtLocation(node), name));
      for (const { name, listed, hide } of plan.members) {
        if (hide?.effect.kind === "reveal") rules.revealed.add(name);
        if (hide) rules.searched.delete(name);
        else if (listed) rules.searched.set(name, partsByName(ancestor.model.name, name, project));
      }
      rules.inspect ||= ancestor.marked && plan.options.inspect !== false;
      rules.toJSON ||= ancestor.marked && plan.options.toJSON === true;
      continue;
    }
    for (const name of ancestor.kind === "compiled" ? ancestor.rules.hidden : secretNames())
      rules.hidden.set(name, { owner: qualifiedName(ts, node), name });
    // A compiled package's options are not read back, so its classes are assumed to have the inspect hook.
    rules.inspect = true;
    rules.toJSON ||=
      ancestor.kind === "unknown" || [...types.dependencies].some((file) => ts.sys.readFile(file)?.includes("toJSON"));
  }
  return rules;
});

function merged(code: Codebase, classes: readonly ts.ClassLikeDeclaration[]): ClassMasking | undefined {
  const all = classes.flatMap((node) => classRules(code, node) ?? []);
  if (all.length < 2) return all[0];
  return {
    hidden: new Map(all.flatMap(({ hidden }) => [...hidden])),
    searched: new Map(all.flatMap(({ searched }) => [...searched])),
    revealed: new Set(all.flatMap(({ revealed }) => [...revealed])),
    shows: (name) => all.some(({ shows }) => shows(name)),
    inspect: all.some(({ inspect }) => inspect),
    toJSON: all.some(({ toJSON }) => toJSON),
  };
}

/** The rules of an instance of a marked class. */
export const rulesOf = memoized((code, type: ts.Type): ClassMasking | undefined => {
  const { ts } = code;
  if (type.aliasSymbol?.name === "Readonly" && type.aliasTypeArguments)
    return rulesOf(code, type.aliasTypeArguments[0]!);
  const isInstance = (part: ts.Type): boolean =>
    (part.symbol?.flags & ts.SymbolFlags.Class) !== 0 && part.getConstructSignatures().length === 0;
  const instances = intersectionParts(type).filter(isInstance);
  return merged(
    code,
    instances.flatMap((part) => classesOf(ts, part)),
  );
});

export function hides(code: Codebase, object: ts.Expression, name: string): boolean {
  return rulesOf(code, typeOf(code, object))?.hidden.has(name) ?? false;
}

/**
 * The view of what is written into an object. A marked object masks whatever its hidden members are given, so those
 * keys are left out.
 */
export function writtenInto(code: Codebase, object: ts.Expression, view: View): View {
  return omitting([...(rulesOf(code, typeOf(code, object))?.hidden.keys() ?? [])], view);
}

/** What hides a property in the class that it comes from, as one of `Partial<Db>` or of a database's row does. */
export function hiddenAtOrigin(code: Codebase, property: ts.Symbol): HiddenMember | undefined {
  const isStatic = property.declarations?.some(
    (each) => code.ts.getCombinedModifierFlags(each) & code.ts.ModifierFlags.Static,
  );
  return isStatic ? undefined : merged(code, declaringClasses(code.ts, property))?.hidden.get(property.name);
}
