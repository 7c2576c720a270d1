/** Checks a file's tags on plain types, and plans the calls that print or protect one. */
import { quoted, type Report } from "../../model/diagnostics.js";
import type { FileModel } from "../../model/file-model.js";
import { CLASS_MARKER } from "../../model/marker-names.js";
import type { Project } from "../../model/options.js";
import type { ProtectModel, TaggedMember, TaggedType } from "../../model/plain-types.js";
import type { ExplicitRule, PlainPlan, ProtectPlan } from "../../model/plan.js";
import type { MemberModel } from "../../model/source-model.js";
import { maskFormat } from "../options/mask-formats.js";
import { CLASS_OPTIONS } from "../options/project-options.js";
import { isUnset, record } from "../options/specs.js";
import { planDefinition } from "../rules/definition.js";
import { compileMarkers, ruleSet } from "../rules/explicit-rules.js";
import { constant } from "../rules/markers.js";
import { applyNamingOptions, checkRuleNames } from "../rules/named-members.js";
import type { PlainPlanner } from "./rules.js";

/** A protected object prints its own keys, so the options that choose or rename a class's members are left out. */
const CLASS_ONLY = ["include", "excludeParents", "sort", "keys"];
const PROTECT_OPTIONS = Object.fromEntries(
  Object.entries(CLASS_OPTIONS).filter(([name]) => !CLASS_ONLY.includes(name)),
) as typeof CLASS_OPTIONS;

function checkTypeMarkers({ name, markers }: TaggedType, report: Report): void {
  for (const marker of markers) {
    const [options] = marker.arguments;
    if (marker.name !== CLASS_MARKER)
      report("misplacedMarker", marker, `${marker.name} belongs on a member, not on ${quoted(name)}. Move it.`);
    else if (options) {
      const fix = "Remove them, or give them to protect or createPrinter.";
      report("invalidValue", options, `On a plain type, ${CLASS_MARKER} takes no options. ${fix}`);
    }
  }
}

function planTagged(type: TaggedType, project: Project, report: Report): PlainPlan["tagged"][number] {
  checkTypeMarkers(type, report);
  const state = ({ name, markers, secret, type: held }: TaggedMember): ExplicitRule => {
    const rule = compileMarkers(name, markers, project, report);
    if (rule.properties) checkRuleNames(rule.properties, held, `${type.name}.${name}`, report);
    return secret && !rule.hide ? { ...rule, ...constant(), summaries: ["Secret", ...rule.summaries] } : rule;
  };
  const rules = new Map(type.members.map((member) => [member.name, state(member)]));
  const members = type.members.map((member): MemberModel => ({ ...member, access: "public", hint: undefined }));
  const input = {
    ...{ name: type.name, type: { members, reads: [] }, options: {} },
    ruleOf: ({ name }: MemberModel) => rules.get(name)!,
  };
  const plan = planDefinition(input, project, report, type.at);
  return { ...plan, name: type.name, at: type.at, holder: false, rest: undefined };
}

export function planProtect(model: ProtectModel, planner: PlainPlanner, project: Project, report: Report): ProtectPlan {
  const { start, end, name, options: written } = model;
  const spec = record({ ...PROTECT_OPTIONS, rules: ruleSet(project) });
  const { rules, ...own } = (isUnset(written) ? {} : spec(written!, "The second argument of protect", report)) ?? {};
  if (rules) checkRuleNames(rules, model.type, "this object", report);
  const type = planner.type(model.object, rules, own);
  // A title that the project gives to every class may name members that only a class has.
  if (own.title) {
    const members = model.type.object?.members.map((member) => member.name) ?? [];
    applyNamingOptions(type, { start, end, name, title: undefined, members, written }, report);
  }
  return { start, end, model, type };
}

/** What is emitted for a call of `protect` whose options could not be read. */
export function hideProtected(plan: ProtectPlan): ProtectPlan {
  return { ...plan, type: { ...plan.type, title: undefined, members: [], rest: constant() } };
}

export function planPlainTypes(
  { plain, dumps }: FileModel,
  planner: PlainPlanner,
  project: Project,
  report: Report,
): Omit<PlainPlan, "protects"> {
  for (const format of plain.formats) maskFormat(project.formats)(format, "The format of Secret", report);
  return {
    tagged: plain.tagged.map((type) => planTagged(type, project, report)),
    calls: plain.calls.map((call) => ({
      ...call,
      arguments: call.arguments.map((argument) => ({ ...argument, rule: planner.rule(argument.value) })),
    })),
    dumps: new Map(dumps.flatMap(({ start, plain: held }) => (held ? [[start, planner.rule(held.value)]] : []))),
  };
}
