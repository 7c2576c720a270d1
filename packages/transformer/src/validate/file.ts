import { contains, type Diagnostic, type Report, type Span } from "../model/diagnostics.js";
import type { Project } from "../model/options.js";
import type { ClassPlan, PrinterPlan, SpecialisedPlan } from "../model/plan.js";
import type { FileModel } from "../model/file-model.js";
import { hideEverything, planClass } from "./class.js";
import { planDeclaredTypes } from "./declared-types.js";
import { planPrinter } from "./printer.js";

export interface FilePlan {
  classes: ClassPlan[];
  specialised: SpecialisedPlan[];
  printers: PrinterPlan[];
}

/** Plans every class and printer. One that any diagnostic touches fails closed. */
export function planFile(
  model: FileModel,
  project: Project,
  report: Report,
  readErrors: readonly Diagnostic[],
): FilePlan {
  function guarded<Plan>(extent: Span, plan: (report: Report) => Plan, closed: (plan: Plan) => Plan): Plan {
    let failed = project.diagnostics.length > 0 || readErrors.some((error) => contains(extent, error));
    const result = plan((...problem) => {
      failed = true;
      report(...problem);
    });
    return failed ? closed(result) : result;
  }

  return {
    classes: model.classes.map((each) =>
      guarded(each.extent, (note) => planClass(each, project, note), hideEverything),
    ),
    specialised: model.specialised
      .map((each) => ({ ...planDeclaredTypes([], each.holdings, project), model: each }))
      .filter(({ holds }) => holds.length > 0),
    printers: model.printers.map((each) =>
      guarded(
        each,
        (note) => planPrinter(each, project, note),
        (plan) => ({ ...plan, root: undefined }),
      ),
    ),
  };
}
