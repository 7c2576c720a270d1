import type { Report } from "../model/diagnostics.js";
import type { Project } from "../model/options.js";
import type { DefinitionPlan, ExplicitRule, PlainRule, PrinterPlan, RuleSet } from "../model/plan.js";
import type { MemberModel, ObjectType, PrinterModel, ValueType } from "../model/source-model.js";
import type { ClassOptions } from "../runtime.js";
import { visibilityIn } from "./classes/visibility.js";
import { CLASS_OPTIONS } from "./options/project-options.js";
import { isUnset, record } from "./options/specs.js";
import { addRule, PlainPlanner, taggedRule } from "./plain/rules.js";
import { planDefinition } from "./rules/definition.js";
import { ruleSet } from "./rules/explicit-rules.js";
import { applyNamingOptions, checkRuleNames } from "./rules/named-members.js";

/** The enclosing types that have rules. If one of them occurs again further in, the same rules apply there. */
type Scope = Map<ObjectType, { plan: DefinitionPlan; rules: RuleSet | undefined }>;

function mergeRules(outer: RuleSet | undefined, own: RuleSet | undefined): RuleSet | undefined {
  return outer && own ? new Map([...outer, ...own]) : (own ?? outer);
}

export function planPrinter(model: PrinterModel, project: Project, report: Report): PrinterPlan {
  const { start, end, type, name = "T" } = model;
  const spec = record({ ...CLASS_OPTIONS, rules: ruleSet(project) });
  const { rules, ...own } =
    (isUnset(model.options) ? {} : spec(model.options!, "The argument of createPrinter", report)) ?? {};
  const options: ClassOptions = { ...project.defaults, ...own };
  const nestedOptions: ClassOptions = { ...options, include: undefined, excludeParents: undefined };
  const ruled = new Map<RuleSet, Map<ObjectType, DefinitionPlan>>();

  const classHides = ({ name, hierarchies = [] }: MemberModel): boolean =>
    hierarchies.some((hierarchy) => (visibilityIn(hierarchy, name, project) ?? "shown") !== "shown");

  function planObject(object: ObjectType, stated: RuleSet | undefined, outer: Scope, path: string): DefinitionPlan {
    const known = stated ? ruled.get(stated)?.get(object) : outer.get(object)?.plan;
    if (known) return known;
    const all = mergeRules(outer.get(object)?.rules, stated);
    const tagged = ({ name, hint, tags = [] }: MemberModel): ExplicitRule =>
      taggedRule({ name, hint, markers: tags }, project);
    const ruleOf = (member: MemberModel): ExplicitRule => addRule(tagged(member), all?.get(member.name));
    const isOwn = path === name;
    const input = { name: path, type: object, options: isOwn ? options : nestedOptions, ruleOf, classHides };
    const plan = planDefinition(input, project, report, model);
    plan.plainOnly = !isOwn && !all;
    if (stated) ruled.set(stated, (ruled.get(stated) ?? new Map()).set(object, plan));
    // The scope is copied, so that sibling members do not reuse plans that were made under these rules.
    const scope = stated ? new Map([...outer].filter(([, entry]) => entry.rules)) : outer;
    scope.set(object, { plan, rules: all });

    for (const member of plan.members) {
      const formatted = member.format && !member.properties;
      if (formatted || (member.hide && member.hide.effect.kind !== "reveal")) continue;
      const declared = object.members.find((candidate) => candidate.name === member.name)!;
      Object.assign(member, planValue(declared.type, member.properties, scope, `${path}.${member.name}`));
      // Where the type is known, its definition holds the rules.
      if (member.object) member.properties = undefined;
    }
    return plan;
  }

  function planValue(
    { names, object, entries, unexplored, secret }: ValueType,
    stated: RuleSet | undefined,
    scope: Scope,
    path: string,
  ): PlainRule {
    if (secret) return PlainPlanner.of(project).rule({ secret });
    return {
      names,
      unexplored,
      object: object && planObject(object, stated, scope, path),
      entries: entries && planValue(entries, stated, scope, path),
    };
  }

  if (!type) return { start, end, name, options, root: undefined };
  if (rules) checkRuleNames(rules, type, name, report);
  const root = planValue(type, rules, new Map(), name);
  if (root.object) {
    const members = root.object.members.map((member) => member.name);
    applyNamingOptions(root.object, { start, end, name, title: model.name, members, written: model.options }, report);
  }
  return { start, end, name, options, root: root.object ? root : { ...root, properties: rules } };
}
