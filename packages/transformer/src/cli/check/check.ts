import type { Finding } from "../../hosts/core/format-diagnostics.js";
import { CODES } from "../../model/diagnostics.js";
import { paint, plural, type Outcome } from "../output.js";
import { survey } from "../survey.js";
import { checkedFilesOf, displayPath, inspect, type CheckedFile, type OutputInspection } from "./inspect.js";

export interface CheckOptions {
  out?: string[] | undefined;
  markersOnly?: boolean | undefined;
  allowEmpty?: boolean | undefined;
}

const MAX_LISTED = 10;

function notes(notChecked: readonly string[]): string[] {
  const more = notChecked.length - MAX_LISTED;
  const listed = notChecked.slice(0, MAX_LISTED).map((what) => `${paint("yellow", "Not checked")}: ${what}`);
  return more > 0 ? [...listed, `and ${more} more, which --json lists.`] : listed;
}

/** How many there are of each thing. Projects may share a file. */
function count(subjects: readonly CheckedFile[]): { types: number; calls: number; files: number } {
  const distinct = [...new Map(subjects.map((each) => [each.file.fileName, each])).values()];
  return {
    types: distinct.flatMap(({ file }) => file.result.stamps).length,
    calls: distinct.flatMap(({ calls }) => calls).length,
    files: distinct.length,
  };
}

export function check(configPaths: readonly string[], { out, markersOnly, allowEmpty }: CheckOptions): Outcome {
  const found = survey(configPaths, out !== undefined);
  // Output is compared with the rules only once those are sound.
  const outputChecked = !markersOnly && found.findings.length === 0;
  const { checked, findings, unread, doubts, foreign }: OutputInspection = outputChecked
    ? inspect(found, out)
    : { checked: checkedFilesOf(found.files), findings: found.findings, unread: [], doubts: [], foreign: [] };
  const notChecked = [...unread, ...doubts, ...foreign];

  const { types, calls, files } = count(checked);
  const things = [types > 0 && plural(types, "type"), calls > 0 && plural(calls, "call")].filter(Boolean);
  const subject = `${things.join(" and ")} in ${plural(files, "file")}`;
  const nothing = `Nothing to check: there is no marked class, printer or masked call in ${configPaths.map(displayPath).join(" or ")}.`;
  const empty: Finding = {
    code: CODES.nothingToCheck,
    message: `${nothing} Name the right project with -p, or pass --allow-empty.`,
  };
  if (files === 0 && outputChecked && findings.length === 0 && !allowEmpty) findings.push(empty);

  let verdict = `${paint("green", "Protected")}: ${subject}.`;
  if (doubts.length > 0) verdict = `No fault was found in ${subject}, but some of the output is in doubt.`;
  if (unread.length > 0) verdict = `No fault was found in ${subject}, but some of the output could not be read.`;
  if (markersOnly) verdict = `The markers of ${subject} are valid. No output was checked.`;
  if (files === 0) verdict = nothing;
  return {
    findings,
    lines: findings.length === 0 ? [verdict, ...notes(notChecked)] : notes([...unread, ...doubts]),
    data: { checked: types, checkedCalls: calls, outputChecked, projects: configPaths.map(displayPath), notChecked },
  };
}
