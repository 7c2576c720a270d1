/** Reads a class's own markers. */
import { NO_SPAN, type Report } from "../../model/diagnostics.js";
import { CLASS_MARKER } from "../../model/marker-names.js";
import type { Project } from "../../model/options.js";
import type { DefinitionPlan } from "../../model/plan.js";
import type { OwnClassModel } from "../../model/source-model.js";
import type { ClassOptions } from "../../runtime.js";
import { CLASS_OPTIONS } from "../options/project-options.js";
import { record } from "../options/specs.js";
import { planDefinition, type DefinitionInput } from "../rules/definition.js";
import { compileMarkers, readArguments } from "../rules/explicit-rules.js";

export interface ClassMarkers extends DefinitionInput {
  /** The options of its own marker, without the project's defaults. */
  own: ClassOptions;
}

function readOptions(model: OwnClassModel, project: Project, report: Report): ClassOptions {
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

export function readClassMarkers(model: OwnClassModel, project: Project, report: Report): ClassMarkers {
  const own = readOptions(model, project, report);
  const rules = new Map(
    model.members.map((member) => [member, compileMarkers(member.name, member.markers, project, report)]),
  );
  return {
    name: model.name,
    type: model,
    own,
    options: { ...project.defaults, ...own },
    ruleOf: (member) => rules.get(member)!,
  };
}

/** Plans a class for a reader other than its own file. Faults are dropped here, because that file reports them. */
export function planSilently(model: OwnClassModel, project: Project): DefinitionPlan {
  const ignore: Report = () => undefined;
  return planDefinition(readClassMarkers(model, project, ignore), project, ignore, NO_SPAN);
}
