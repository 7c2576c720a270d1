/** Plans the rules for plain copies of the marked classes that a class's members are declared as. */
import { addTo, cached } from "../../model/collections.js";
import type { Project } from "../../model/options.js";
import type { DeclaredPlan, DeclaredTypesPlan } from "../../model/plan.js";
import type { DeclaredType, InstantiatedMember } from "../../model/source-model.js";
import { strictest, visibilityIn } from "./visibility.js";

function inside({ members, entries }: DeclaredType): DeclaredType[] {
  return [...members.map(({ type }) => type), entries].filter((type) => type !== undefined);
}

function isRuled(type: DeclaredType): boolean {
  return type.unread || type.members.some(({ hierarchies }) => hierarchies.length > 0);
}

function needsPlan(type: DeclaredType): boolean {
  return isRuled(type) || type.members.some(({ promise }) => promise);
}

/** The types that are marked classes or have a promise, and those that lead to one. */
function leadingToRules(roots: readonly DeclaredType[]): Set<DeclaredType> {
  const holders = new Map<DeclaredType, DeclaredType[]>(roots.map((root) => [root, []]));
  for (const type of holders.keys()) {
    for (const inner of inside(type)) addTo(holders, inner, type);
  }
  const leading = new Set([...holders.keys()].filter(needsPlan));
  for (const type of leading) for (const holder of holders.get(type)!) leading.add(holder);
  return leading;
}

export interface DeclaredPlans extends DeclaredTypesPlan {
  /** For each root, the index of its plan, if it needs one. */
  indices: (number | undefined)[];
}

export function planDeclaredTypes(
  roots: readonly (DeclaredType | undefined)[],
  instantiatedMembers: readonly InstantiatedMember[],
  project: Project,
): DeclaredPlans {
  const leading = leadingToRules([
    ...roots.filter((root) => root !== undefined),
    ...instantiatedMembers.map((each) => each.declared),
  ]);
  const planned = new Map<DeclaredType | null, number>();
  function indexOf(type: DeclaredType | undefined): number | undefined {
    if (!type || !leading.has(type)) return undefined;
    const key = type.unread ? null : type;
    return cached(planned, key, () => planned.size);
  }

  function plan(type: DeclaredType): DeclaredPlan {
    const closed = !type.open && isRuled(type);
    const guessed = type.members.some(({ hierarchies }) => hierarchies.flat().some(({ kind }) => kind === "unknown"));
    const result: DeclaredPlan = {
      ...{ shows: [], hides: [], omits: [], awaits: [], opens: [] },
      rest: closed ? undefined : (indexOf(type.entries) ?? "any"),
      copiesOnly: type.union || guessed,
      generic: type.generic,
    };
    for (const { name, hierarchies, promise, type: held } of type.members) {
      const visibility =
        strictest(hierarchies.map((hierarchy) => visibilityIn(hierarchy, name, project) ?? "omitted")) ?? "shown";
      // A copy hides this member whole, but an instance may show part of it, as under `OutputProperties`, and then
      // needs the rules of its type.
      const opened = visibility === "shown" || (visibility === "hidden" && type.generic) ? indexOf(held) : undefined;
      if (opened !== undefined) result.opens.push([name, opened]);
      if (visibility !== "shown") result[visibility === "hidden" ? "hides" : "omits"].push(name);
      else if (promise) result.awaits.push(name);
      else if (opened === undefined && closed) result.shows.push(name);
    }
    return result;
  }

  const indices = roots.map(indexOf);
  const holds = instantiatedMembers
    .filter((each) => leading.has(each.declared))
    .map((each): [string, number] => [each.name, indexOf(each.declared)!]);
  const declared: DeclaredTypesPlan["declared"] = [];
  // The map grows as each plan names the types inside it.
  for (const type of planned.keys()) declared.push(type && plan(type));
  return { declared, holds, indices };
}
