import { hasPolicy } from "../../emit/policy-module.js";
import type { Finding } from "../../hosts/core/format-diagnostics.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import { CODES } from "../../model/diagnostics.js";
import { reachesOf } from "../audit-reach.js";
import { paint, plural, type Outcome } from "../output.js";
import { survey, type Survey } from "../survey.js";
import { checkedFilesOf, displayPath, inspect, type CheckedFile, type OutputInspection } from "./inspect.js";
import { checkSetUp, type SetUp } from "./set-up.js";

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
function totalsOf(subjects: readonly CheckedFile[]): { types: number; calls: number; files: number } {
  const distinct = [...new Map(subjects.map((each) => [each.file.fileName, each])).values()];
  return {
    types: distinct.flatMap(({ file }) => file.result.stamps).length,
    calls: distinct.flatMap(({ calls }) => calls).length,
    files: distinct.length,
  };
}

/** What has been vouched for in a project whose marks hold by name, and what has not. */
function byNameLines({ scans }: Survey, { destinations }: SetUp): { vouched: string[]; open: string[] } {
  if (!scans.some(({ project }) => project.marks)) return { vouched: [], open: [] };
  const marks = plural(reachesOf(scans.map(({ project }) => project)).length, "mark");
  const through = destinations.map((name) => `${RUNTIME_MODULE}/${name}`).join(", ");
  return {
    vouched: destinations.length > 0 ? [`Masked by name: ${marks}, in every record that goes through ${through}.`] : [],
    open: [
      "a value that is copied under another name, and a logger that we do not know. Run 'tostringer leaks' to find those.",
    ],
  };
}

export function check(configPaths: readonly string[], { out, markersOnly, allowEmpty }: CheckOptions): Outcome {
  const found = survey(configPaths, { bundled: out !== undefined });
  // Output is compared with the rules only once those are sound.
  const outputChecked = !markersOnly && found.findings.length === 0;
  const setUp = checkSetUp(found.scans);
  const { checked, findings, unread, doubts, foreign }: OutputInspection = outputChecked
    ? inspect(found, { out, hasPolicyFile: setUp.policyFiles.length > 0 })
    : { checked: checkedFilesOf(found.files), findings: found.findings, unread: [], doubts: [], foreign: [] };
  const { types, calls, files } = totalsOf(checked);
  const isMarked = files > 0 || found.scans.some(({ project }) => hasPolicy(project));
  const isEmpty = !isMarked && setUp.destinations.length + setUp.policyFiles.length === 0;
  if (found.findings.length === 0)
    findings.push(
      ...(markersOnly ? setUp.findings.filter(({ code }) => code !== CODES.unprotectedOutput) : setUp.findings).filter(
        ({ code }) => !isEmpty || code === CODES.unprotectedOutput || (!allowEmpty && code !== CODES.noDestination),
      ),
    );
  const byName = isEmpty || markersOnly ? { vouched: [], open: [] } : byNameLines(found, setUp);
  const notChecked = [
    ...unread,
    ...doubts,
    ...foreign,
    ...(isEmpty || markersOnly ? [] : setUp.notChecked),
    ...byName.open,
  ];
  const things = [types > 0 && plural(types, "type"), calls > 0 && plural(calls, "call")].filter(Boolean);
  const subject = things.length > 0 ? `${things.join(" and ")} in ${plural(files, "file")}` : "the program's set-up";
  const nothing = `Nothing to check: there is no marked class, printer or masked call in ${configPaths.map(displayPath).join(" or ")}.`;
  const empty: Finding = {
    code: CODES.nothingToCheck,
    message: `${nothing} Name the right project with -p, or pass --allow-empty.`,
  };
  if (isEmpty && outputChecked && findings.length === 0 && !allowEmpty) findings.push(empty);
  let verdict = `${paint("green", "Protected")}: ${subject}.`;
  if (doubts.length > 0) verdict = `No fault was found in ${subject}, but some of the output is in doubt.`;
  if (unread.length > 0) verdict = `No fault was found in ${subject}, but some of the output could not be read.`;
  if (markersOnly)
    verdict = `The markers${things.length > 0 ? ` of ${subject}` : ""} are valid. No output was checked.`;
  if (isEmpty) verdict = nothing;
  const { destinations } = setUp;
  return {
    findings,
    lines: findings.length === 0 ? [verdict, ...byName.vouched, ...notes(notChecked)] : notes([...unread, ...doubts]),
    data: {
      ...{ checked: types, checkedCalls: calls, outputChecked, projects: configPaths.map(displayPath), notChecked },
      ...(destinations.length > 0 && { destinations }),
    },
  };
}
