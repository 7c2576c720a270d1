/** Says where each mark that holds by name reaches. */
import { holdsEverywhere, MarkIndex, type IndexedMark, type IndexedType } from "../model/mark-index.js";
import type { Project } from "../model/options.js";
import { columns, paint } from "./output.js";

export interface Reach {
  type: string;
  member: string;
  marker: string;
  reaches: string;
  /** Why it does not print as its marker says. */
  note?: string;
}

function reachOf(marks: MarkIndex, type: IndexedType, mark: IndexedMark): Reach {
  const name = type.names[0]!;
  const rivals = marks.marksOn(mark.member).filter(([, other]) => !other.omits && other.marker !== mark.marker);
  const [rival] = mark.omits ? [] : rivals;
  const why = mark.omits ? "it is only left out" : "it is an everyday name";
  return {
    ...{ type: name, member: mark.member, marker: mark.marker },
    reaches: holdsEverywhere(mark)
      ? "every object, and after a label in text"
      : `objects that resemble ${name}, as ${why}`,
    note: rival && `hidden whole, as ${rival[0].names[0]} marks it ${rival[1].marker}`,
  };
}

export function reachesOf(projects: readonly Project[]): Reach[] {
  const marks = new MarkIndex(projects.flatMap((project) => project.marks?.files ?? []));
  return marks.types.flatMap((type) => type.marks.map((mark) => reachOf(marks, type, mark)));
}

export function reachLines(reaches: readonly Reach[]): string[] {
  const rows = reaches.map(({ type, member, marker, reaches: where, note }) => [
    `${type}.${member}`,
    marker,
    note ? `${where}; ${note}` : where,
  ]);
  return rows.length > 0
    ? [paint("bold", "Marks that hold by name"), ...columns(rows).map((row) => `  ${row}`), ""]
    : [];
}
