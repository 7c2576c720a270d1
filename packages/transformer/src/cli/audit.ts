import { relative } from "node:path";
import { readText } from "../config/text-file.js";
import { locate, type Span } from "../model/diagnostics.js";
import type { Runtime } from "../model/options.js";
import { isPrinted, type ClassPlan, type DefinitionPlan, type MemberPlan, type ValuePlan } from "../model/plan.js";
import { escapeBare } from "../runtime.js";
import { reachesOf, reachLines } from "./audit-reach.js";
import { columns, paint, plural, type Outcome } from "./output.js";
import { survey, type Survey } from "./survey.js";

interface AuditRow {
  member: string;
  rule: string;
  source: string;
  /** Nothing hides it but the search for credentials inside strings. */
  clear: boolean;
  /** What `"runtime": "minimal"` changes for it, in a project that has that option. */
  minimal?: string;
}

interface Listing {
  name: string;
  file: string;
  line: number;
  members: AuditRow[];
}

function mayHoldText({ hint, kinds, names }: MemberPlan): boolean {
  return hint ? hint === "string" : !names && (kinds?.includes("string") ?? true);
}

/** How a member prints under the minimal runtime, beside how it would under the full one. */
function minimalChange(member: MemberPlan): string {
  const { hide, auto, hint, kinds, properties } = member;
  if (auto?.judgesName) return "always hidden";
  if (properties) return "hidden whole";
  const effect = (hide ?? auto)?.effect.kind;
  const changes = [
    effect === undefined && mayHoldText(member) && "strings are not searched",
    (effect === undefined || effect === "reveal") &&
      !hint &&
      (kinds?.every((kind) => kind === "object") ?? true) &&
      "any plain or unmarked object is hidden",
  ];
  return changes.filter(Boolean).join("; ") || "no change";
}

function rowOf(
  member: MemberPlan,
  path: string,
  declaredIn = member.unmarkedBase,
  runtime: Runtime = "full",
): AuditRow {
  const { hide, auto, hint, summary, origin, properties, object, entries } = member;
  const effect = (hide ?? auto)?.effect;
  const exempt = effect?.kind === "secret" && (hint === "boolean" || (hint === "number" && !effect.numbers));
  const clear = effect ? effect.kind === "reveal" || exempt : !(properties ?? object ?? entries?.object);
  return {
    member: path + member.name,
    rule:
      summary === "shown" && runtime === "full" && mayHoldText(member) ? "shown, searched for credentials" : summary,
    source: declaredIn === undefined ? origin : `${origin}, in ${declaredIn}`,
    clear,
    minimal: runtime === "minimal" ? minimalChange(member) : undefined,
  };
}

/** A type that is met again is listed once. */
function typeRows({ object, entries }: ValuePlan, path: string, seen = new Set<DefinitionPlan>()): AuditRow[] {
  if (!object) return entries ? typeRows(entries, `${path}*.`, seen) : [];
  if (seen.has(object)) return [];
  seen.add(object);
  return object.members
    .filter(isPrinted)
    .flatMap((member) => [rowOf(member, path), ...typeRows(member, `${path}${member.name}.`, seen)]);
}

type ComposedMember = { member: MemberPlan; declaredIn?: string };

/** A class's members with those of its marked bases, as the runtime will compose them. */
function composed(plan: ClassPlan, files: Survey["files"]): ComposedMember[] {
  const inherited = plan.model.markedBases.flatMap(({ fileName, start }) => {
    const base = files
      .find((file) => file.fileName === fileName)
      ?.result.plan.classes.find(({ model }) => model.start === start);
    return base ? composed(base, files).map((each) => ({ declaredIn: base.model.name, ...each })) : [];
  });
  const own = plan.members.map((member): ComposedMember => {
    const base = inherited.find((each) => each.member.name === member.name);
    return base?.member.hide && !member.hide ? base : { member };
  });
  const { excludeParents, include } = plan.options;
  const adopted = ({ name, origin }: MemberPlan): boolean =>
    !excludeParents &&
    !plan.members.some((member) => member.name === name) &&
    (typeof include === "object" ? include.includes(name) : include !== "marked" || origin === "marker");
  return [...own, ...inherited.filter(({ member }) => adopted(member))];
}

function table({ name, file, line, members }: Listing): string[] {
  const texts = columns(
    members.map(({ member, rule, source, minimal }) => [member, rule, source, minimal ? `minimal: ${minimal}` : ""]),
  );
  const rows = texts.map(
    (text, at) => `  ${members[at]!.clear ? paint("yellow", `clear   ${text}`) : `masked  ${text}`}`,
  );
  return [`${paint("bold", escapeBare(name))}  ${file}:${line}`, ...rows, ""];
}

export function audit(configPaths: readonly string[]): Outcome {
  const { scans, files, findings } = survey(configPaths);
  const listings = files.flatMap(({ fileName, scan, result: { plan } }): Listing[] => {
    const text = readText(fileName)!;
    const at = ({ start }: Span): Pick<Listing, "file" | "line"> => ({
      file: relative(".", fileName),
      line: locate({ file: { fileName, text }, start }).line,
    });
    const classes = plan.classes.map((each) => {
      const members = composed(each, files).filter(({ member }) => isPrinted(member));
      return {
        name: each.model.name,
        ...at(each.model.at),
        members: members.map(({ member, declaredIn }) => rowOf(member, "", declaredIn, scan.project.runtime)),
      };
    });
    return [
      ...classes,
      ...plan.plain.tagged.map((each) => ({
        name: each.name,
        ...at(each.at),
        members: typeRows({ object: each }, ""),
      })),
      ...plan.plain.protects.map((each) => ({
        name: `protect(${each.model.name})`,
        ...at(each),
        members: typeRows({ object: each.type }, ""),
      })),
      ...plan.printers.map((each) => ({
        name: `createPrinter<${each.name}>`,
        ...at(each),
        members: typeRows(each.root ?? {}, ""),
      })),
    ];
  });
  const rows = listings.flatMap(({ members }) => members);
  const summary = `${plural(rows.length, "printed member")}, ${rows.filter(({ clear }) => clear).length} in the clear.`;
  const marks = reachesOf(scans.map(({ project }) => project));
  const data = { types: listings, marks: marks.length > 0 ? marks : undefined };
  return { findings, lines: [...listings.flatMap(table), ...reachLines(marks), summary], data };
}
