import { call, Code, source } from "../../model/code.js";
import type { DumpModel } from "../../model/file-model.js";
import type { Project } from "../../model/options.js";
import { escapeBare, maskText } from "../../runtime.js";
import { hidesByName } from "../../validate/rules/defaults.js";
import { runtimeOptions } from "../rule.js";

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
