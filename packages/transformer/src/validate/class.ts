import { quoted, type Report } from "../model/diagnostics.js";
import { CLASS_MARKER } from "../model/marker-names.js";
import type { Project } from "../model/options.js";
import type { ClassPlan, MemberPlan } from "../model/plan.js";
import type { ClassModel } from "../model/source-model.js";
import type { ClassOptions } from "../runtime.js";
import { CLASS_OPTIONS } from "./class-options.js";
import { planDefinition } from "./definition.js";
import { constant } from "./markers.js";
import { applyNamingOptions, checkRuleNames } from "./named-members.js";
import { record } from "./specs.js";
import { readArguments, stateRule } from "./stated-rules.js";

function readOptions(model: ClassModel, project: Project, report: Report): ClassOptions {
  let options: ClassOptions | undefined;
  for (const marker of model.markers) {
    if (marker.name !== CLASS_MARKER) {
      report("misplacedMarker", marker, `${marker.name} belongs on a member, not on the class ${model.name}. Move it.`);
      continue;
    }
    if (options) report("conflictingMarkers", marker, `${model.name} has ${CLASS_MARKER} twice. Keep one of them.`);
    options = readArguments(marker, project, report, (args) => args.optional(record(CLASS_OPTIONS))) ?? {};
  }
  return options ?? {};
}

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

export function planClass(model: ClassModel, project: Project, report: Report): ClassPlan {
  const own = readOptions(model, project, report);
  const rules = new Map(
    model.members.map((member) => [member, stateRule(member.name, member.markers, project, report)]),
  );
  for (const [{ name, type }, { properties }] of rules)
    if (properties) checkRuleNames(properties, type, `${model.name}.${name}`, report);
  checkClashes(model, own, report);

  const options = { ...project.defaults, ...own };
  const plan = planDefinition(
    { name: model.name, type: model, options, ruleOf: (member) => rules.get(member)! },
    project,
    report,
    model.at,
  );
  const members = [...model.members.map(({ name }) => name), ...model.inherited];
  const written = model.markers[0]?.arguments[0];
  applyNamingOptions(plan, { ...model.at, name: model.name, title: model.name, members, written }, report);
  return { ...plan, model };
}

/** What is emitted for a class with a rule that could not be read. */
export function hideEverything({ model, members, options }: ClassPlan): ClassPlan {
  const hidden = members.map(({ name, listed, borrowedFrom, hide }): MemberPlan => ({
    ...{ name, label: name, listed: listed && hide?.effect.kind !== "omit", borrowedFrom, ...constant() },
    ...{ hint: undefined, direct: false, optional: false, sealed: false, summary: "hidden", origin: "build error" },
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
  };
}
