import { contains, type Diagnostic, type Report, type Span } from "../model/diagnostics.js";
import type { FileModel } from "../model/file-model.js";
import type { Project } from "../model/options.js";
import type { ClassPlan, PlainPlan, PrinterPlan, SpecialisedPlan } from "../model/plan.js";
import { hideEverything, planClass } from "./classes/class.js";
import { planDeclaredTypes } from "./classes/declared-types.js";
import { PlainPlanner } from "./plain/rules.js";
import { hideProtected, planPlainTypes, planProtect } from "./plain/types.js";
import { planPrinter } from "./printer.js";

export interface FilePlan {
  classes: ClassPlan[];
  specialised: SpecialisedPlan[];
  printers: PrinterPlan[];
  plain: PlainPlan;
}

/** Gives the members of a class the rules of the marked plain types that they hold. */
function withPlainMembers(plan: ClassPlan, planner: PlainPlanner, project: Project): ClassPlan {
  // The minimal runtime hides every plain object whole.
  if (project.runtime === "minimal") return plan;
  const held = new Map(plan.model.members.map(({ name, plain }) => [name, plain]));
  for (const member of plan.members) planner.addTo(member, held.get(member.name));
  return plan;
}

/** Plans every class and printer. Any that has an error is planned with everything hidden, so that it fails closed. */
export function planFile(
  model: FileModel,
  project: Project,
  report: Report,
  readErrors: readonly Diagnostic[],
): FilePlan {
  function failingClosed<Plan>(extent: Span, plan: (report: Report) => Plan, closed: (plan: Plan) => Plan): Plan {
    let failed = project.diagnostics.length > 0 || readErrors.some((error) => contains(extent, error));
    const result = plan((...problem) => {
      failed = true;
      report(...problem);
    });
    return failed ? closed(result) : result;
  }

  const planner = PlainPlanner.of(project);
  return {
    plain: {
      ...planPlainTypes(model, planner, project, report),
      protects: model.plain.protects.map((each) =>
        failingClosed(each, (reportHere) => planProtect(each, planner, project, reportHere), hideProtected),
      ),
    },
    classes: model.classes.map((each) =>
      failingClosed(
        each.extent,
        (reportHere) => withPlainMembers(planClass(each, project, reportHere), planner, project),
        hideEverything,
      ),
    ),
    specialised: model.specialised
      .map((each) => ({ ...planDeclaredTypes([], each.instantiatedMembers, project), model: each }))
      .filter(({ holds }) => holds.length > 0),
    printers: model.printers.map((each) =>
      failingClosed(
        each,
        (reportHere) => planPrinter(each, project, reportHere),
        (plan) => ({ ...plan, root: undefined }),
      ),
    ),
  };
}
