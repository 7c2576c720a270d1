/**
 * Works out whether a marked class shows, hides or omits each member, so that a plain copy of an instance can be
 * treated alike.
 */
import type { Project } from "../../model/options.js";
import { isPrinted } from "../../model/plan.js";
import type { ClassRules, Hierarchy, OwnClassModel } from "../../model/source-model.js";
import { compose, hideDerived, redacted, type Definition, type Member } from "../../runtime.js";
import { planSilently } from "./class-markers.js";

export type Visibility = "shown" | "hidden" | "omitted";

const STRICTNESS: readonly Visibility[] = ["shown", "hidden", "omitted"];

export function strictest(visibilities: readonly (Visibility | undefined)[]): Visibility | undefined {
  return STRICTNESS.findLast((each) => visibilities.includes(each));
}

function sourceRules(model: OwnClassModel, project: Project): ClassRules {
  const { members, hidden, uses, options } = planSilently(model, project);
  return {
    members: members.map((member) => ({
      name: member.name,
      listed: isPrinted(member),
      marked: Boolean(member.hide ?? member.format ?? member.pattern ?? member.display),
      formatted: member.format !== undefined,
    })),
    ...{ hidden, uses, inheritance: options },
  };
}

/** Any marker will do here, because composing a class with its bases only asks whether a member has one. */
const MARKER = redacted();

function definitionOf({ members, hidden, uses, inheritance: { excludeParents, include } }: ClassRules): Definition {
  const narrowing = include === "public" || include === "all" ? undefined : include;
  return {
    members: members.map(({ name, listed, marked, formatted }) => ({
      ...{ name, skip: !listed },
      ...(marked && { hide: MARKER }),
      ...(formatted && { format: String }),
    })),
    ...{ hidden, uses },
    inherit: (chain) =>
      compose(chain, { excludeParents, include: narrowing }, { widened: () => () => undefined, paired: MARKER }),
  };
}

/** Asks the runtime's code to compose the class with its bases. An unmarked subclass prints none of its own members. */
function visibilitiesIn(hierarchy: Hierarchy, project: Project): Map<string, Visibility> {
  const printing = hierarchy.slice(hierarchy.findIndex((each) => each.kind !== "source" || each.marked));
  const chain = printing.flatMap((each) => {
    if (each.kind === "unknown") return [];
    return definitionOf(each.kind === "source" ? sourceRules(each.model, project) : each.rules);
  });
  const members = hideDerived(chain[0]?.inherit!(chain).members ?? [], chain);
  const stated = new Set(chain.flatMap(({ hidden = [] }) => hidden));
  // A formatter may be what hides the value.
  const visibilityOf = ({ name, skip, auto, format }: Member): Visibility =>
    skip ? "omitted" : stated.has(name) || auto || format ? "hidden" : "shown";
  return new Map(members.map((member) => [member.name, visibilityOf(member)]));
}

const composed = new WeakMap<Hierarchy, { project: Project; visibilities: Map<string, Visibility> }>();

/** Gives `undefined` for a name that the class does not know. Where its rules were not found, all is hidden. */
export function visibilityIn(hierarchy: Hierarchy, name: string, project: Project): Visibility | undefined {
  if (composed.get(hierarchy)?.project !== project)
    composed.set(hierarchy, { project, visibilities: visibilitiesIn(hierarchy, project) });
  const visibility = composed.get(hierarchy)!.visibilities.get(name);
  return visibility ?? (hierarchy.some(({ kind }) => kind === "unknown") ? "hidden" : undefined);
}
