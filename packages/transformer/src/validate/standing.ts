/** What a marked class does with each of its members, for a value that has the members but not the class. */
import type { Report } from "../model/diagnostics.js";
import type { Project } from "../model/options.js";
import type { ClassRules, Lineage, OwnClassModel } from "../model/source-model.js";
import { derivedNames } from "../runtime.js";
import { planDefinition } from "./definition.js";
import { stateClass } from "./stated-class.js";

export type Standing = "shown" | "hidden" | "omitted";

const STRICTNESS: readonly Standing[] = ["shown", "hidden", "omitted"];

export function strictest(standings: readonly (Standing | undefined)[]): Standing | undefined {
  return STRICTNESS.findLast((each) => standings.includes(each));
}

/** The class's own file reports its faults. */
function sourceRules(model: OwnClassModel, project: Project): ClassRules {
  const quiet: Report = () => undefined;
  const subject = stateClass(model, project, quiet);
  const { members, hidden, uses, options } = planDefinition(subject, project, quiet, { start: 0, end: 0 });
  return {
    members: members.map(({ name, listed, hide, format, pattern, display }) => ({
      name,
      listed: listed && hide?.effect.kind !== "omit",
      marked: Boolean(hide ?? format ?? pattern ?? display),
      formatted: format !== undefined,
    })),
    ...{ hidden, uses, inheritance: options },
  };
}

function lists({ excludeParents, include }: ClassRules["inheritance"], member: ClassRules["members"][number]): boolean {
  if (excludeParents) return false;
  return typeof include === "object" ? include.includes(member.name) : include !== "marked" || member.marked;
}

/** As the runtime composes a class with its bases. An unmarked subclass prints none of its own members. */
function compose(lineage: Lineage, project: Project): Map<string, Standing> {
  const printing = lineage.slice(lineage.findIndex((each) => each.kind !== "source" || each.marked));
  const chain = printing.flatMap((each) => {
    if (each.kind === "unknown") return [];
    return each.kind === "source" ? sourceRules(each.model, project) : each.rules;
  });
  const stated = chain.flatMap(({ hidden }) => hidden);
  const derived = derivedNames(
    stated,
    chain.flatMap(({ uses }) => uses),
  );
  const standings = new Map<string, Standing>();
  for (const [index, { members }] of chain.entries()) {
    for (const member of members) {
      const { name } = member;
      const listed = member.listed && chain.slice(0, index).every(({ inheritance }) => lists(inheritance, member));
      // A formatter may be what hides the value.
      const hides = stated.includes(name) || derived.has(name) || member.formatted;
      const own: Standing = hides || !member.listed ? "hidden" : "shown";
      // A subclass that declares the name again decides whether it is listed.
      standings.set(name, strictest([standings.get(name), listed || standings.has(name) ? own : "omitted"])!);
    }
  }
  return standings;
}

const composed = new WeakMap<Lineage, { project: Project; standings: Map<string, Standing> }>();

/** Gives `undefined` for a name that the class does not know. Where its rules were not found, all is hidden. */
export function standingIn(lineage: Lineage, name: string, project: Project): Standing | undefined {
  if (composed.get(lineage)?.project !== project)
    composed.set(lineage, { project, standings: compose(lineage, project) });
  const standing = composed.get(lineage)!.standings.get(name);
  return standing ?? (lineage.some(({ kind }) => kind === "unknown") ? "hidden" : undefined);
}
