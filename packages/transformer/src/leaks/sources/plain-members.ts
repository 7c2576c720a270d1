/** The members that a marked plain type hides, and those that a printer has a rule for. */
import type * as ts from "typescript";
import type { MemberPlan, ValuePlan } from "../../model/plan.js";
import { isLibrary, memoized, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { pathTo } from "../../read/source.js";
import { plainRuleOf } from "../../validate/plain/queries.js";
import { hiddenByMarker, mayHaveMarkers, validated, type HiddenMember } from "./class-rules.js";
import { alternativesOf, typeName } from "./printed-types.js";

export interface PlainMasking {
  hidden: Map<string, HiddenMember>;
  /** The members that `OutputPlain` shows on purpose. */
  revealed: Set<string>;
}

/**
 * The rules of a type depend on the options of the file that prints it. The file that declares the type is used in its
 * place here.
 */
function ruleOf(code: Codebase, type: ts.Type): ReturnType<typeof plainRuleOf> {
  const file = type.symbol?.declarations?.[0]?.getSourceFile() ?? sourceFiles(code)[0]!;
  return mayHaveMarkers(code) ? plainRuleOf(code, type, file) : undefined;
}

/** Whether a type is a `Secret`, or a list of them. */
export const isSecretType = memoized((code, type: ts.Type): boolean => {
  // To plan the rules of an object costs a walk through all that it holds.
  const isOwnObject = (each: ts.Type): boolean =>
    (each.flags & code.ts.TypeFlags.Object) !== 0 &&
    !each.getNumberIndexType() &&
    each.symbol?.declarations?.some(isLibrary) === false;
  const rule = alternativesOf(code, code.checker.getNonNullableType(type)).every(isOwnObject)
    ? undefined
    : ruleOf(code, type);
  return rule?.hide !== undefined && !rule.object;
});

function hiddenMember(owner: string, member: MemberPlan): HiddenMember | undefined {
  const { name, hide, properties, origin } = member;
  if (hide ?? properties) return hiddenByMarker(owner, name, member);
  return origin === "secret name" || origin === "project rule" ? { owner, name } : undefined;
}

/** Not set for a type that is not marked, even if it holds one that is. */
export const plainRulesOf = memoized((code, type: ts.Type): PlainMasking | undefined => {
  const plan = type.isClass() ? undefined : ruleOf(code, type)?.object;
  if (!plan || plan.holder) return undefined;
  const rules: PlainMasking = { hidden: new Map(), revealed: new Set() };
  for (const member of plan.members) {
    const hidden = hiddenMember(typeName(type) ?? "", member);
    if (hidden) rules.hidden.set(member.name, hidden);
    else if (member.hide) rules.revealed.add(member.name);
  }
  return rules;
});

const printerRules = memoized((code, _program: ts.Program) => {
  const { ts, checker } = code;
  const rules = new Map<ts.Declaration, HiddenMember>();
  const seen = new Set<ValuePlan["object"]>();

  function add(owner: string, declared: ts.Type, { object, entries }: ValuePlan): void {
    for (const type of alternativesOf(code, checker.getNonNullableType(declared))) {
      const item = type.getNumberIndexType() ?? type.getStringIndexType();
      if (item && (entries ?? checker.isArrayType(type))) add(owner, item, entries ?? { object });
      else if (object) addMembers(owner, type, object);
    }
  }

  function addMembers(owner: string, type: ts.Type, plan: NonNullable<ValuePlan["object"]>): void {
    if (seen.has(plan)) return;
    seen.add(plan);
    for (const member of plan.members) {
      const property = type.getProperty(member.name);
      if (!property) continue;
      // A printer that leaves a member out may only be keeping its line short.
      const hidden = member.hide && hiddenByMarker(owner, member.name, member);
      if (hidden?.isMasked) for (const declaration of property.declarations ?? []) rules.set(declaration, hidden);
      add(`${owner}.${member.name}`, checker.getTypeOfSymbol(property), member);
    }
    seen.delete(plan);
  }

  for (const file of sourceFiles(code).filter(({ text }) => text.includes("createPrinter"))) {
    for (const { name, root, start, end } of validated(code, file)?.plan.printers ?? []) {
      const call = [...pathTo(file, start)].filter(ts.isCallExpression).find((node) => node.end === end);
      const [written] = call?.typeArguments ?? [];
      if (written && root) add(name, checker.getTypeFromTypeNode(written), root);
    }
  }
  return rules;
});

/** The rule that some call of `createPrinter` masks a property with. */
export function hiddenByPrinter(code: Codebase, { declarations = [] }: ts.Symbol): HiddenMember | undefined {
  const rules = printerRules(code, code.program);
  return declarations.map((declaration) => rules.get(declaration)).find(Boolean);
}
