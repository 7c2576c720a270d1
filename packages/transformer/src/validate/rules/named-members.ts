/** Options and rules that name members, checked against the members there are. */
import type { Report, Span } from "../../model/diagnostics.js";
import type { DefinitionPlan, RuleSet } from "../../model/plan.js";
import type { Value, ValueType } from "../../model/source-model.js";
import { entryOf } from "../options/specs.js";
import { checkMemberName } from "./definition.js";
import { parseTitle } from "./title.js";

export interface Owner extends Span {
  name: string;
  /** The title, unless an option gives another. */
  title: string | undefined;
  members: readonly string[];
  /** The options as written, if there are any. */
  written: Value | undefined;
}

/** Checks `title` and `include`, and sets the title. */
export function applyNamingOptions(plan: DefinitionPlan, owner: Owner, report: Report): void {
  const { title, include } = plan.options;
  const at = (option: string): Span => entryOf(owner.written, option) ?? owner;
  // A project-wide `include` lists the members of many classes, so only a class's own list is checked.
  if (typeof include === "object" && entryOf(owner.written, "include")) {
    for (const name of include) checkMemberName(name, owner.members, owner.name, at("include"), report);
  }
  if (title === undefined) plan.title = owner.title === undefined ? undefined : [owner.title];
  else if (title) plan.title = parseTitle(title, owner.members, owner.name, at("title"), report);
}

/** A type that says nothing of its members, such as `unknown`, accepts any name. */
export function checkRuleNames(rules: RuleSet, type: ValueType, owner: string, report: Report): void {
  if (!type.object) {
    // A nested object of rules may stand under one of the record's keys; a marker names a member of its values.
    const direct = new Map([...rules].filter(([, rule]) => !rule.properties));
    if (type.entries) checkRuleNames(direct, type.entries, owner, report);
    return;
  }
  const { members } = type.object;
  for (const [name, rule] of rules) {
    checkMemberName(
      name,
      members.map((member) => member.name),
      owner,
      rule,
      report,
    );
    const member = members.find((candidate) => candidate.name === name);
    if (member && rule.properties) checkRuleNames(rule.properties, member.type, `${owner}.${name}`, report);
  }
}
