/** Decides, for a class or an object type, which members print and under what rule. */
import { quoted, type Report, type Span } from "../../model/diagnostics.js";
import type { Project } from "../../model/options.js";
import { isPrinted, type DefinitionPlan, type ExplicitRule, type MemberPlan } from "../../model/plan.js";
import type { MemberModel, ObjectType } from "../../model/source-model.js";
import { compareNames, derivedNames, keyStyle, type ClassOptions } from "../../runtime.js";
import { defaultFor, DERIVED, HIDDEN_BY_ITS_CLASS, hidesByName, readsSecret, type Default } from "./defaults.js";

export interface DefinitionInput {
  name: string;
  type: ObjectType;
  options: ClassOptions;
  ruleOf(member: MemberModel): ExplicitRule;
  /** Whether the class that declares a member hides it, which must hold for a plain copy too. */
  classHides?(member: MemberModel): boolean;
}

function isListed(member: MemberModel, marked: boolean, { include = "public", excludeParents }: ClassOptions): boolean {
  if ((member.unmarkedBase !== undefined || member.inherited) && excludeParents) return false;
  if (typeof include !== "string") return include.includes(member.name);
  return marked || include === "all" || (include === "public" && member.access === "public");
}

/** What hides a member that no marker of its own does. */
function fallbackFor(
  member: MemberModel,
  rule: ExplicitRule,
  input: DefinitionInput,
  project: Project,
): Default | undefined {
  if (rule.hide) return undefined;
  if (member.hiddenWhereDeclared) return HIDDEN_BY_ITS_CLASS;
  if (rule.properties) return undefined;
  const siblings = input.type.members.map(({ name }) => name);
  return (
    defaultFor(member.name, siblings, project, member.hint) ??
    (input.classHides?.(member) ? HIDDEN_BY_ITS_CLASS : undefined)
  );
}

function summarise({ summaries, format, pattern }: ExplicitRule, fallback: Default | undefined): string {
  const summary = [fallback?.summary ?? [], summaries].flat().join(" + ") || "shown";
  const unformatted = fallback?.origin === "secret name" && (format ?? pattern);
  return unformatted ? `${summary}; add OutputPlain to show the formatted value` : summary;
}

function planMember(member: MemberModel, input: DefinitionInput, project: Project): MemberPlan {
  const { options } = input;
  const { name, hint, optional = false, unmarkedBase } = member;
  const rule = input.ruleOf(member);
  const { summaries, hide, format, bare, pattern, display, properties } = rule;
  const marked = summaries.length > 0;
  const fallback = fallbackFor(member, rule, input, project);
  const listed = isListed(member, marked, options);
  return {
    name,
    hint,
    optional,
    unmarkedBase,
    listed,
    hide,
    format,
    bare,
    pattern,
    display,
    properties,
    label: display?.name ?? (options.keys ? keyStyle(options.keys)(name) : name),
    names: member.type.names,
    direct: !member.getter && !member.promise,
    oftenUnset: member.oftenUnset,
    kinds: member.kinds,
    placeholderGetter: member.promise && (listed || member.access === "public") ? "pending" : undefined,
    isHashPrivate: member.access === "#private",
    auto: fallback?.auto,
    summary: summarise(rule, fallback),
    origin: fallback?.origin ?? (marked ? "marker" : "default"),
  };
}

/**
 * Reading a promise may start work, such as a lazy query. A getter that reads one would start the same work, so it is
 * not called either.
 */
function leaveUnread(members: readonly MemberPlan[], type: ObjectType): void {
  const readers = derivedNames(
    members.filter(({ placeholderGetter }) => placeholderGetter).map(({ name }) => name),
    type.reads.map((body) => [body.name, ...body.members]),
  );
  for (const [index, member] of members.entries())
    if (type.members[index]!.getter && readers.has(member.name)) member.placeholderGetter ??= "unreadGetter";
}

function hiddenNames(members: readonly MemberPlan[], { reads }: ObjectType, project: Project): string[] {
  const declared = new Set([...members, ...reads].map(({ name }) => name));
  const hides = ({ name, hint, hide, auto, properties }: MemberPlan): boolean =>
    hide
      ? hide.effect.kind !== "reveal"
      : !!properties || auto?.effect.kind === "other" || hidesByName(name, hint, project);
  const revealed = new Set(members.filter(({ hide }) => hide?.effect.kind === "reveal").map(({ name }) => name));
  const names = [
    ...members.filter(hides).map(({ name }) => name),
    ...reads.filter((body) => !revealed.has(body.name) && readsSecret(body, project)).map(({ name }) => name),
    // A base class that this one cannot see may declare them.
    ...reads.flatMap((body) =>
      body.members.filter((name) => !declared.has(name) && hidesByName(name, body.hint, project)),
    ),
  ];
  return [...new Set(names)];
}

export function planDefinition(input: DefinitionInput, project: Project, report: Report, at: Span): DefinitionPlan {
  const { type, options } = input;
  const members = type.members.map((member) => planMember(member, input, project));
  leaveUnread(members, type);
  const hidden = hiddenNames(members, type, project);
  const revealed = (name: string): boolean =>
    members.some((each) => each.name === name && each.hide?.effect.kind === "reveal");
  const uses = type.reads
    .filter((body) => body.members.length > 0 && !revealed(body.name))
    .map((body) => [body.name, ...body.members]);

  const derived = derivedNames(hidden, uses);
  for (const body of type.reads) if (readsSecret(body, project)) derived.add(body.name);
  const labels = new Map<string, string>();
  for (const [index, member] of members.entries()) {
    if (derived.has(member.name) && !member.hide) Object.assign(member, DERIVED);
    if (!isPrinted(member)) continue;

    const model = type.members[index]!;
    const where = model.end > 0 ? model : at;
    const sameLabel = labels.get(member.label);
    if (sameLabel !== undefined) {
      const names = `${quoted(sameLabel)} and ${quoted(member.name)}`;
      report(
        "duplicateLabel",
        where,
        `${names} would both print as ${quoted(member.label)}. Rename one with OutputDisplay({ name }).`,
      );
    }
    labels.set(member.label, member.name);
    if (project.strict && input.ruleOf(model).summaries.length === 0) {
      const cause = `${quoted(member.name)} of ${input.name} prints but has no marker, and 'strict' is on.`;
      report("unmarkedMember", where, `${cause} Add OutputPlain to show it, or a marker that hides it.`);
    }
  }
  if (options.sort) members.sort((a, b) => compareNames(a.label, b.label));
  return { title: undefined, options, members, hidden, uses };
}
