import { quoted, type Report } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import { isPrinted, printsInside, type ClassPlan, type DefinitionPlan, type MemberPlan } from "../../model/plan.js";
import type { ClassModel } from "../../model/source-model.js";
import type { ClassOptions } from "../../runtime.js";
import { planDefinition } from "../rules/definition.js";
import { constant } from "../rules/markers.js";
import { applyNamingOptions, checkRuleNames } from "../rules/named-members.js";
import { readClassMarkers } from "./class-markers.js";
import { planDeclaredTypes } from "./declared-types.js";

function checkClashes({ written, name }: ClassModel, own: ClassOptions, report: Report): void {
  const toJSON = written.get("toJSON");
  if (own.toJSON && toJSON && !toJSON.declared) {
    report(
      "nameClash",
      toJSON,
      `${name} has 'toJSON: true' and a toJSON of its own, which would not be masked. Keep one of them.`,
    );
  }
  for (const [generated, member] of written) {
    if (!member.field) continue;
    report(
      "nameClash",
      member,
      `This field would replace the generated ${quoted(generated)} with undefined. Write 'declare' before it.`,
    );
  }
}

/** The declared type of a member matters if its inside is printed, among the members or in the title. */
function needsDeclaredType(member: MemberPlan, { title = [] }: DefinitionPlan): boolean {
  return (member.listed || title.includes(member.name)) && printsInside(member);
}

export function planClass(model: ClassModel, project: Project, report: Report): ClassPlan {
  const stated = readClassMarkers(model, project, report);
  for (const member of model.members) {
    const { properties } = stated.ruleOf(member);
    if (properties) checkRuleNames(properties, member.type, `${model.name}.${member.name}`, report);
  }
  checkClashes(model, stated.own, report);

  const plan = planDefinition(stated, project, report, model.at);
  const { title, include } = plan.options;
  const unread = model.hasUnreadBase ? [String(title).match(/(?<=\{)[^{}]+(?=\})/g) ?? [], include ?? []].flat() : [];
  const members = [...model.members.map(({ name }) => name), ...model.inherited, ...unread];
  const written = model.markers[0]?.arguments[0];
  applyNamingOptions(plan, { ...model.at, name: model.name, title: model.name, members, written }, report);

  const declared = new Map(model.members.map((member) => [member.name, member.declared]));
  const roots = plan.members.map((member) => (needsDeclaredType(member, plan) ? declared.get(member.name) : undefined));
  const { indices, ...held } = planDeclaredTypes(roots, model.instantiatedMembers, project);
  plan.members.forEach((member, index) => (member.declared = indices[index]));
  return { ...plan, ...held, model };
}

/** What is emitted for a class with a rule that could not be read. */
export function hideEverything({ model, members, options }: ClassPlan): ClassPlan {
  const hidden = members.map((member): MemberPlan => ({
    name: member.name,
    label: member.name,
    listed: isPrinted(member),
    unmarkedBase: member.unmarkedBase,
    placeholderGetter: member.placeholderGetter,
    ...constant(),
    hint: undefined,
    direct: false,
    optional: false,
    isHashPrivate: false,
    summary: "hidden",
    origin: "build error",
  }));
  const { layout, toStringLayout, toJSON } = options;
  const names = model.members.map(({ name }) => name);
  return {
    model,
    title: [model.name],
    options: { layout, toStringLayout, toJSON, excludeParents: true },
    members: hidden,
    hidden: names,
    uses: [],
    declared: [],
    holds: [],
  };
}
