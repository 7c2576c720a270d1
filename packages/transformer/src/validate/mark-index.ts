/** Compiles the markers that hide into entries of the index, and finds those that could have no effect there. */
import type { Report } from "../model/diagnostics.js";
import type { IndexedMark, IndexedType } from "../model/mark-index.js";
import type { Project } from "../model/options.js";
import type { ExplicitRule, RuleSet } from "../model/plan.js";
import type { MarkerUse } from "../model/source-model.js";
import type { NamedMember, NamedType } from "../read/names/named-types.js";
import { hidesValue } from "../read/types/marks.js";
import { compileMarkers } from "./rules/explicit-rules.js";
import { constant } from "./rules/markers.js";

function indexedMarksOf(names: readonly string[], { hide, summaries }: ExplicitRule): IndexedMark[] {
  if (!hide || hide.effect.kind === "reveal") return [];
  const marker = summaries.find((summary) => hidesValue({ name: summary.split("(")[0]! }))!;
  return names.map((member) => ({ member, marker, hide: `${hide.code}`, omits: hide.effect.kind === "omit" }));
}

/** The type, and those that `OutputProperties` describes inside it. */
function entriesOf(names: readonly string[], members: readonly [names: string[], ExplicitRule][]): IndexedType[] {
  const inner = members.flatMap(([[name], { properties = new Map() }]) =>
    entriesOf(
      [name!],
      [...(properties as RuleSet)].map(([key, rule]) => [[key], rule]),
    ),
  );
  const marks = members.flatMap(([all, rule]) => indexedMarksOf([...new Set(all)], rule));
  const sorted = [...new Set(members.flatMap(([all]) => all))].sort();
  marks.sort((a, b) => sorted.indexOf(a.member) - sorted.indexOf(b.member));
  return marks.length > 0 ? [{ names: [...new Set(names)], members: sorted, marks }, ...inner] : inner;
}

/** A marker that cannot be read hides its member whole. */
export function compileMember({ names, markers }: NamedMember, project: Project, report: Report): ExplicitRule {
  let failed = false;
  const rule = compileMarkers(names[0]!, markers, project, (...problem) => {
    failed = true;
    report(...problem);
  });
  return failed ? { ...constant(), summaries: ["OutputRedact()"] } : rule;
}

export function indexType({ names, members }: NamedType, project: Project, report: Report): IndexedType[] {
  return entriesOf(
    names,
    members.map((member) => [member.names, compileMember(member, project, report)]),
  );
}

export function indexSecret(name: string, marker: MarkerUse, project: Project): IndexedMark[] {
  return indexedMarksOf(
    [name],
    compileMember({ names: [name], markers: [marker] }, project, () => undefined),
  );
}

/** Reports the tags of a plain type that hide nothing. Under `strict`, `OutputPlain` says that a member was considered. */
export function reportUnusedTags({ isClass, markers, members }: NamedType, project: Project, report: Report): void {
  const isUsed = (marker: MarkerUse): boolean =>
    hidesValue(marker) || marker.name === "OutputProperties" || (marker.name === "OutputPlain" && project.strict);
  if (isClass || project.match !== "name") return;
  for (const marker of [...markers, ...members.flatMap((member) => member.markers)].filter((each) => !isUsed(each))) {
    const cause = `${marker.name} has no effect on a plain type when 'match' is "name", where only a marker that hides holds.`;
    report("markerOnType", marker, `${cause} Remove it, or set 'match' to "both".`);
  }
}
