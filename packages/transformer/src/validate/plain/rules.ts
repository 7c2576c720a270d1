/** Plans the rules of a plain type for a file that prints it. The file that declares a tag reports its faults. */
import { cached } from "../../model/collections.js";
import { NO_SPAN } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import {
  printsInside,
  type DefinitionPlan,
  type ExplicitRule,
  type MemberPlan,
  type PlainRule,
  type PlainTypePlan,
  type RuleSet,
} from "../../model/plan.js";
import type { Hint, MarkerUse, MemberModel, PlainMember, PlainObject, PlainValue } from "../../model/source-model.js";
import type { ClassOptions } from "../../runtime.js";
import { hidesByName } from "../rules/defaults.js";
import { planDefinition } from "../rules/definition.js";
import { compileMarkers } from "../rules/explicit-rules.js";
import { constant } from "../rules/markers.js";

const NO_RULE: ExplicitRule = { summaries: [] };
const NO_RULES: RuleSet = new Map();
const UNRULED: Omit<MemberPlan, "name" | "label"> = {
  ...{ hint: undefined, direct: false, listed: true, optional: true, isHashPrivate: false },
  ...{ unmarkedBase: undefined, summary: "shown", origin: "default" },
};
const HIDDEN: ExplicitRule = { ...constant(), summaries: ["hidden"] };

/** A plain object keeps its own keys, in its own order, whatever the project's defaults say of classes. */
const OWN_KEYS: ClassOptions = { include: "all", keys: undefined, sort: undefined, excludeParents: undefined };

function isHiding({ hide, format, properties }: ExplicitRule): boolean {
  return hide ? hide.effect.kind !== "reveal" : Boolean(format ?? properties);
}

/** A marker that cannot be read hides its member whole. */
function compileOrHide(name: string, markers: readonly MarkerUse[], project: Project): ExplicitRule {
  let failed = project.diagnostics.length > 0 && markers.length > 0;
  const rule = compileMarkers(name, markers, project, () => void (failed = true));
  return failed ? HIDDEN : rule;
}

/** One rule for a value that may come from any of several declarations. It shows nothing that one of them hides. */
function strictestRule(name: string, hint: Hint, rules: readonly ExplicitRule[], project: Project): ExplicitRule {
  const distinct = [...new Map(rules.map((rule) => [rule.summaries.join(), rule])).values()];
  if (distinct.length === 1) return distinct[0]!;
  const hiding = distinct.filter(isHiding);
  const omitting = hiding.find(({ hide }) => hide?.effect.kind === "omit");
  if (omitting || hiding.length === 0) return omitting ?? NO_RULE;
  return hiding.length > 1 || hidesByName(name, hint, project) ? HIDDEN : hiding[0]!;
}

/** The rule that the tags of a member's declarations add up to. */
export function taggedRule(member: Pick<PlainMember, "name" | "hint" | "markers">, project: Project): ExplicitRule {
  const { name, hint, markers } = member;
  const rules = markers.map((each) => compileOrHide(name, each, project));
  return rules.length > 0 ? strictestRule(name, hint, rules, project) : NO_RULE;
}

/** A rule from outside a type, as from `createPrinter`, may hide more than the type's tags do, but never less. */
export function addRule(tagged: ExplicitRule, outside: ExplicitRule | undefined): ExplicitRule {
  if (!outside) return tagged;
  if (!isHiding(tagged)) return { ...tagged, ...outside, summaries: [...tagged.summaries, ...outside.summaries] };
  if (!isHiding(outside) || tagged.summaries.join() === outside.summaries.join()) return tagged;
  return [tagged, outside].find(({ hide }) => hide?.effect.kind === "omit") ?? HIDDEN;
}

function asMember({ name, hint, optional }: PlainMember): MemberModel {
  return { ...NO_SPAN, name, hint, optional, access: "public", markers: [], type: {} };
}

/**
 * The plan for a member of an unmarked type that contains marked ones, before the rules of the member's own type are
 * added.
 */
function heldMember({ name }: PlainMember): MemberPlan {
  return { ...UNRULED, name, label: name };
}

const planners = new WeakMap<Project, PlainPlanner>();

export class PlainPlanner {
  /** By the rules from outside the type, and then by the type. */
  private readonly plans = new WeakMap<RuleSet, WeakMap<PlainObject, PlainTypePlan>>();

  private constructor(private readonly project: Project) {}

  /** All the files of a project share its plans. */
  static of(project: Project): PlainPlanner {
    return cached(planners, project, () => new PlainPlanner(project));
  }

  /** `outside` holds further rules for the value's members. */
  rule({ secret, object, unexplored }: PlainValue, outside?: RuleSet): PlainRule {
    if (secret) return { hide: compileOrHide("", [secret], this.project).hide };
    return unexplored ? constant() : { object: this.type(object!, outside) };
  }

  /** Gives a member, of a class or of a plain type, the rules of the marked types that it holds. */
  addTo(member: MemberPlan, value: PlainValue | undefined): void {
    if (!value || !printsInside(member)) return;
    Object.assign(member, this.rule(value, member.properties), { properties: undefined });
  }

  /** Plans an object type. With `options`, as from `protect`, it is treated as marked, and the plan is not cached. */
  type(object: PlainObject, outside?: RuleSet, options?: ClassOptions): PlainTypePlan {
    const key = outside ?? NO_RULES;
    const known = cached(this.plans, key, () => new WeakMap());
    if (!options && known.has(object)) return known.get(object)!;

    const members = new Map(object.members.map((member) => [member.name, member]));
    for (const name of outside?.keys() ?? []) {
      const added = { name, markers: [], hint: undefined, optional: true, absent: true, value: undefined };
      if (!members.has(name)) members.set(name, added);
    }
    const holder = !object.marked && !outside && !options;
    const definition = holder
      ? { title: undefined, options: OWN_KEYS, members: object.members.map(heldMember), hidden: [], uses: [] }
      : this.definition(object.name, members, outside, options);
    const plan: PlainTypePlan = { ...definition, name: object.name, holder, rest: undefined };
    if (!options) known.set(object, plan);
    for (const member of plan.members) {
      const { absent, value } = members.get(member.name)!;
      if (absent) member.listed = false;
      this.addTo(member, value);
    }
    plan.rest = object.rest && this.rule(object.rest, outside);
    return plan;
  }

  private definition(
    name: string,
    members: ReadonlyMap<string, PlainMember>,
    outside: RuleSet | undefined,
    options: ClassOptions | undefined,
  ): DefinitionPlan {
    const { project } = this;
    const input = {
      name,
      type: { members: [...members.values()].map(asMember), reads: [] },
      options: { ...project.defaults, ...options, ...OWN_KEYS },
      ruleOf: (member: MemberModel) =>
        addRule(taggedRule(members.get(member.name)!, project), outside?.get(member.name)),
    };
    return planDefinition(input, project, () => undefined, NO_SPAN);
  }
}
