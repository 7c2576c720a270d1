/** Describes the runtime's own printing to the search. */
import type * as ts from "typescript";
import type { Codebase } from "../../read/calls/codebase.js";
import { hidesByName } from "../../validate/rules/defaults.js";
import type { Step } from "../model/steps.js";
import { printedWith, type Printer } from "../model/view.js";
import { validated } from "./class-rules.js";

/** How the runtime prints a value for the code at `node`: by its rules, and without what has a secret name. */
export function maskingPrinter(code: Codebase, node: ts.Node): Printer {
  const project = code.projectOf(node.getSourceFile());
  return { kind: "masked", censors: (key) => hidesByName(key, undefined, project) };
}

/** How a marked class prints what a member holds. A plain copy there keeps the rules of its declared class. */
export function memberPrinter(code: Codebase, node: ts.ClassLikeDeclaration, name: string): Printer {
  const file = node.getSourceFile();
  const plan = validated(code, file)?.plan.classes.find(({ model }) => model.end === node.end);
  const isDeclared = plan?.members.find((member) => member.name === name)?.declared !== undefined;
  const keys = isDeclared ? plan.declared.flatMap((type) => (type ? [...type.hides, ...type.omits] : [])) : [];
  return {
    kind: "masked",
    knowsTypes: true,
    censors: (key) => keys.includes(key) || hidesByName(key, undefined, code.projectOf(file)),
  };
}

/** The same steps, with each object printed by the runtime. */
export function throughMask(code: Codebase, node: ts.Node, steps: readonly Step[]): Step[] {
  const printer = maskingPrinter(code, node);
  return steps.map((each) =>
    each.view.printer.kind === "text" ? each : { ...each, view: printedWith(printer, each.view) },
  );
}
