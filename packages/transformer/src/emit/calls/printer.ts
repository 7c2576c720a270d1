import { call, Code, fresh, indent, multiline, runtime } from "../../model/code.js";
import { cached } from "../../model/collections.js";
import type { Project } from "../../model/options.js";
import type { DefinitionPlan, PrinterPlan } from "../../model/plan.js";
import { definitionFields, memberFields } from "../definition.js";
import { directCode } from "../direct/layouts.js";
import { ruleFields, runtimeOptions, type NameOf } from "../rule.js";
import { stamped, type Stamped } from "../stamp.js";

/** The expression that stands in for a call to `createPrinter`: a constant for each object type, then the printer. */
export function emitPrinter({ root, options }: PrinterPlan, project: Project, sourceText: string): Stamped {
  const names = new Map<DefinitionPlan, Code>();
  const nameOf: NameOf = (definition) => cached(names, definition, () => fresh(`__type${names.size}`));
  const fields = {
    root: root ? ruleFields(root, nameOf) : { hide: call("redacted") },
    options: runtimeOptions(options, project),
    layout: options.layout && runtime(options.layout),
    toStringLayout: options.toStringLayout && runtime(options.toStringLayout),
  };
  const constants: string[] = [];
  // The map grows as each definition names the types inside it.
  for (const [definition, name] of names) {
    const described = definitionFields(definition, project, (member) => memberFields(member, nameOf));
    const body = multiline({ ...described, code: directCode(definition) });
    const define = new Code(`() => (${body})`);
    constants.push(`const ${name} = ${call("typed", define, definition.plainOnly || undefined)};`);
  }
  return stamped((build) => {
    const statements = [...constants, `return ${call("printer", { build, ...fields })};`];
    return new Code(`(() => {\n${indent(statements.join("\n"))}\n})()`);
  }, sourceText);
}
