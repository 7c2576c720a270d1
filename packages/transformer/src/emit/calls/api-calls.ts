/** Emits the calls that need compiled rules: `dump`, `createPrinter`, `protect` and the mapped types of Nest. */
import { call, Code, fresh, indent, multiline, runtime, source } from "../../model/code.js";
import { cached } from "../../model/collections.js";
import type { DumpModel } from "../../model/file-model.js";
import type { Project } from "../../model/options.js";
import type { DefinitionPlan, PrinterPlan } from "../../model/plan.js";
import type { MappedCall } from "../../model/source-model.js";
import { escapeBare, maskText } from "../../runtime.js";
import { hidesByName } from "../../validate/rules/defaults.js";
import { definitionFields, memberFields } from "../definition.js";
import { directCode } from "../direct/layouts.js";
import { ruleFields, runtimeOptions, type NameOf } from "../rule.js";
import { stamped, type Stamped } from "../stamp.js";

/**
 * The code that replaces a call of `dump`. `rules` is given if the value, or the object that it is a member of, has a
 * marked plain type.
 */
export function emitDump(model: DumpModel, project: Project, path: string, rules?: Code): Code {
  const { line, text, expression, name, member, mentions, plain } = model;
  const hidden = project.diagnostics.length > 0 || model.derived;
  const ruled = (part: "value" | "owner", code: Code): Code =>
    rules && plain?.of === part ? call("withRules", rules, code) : code;
  const site = {
    label: escapeBare(`${path}:${line} ${maskText(text.replace(/\s+/g, " "))}`),
    derived: hidden || mentions.some((mention) => hidesByName(mention, undefined, project)) || undefined,
    options: runtimeOptions(project.defaults, project),
  };
  if (!member) return call("dumpValue", site, ruled("value", source(expression)), name);
  const { owner, key, optional } = member;
  const read = typeof key === "string" && key.startsWith("#") ? `o.${key}` : "o[key]";
  const get = new Code(`(o, key) => ${optional ? "o == null ? void 0 : " : ""}${ruled("value", new Code(read))}`);
  return call("dumpMember", site, ruled("owner", source(owner)), typeof key === "string" ? key : source(key), get);
}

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

/** The code that replaces a call of `PartialType`, `PickType` or another of Nest's mapped types. */
export function emitMappedCall(model: MappedCall, sourceText: string): Stamped {
  // The stamp is a digest of the whole call, so that two calls of the same function have different stamps.
  const { stamp } = stamped(() => source(model), sourceText);
  const callee = call("mappedType", model.mapping, source(model.callee), stamp);
  return { code: new Code(`${callee}(${model.arguments.map(source).join(", ")})`), stamp };
}
