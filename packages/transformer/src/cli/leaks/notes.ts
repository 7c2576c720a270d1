/** Says what the search could not see, so that a clean run is not taken for more than it is. */
import { plural } from "../output.js";
import type { SourceLocation, Unseen } from "./results.js";

const MAX_EXAMPLES = 3;

function examples(items: readonly (string | SourceLocation)[]): string {
  const shown = items
    .slice(0, MAX_EXAMPLES)
    .map((each) => (typeof each === "string" ? each : `${each.file}:${each.line}`));
  return shown.join(", ") + (items.length > shown.length ? ` and ${items.length - shown.length} more` : "");
}

const NOTES: Record<keyof Unseen, (count: number, examples: string) => string> = {
  missingBaseConfigs: (count, names) =>
    `The options of ${plural(count, "base configuration")} (${names}) were not read. Install the dependencies.`,
  unresolvedImports: (count, names) =>
    `No types were found for ${plural(count, "imported module")} (${names}), so their objects were judged by name alone. Install the dependencies and their types.`,
  filesWithSyntaxErrors: (count, names) =>
    `Syntax errors may have hidden code in ${plural(count, "file")} (${names}). Run tsc to see them.`,
  untypedCalls: (count, places) =>
    `A type error or a missing type hid the members of a logged value in ${plural(count, "call")} (${places}). Run tsc to see why.`,
  callsCutShort: (count, places) =>
    `The search gave up at its limits in ${plural(count, "call")} (${places}). Check what is logged there yourself.`,
  callsWithFaults: (count, places) =>
    `The search failed in ${plural(count, "call")} (${places}), which is a fault in tostringer. Check what is logged there yourself.`,
  filesOutsideProjects: (count, names) =>
    `The projects that were searched do not use ${plural(count, "file")} that you named (${names}). Name the right one with -p.`,
  referencedProjects: (count, names) =>
    `The search left out ${plural(count, "referenced project")} (${names}). Add -b to search every project.`,
};

export function notesOn(unseen: Unseen): string[] {
  return (Object.keys(NOTES) as (keyof Unseen)[])
    .filter((kind) => unseen[kind].length > 0)
    .map((kind) => NOTES[kind](unseen[kind].length, examples(unseen[kind])));
}
