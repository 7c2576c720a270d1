import { call, Code, source } from "../model/code.js";
import type { Project } from "../model/options.js";
import type { DumpModel } from "../model/file-model.js";
import { escapeBare, maskText } from "../runtime.js";
import { hidesByName } from "../validate/defaults.js";
import { runtimeOptions } from "./rule.js";

export function emitDump(
  { line, text, expression, name, member, mentions }: DumpModel,
  project: Project,
  path: string,
): Code {
  const failed = project.diagnostics.length > 0;
  const site = {
    label: escapeBare(`${path}:${line} ${maskText(text.replace(/\s+/g, " "))}`),
    derived: failed || mentions.some((mention) => hidesByName(mention, undefined, project)) || undefined,
    options: runtimeOptions(project.defaults, project),
  };
  if (!member) return call("dumpValue", site, source(expression), name);
  const { owner, key, optional } = member;
  const read = typeof key === "string" && key.startsWith("#") ? `o.${key}` : "o[key]";
  const get = new Code(`(o, key) => ${optional ? "o == null ? void 0 : " : ""}${read}`);
  return call("dumpMember", site, source(owner), typeof key === "string" ? key : source(key), get);
}
