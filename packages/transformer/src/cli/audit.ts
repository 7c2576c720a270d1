import { relative } from "node:path";
import { readText } from "../config/text-file.js";
import { distinctByJson } from "../model/collections.js";
import { locate, type Span } from "../model/diagnostics.js";
import { holdsEverywhere } from "../model/mark-index.js";
import type { Project, Runtime } from "../model/options.js";
import { isPrinted, type ClassPlan, type DefinitionPlan, type MemberPlan, type ValuePlan } from "../model/plan.js";
import type { NamedMember } from "../read/names/named-types.js";
import { escapeBare } from "../runtime.js";
import { compileMember } from "../validate/mark-index.js";
import { defaultFor } from "../validate/rules/defaults.js";
import { declaredTypes, type DeclaredType } from "./audit-inventory.js";
import { suspicionOf, type Suspicion } from "./audit-names.js";
import { reachesOf, reachLines } from "./audit-reach.js";
import { columns, paint, plural, type Outcome } from "./output.js";
import { survey, type Survey, type SurveyedFile } from "./survey.js";

interface AuditRow {
  member: string;
  rule: string;
  source: string;
  /** Nothing hides it but the search for credentials inside strings. */
  clear: boolean;
  /** What `"runtime": "minimal"` changes for it, in a project that has that option. */
  minimal?: string;
  /** Set if no marker has considered it, and its name suggests that it should not be in the clear. */
  looks?: Suspicion;
}

interface Listing {
  name: string;
  /** Its name in the database, if that is another. */
  table?: string;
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

/** What the build has planned for a file. */
function plannedListings({ fileName, scan, result: { plan } }: SurveyedFile, files: Survey["files"]): Listing[] {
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
}

function declaredRow(member: NamedMember, siblings: readonly string[], project: Project): AuditRow {
  const [name] = member.names as [string];
  const { hide, properties, summaries } = compileMember(member, project, () => undefined);
  const fallback = (hide ?? properties) ? undefined : defaultFor(name, siblings, project);
  return {
    member: name,
    rule: fallback?.summary ?? (summaries.join(" + ") || "shown"),
    source: fallback?.origin ?? (summaries.length > 0 ? "marker" : "default"),
    clear: hide ? hide.effect.kind === "reveal" : !(fallback ?? properties),
  };
}

function declaredListing({ name, table, path, line, members }: DeclaredType, project: Project): Listing {
  const names = members.map((member) => member.names[0]!);
  return {
    name,
    table,
    file: relative(".", path),
    line,
    members: members.map((member) => declaredRow(member, names, project)),
  };
}

/** A member that its own type leaves in the clear may be masked by another's mark, or may want one. */
function reviewed(row: AuditRow, typeName: string, { marks }: Project): AuditRow {
  if (!row.clear || !row.source.startsWith("default")) return row;
  const name = row.member.split(".").at(-1)!;
  const masks = marks?.marksOn(name).filter(([, mark]) => holdsEverywhere(mark)) ?? [];
  if (masks.length === 0) return { ...row, looks: suspicionOf(name, typeName) };
  const [type, { marker }] = masks[0]!;
  const isAgreed = masks.every(([, mark]) => mark.marker === marker);
  return { ...row, rule: isAgreed ? marker : "hidden", source: `marker, on ${type.names[0]}`, clear: false };
}

function review(listing: Listing, project: Project): Listing {
  return { ...listing, members: listing.members.map((row) => reviewed(row, listing.name, project)) };
}

/** Projects may read the same file. The one in whose folder it stands decides how its types print. */
function declaredListings(scans: Survey["scans"]): Listing[] {
  const listings = new Map<string, Listing>();
  for (const { project, environment } of scans) {
    for (const type of declaredTypes(environment.ts, project)) {
      const key = `${type.path}:${type.line} ${type.name}`;
      const isOwn = !relative(project.root, type.path).startsWith("..");
      if (isOwn || !listings.has(key)) listings.set(key, review(declaredListing(type, project), project));
    }
  }
  return [...listings.values()];
}

/** What the build has planned, and then the tables and marked types that only their syntax shows. */
function listingsOf({ scans, files }: Survey): Listing[] {
  const planned = distinctByJson(
    files.flatMap((file) => plannedListings(file, files).map((each) => review(each, file.scan.project))),
  );
  const keyOf = ({ file, name }: Listing): string => `${file} ${name.split(".").at(-1)}`;
  const declared = declaredListings(scans);
  const tables = new Map(declared.map((listing) => [keyOf(listing), listing.table]));
  const plannedKeys = new Set(planned.map(keyOf));
  return [
    ...planned.map((listing) => ({ ...listing, table: tables.get(keyOf(listing)) })),
    ...declared.filter((listing) => !plannedKeys.has(keyOf(listing))),
  ];
}

function tableLines({ name, table, file, line, members }: Listing): string[] {
  const texts = columns(
    members.map(({ member, rule, source, minimal, looks }) => [
      member,
      rule,
      looks ? `${source}, but looks ${looks}` : source,
      minimal ? `minimal: ${minimal}` : "",
    ]),
  );
  const rows = texts.map(
    (text, at) => `  ${members[at]!.clear ? paint("yellow", `clear   ${text}`) : `masked  ${text}`}`,
  );
  return [`${paint("bold", escapeBare(name))}${table ? ` (${escapeBare(table)})` : ""}  ${file}:${line}`, ...rows, ""];
}

function summaryOf(rows: readonly AuditRow[]): string {
  const counts = `${plural(rows.length, "printed member")}, ${rows.filter(({ clear }) => clear).length} in the clear.`;
  const suspects = rows.filter(({ looks }) => looks).length;
  const advice = "Mark each, with OutputPlain if it may show, or cover its kind with the option personalData.";
  return suspects > 0
    ? `${counts} ${suspects} of those ${suspects > 1 ? "look" : "looks"} personal or secret. ${advice}`
    : counts;
}

export function audit(configPaths: readonly string[]): Outcome {
  const surveyed = survey(configPaths);
  const listings = listingsOf(surveyed);
  const marks = reachesOf(surveyed.scans.map(({ project }) => project));
  const summary = summaryOf(listings.flatMap(({ members }) => members));
  const data = { types: listings, marks: marks.length > 0 ? marks : undefined };
  return { findings: surveyed.findings, lines: [...listings.flatMap(tableLines), ...reachLines(marks), summary], data };
}
