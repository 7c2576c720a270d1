/** Options and rules that name members, checked against the members there are. */
import { quoted, suggest, type Report, type Span } from "../../model/diagnostics.js";
import type { DefinitionPlan, RuleSet } from "../../model/plan.js";
import type { Value, ValueType } from "../../model/source-model.js";
import { entryOf } from "../options/specs.js";

/** The members that a name may refer to, and where the name was written. */
interface Reference {
  owner: Pick<Owner, "name" | "members">;
  at: Span;
  report: Report;
}

function checkMemberName(name: string, { owner, at, report }: Reference): void {
  if (!owner.members.includes(name))
    report("noSuchMember", at, `${quoted(name)} is not a member of ${owner.name}. ${suggest(name, owner.members)}`);
}

const TOKEN = /\{\{|\}\}|(\$?)\{([^{}]+)\}|[^]/g;

/** Splits a title into text and member names. `{{` and `}}` are braces, and `${x}` is text unless `x` is a member. */
export function parseTitle(title: string, reference: Reference): string[] {
  const parts = [""];
  for (const [token, dollar, name] of title.matchAll(TOKEN)) {
    if (name === undefined || (dollar && !reference.owner.members.includes(name))) {
      parts[parts.length - 1] += token === "{{" || token === "}}" ? token[0]! : token;
      continue;
    }
    checkMemberName(name, reference);
    parts[parts.length - 1] += dollar!;
    parts.push(name, "");
  }
  return parts;
}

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
  const inOption = (option: string): Reference => ({ owner, at: entryOf(owner.written, option) ?? owner, report });
  // A project-wide `include` lists the members of many classes, so only a class's own list is checked.
  if (typeof include === "object" && entryOf(owner.written, "include")) {
    for (const name of include) checkMemberName(name, inOption("include"));
  }
  if (title === undefined) plan.title = owner.title === undefined ? undefined : [owner.title];
  else if (title) plan.title = parseTitle(title, inOption("title"));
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
    checkMemberName(name, { owner: { name: owner, members: members.map((member) => member.name) }, at: rule, report });
    const member = members.find((candidate) => candidate.name === name);
    if (member && rule.properties) checkRuleNames(rule.properties, member.type, `${owner}.${name}`, report);
  }
}
