import { call, Code, multiline, runtime, unparsedIfAble, type Literal } from "../model/code.js";
import type { Project } from "../model/options.js";
import type { DefinitionPlan, MemberPlan } from "../model/plan.js";
import { ruleFields, runtimeOptions, type NameOf } from "./rule.js";

function reader({ name, placeholderGetter, isHashPrivate }: MemberPlan): Code | undefined {
  if (placeholderGetter) return runtime(placeholderGetter);
  return isHashPrivate ? new Code(`o => o.${name}`) : undefined;
}

export function memberFields(member: MemberPlan, nameOf?: NameOf): Record<string, Literal> {
  const { name, label } = member;
  return {
    name,
    label: label === name ? undefined : label,
    ...ruleFields(member, nameOf),
    auto: member.auto?.code,
    optional: member.optional || undefined,
    get: reader(member),
    skip: !member.listed || undefined,
    borrowed: member.unmarkedBase === undefined ? undefined : true,
  };
}

/** The fields of a runtime `Definition` that classes and types share. */
export function definitionFields(
  plan: DefinitionPlan,
  project: Project,
  fieldsOf: (member: MemberPlan) => Record<string, Literal>,
): Record<string, Literal> {
  const { title } = plan;
  return {
    title: title && (title.length === 1 ? title[0] : call("title", ...title)),
    options: runtimeOptions(plan.options, project),
    members: multiline(plan.members.map((member) => unparsedIfAble(fieldsOf(member)))),
  };
}
