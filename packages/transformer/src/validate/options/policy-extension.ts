/** Reads the options `personalData` and `patterns`. */
import type { CallPolicy, ProjectPattern } from "../../model/options.js";
import { emptyMatchFault, PERSONAL_KINDS, type MaskFormat, type PersonalKind } from "../../runtime.js";
import { maskFormat } from "./mask-formats.js";
import { list, mismatch, oneOf, record, regex, text, type Spec, type Specs } from "./specs.js";

/** The project's names for formats, each with the format as it was written. */
export type NamedFormats = ReadonlyMap<string, { written: string; format: MaskFormat }>;

/** A format as text. A name gives the format that it stands for. */
function formatText(named: NamedFormats): Spec<string> {
  const check = maskFormat(new Map([...named].map(([name, { format }]) => [name, format])));
  return (value, what, report) => {
    const written = check(value, what, report) && text(value, what, report);
    return written && (named.get(written)?.written ?? written);
  };
}

function withDefaultMasks(kinds: readonly PersonalKind[]): CallPolicy["personalData"] {
  return Object.fromEntries(kinds.map((kind) => [kind, true]));
}

export function personalData(named: NamedFormats): Spec<CallPolicy["personalData"]> {
  const formatOrFlag: Spec<string | boolean> = (value, what, report) =>
    value.kind === "literal" && typeof value.value === "boolean" ? value.value : formatText(named)(value, what, report);
  type Formats = Record<PersonalKind, string | boolean>;
  const byKind = record(Object.fromEntries(PERSONAL_KINDS.map((kind) => [kind, formatOrFlag])) as Specs<Formats>);
  return (value, what, report) => {
    if (value.kind === "list") return withDefaultMasks(list(oneOf(PERSONAL_KINDS))(value, what, report)!);
    if (value.kind === "record")
      return Object.fromEntries(Object.entries(byKind(value, what, report)!).filter(([, format]) => format !== false));
    if (value.kind === "literal" && typeof value.value === "boolean")
      return withDefaultMasks(value.value ? PERSONAL_KINDS : []);
    return mismatch(value, what, report, "true, a list of kinds, or a mask format for each kind");
  };
}

const matchingText: Spec<RegExp> = (value, what, report) => {
  const pattern = regex()(value, what, report);
  const fault = pattern && emptyMatchFault(pattern);
  if (fault) report("badRegex", value, `${what} ${fault}.`);
  return fault ? undefined : pattern;
};

export function patterns(named: NamedFormats): Spec<ProjectPattern[]> {
  const fields = record({ pattern: matchingText, format: formatText(named) }, ["pattern"]);
  return list((value, what, report) => {
    const { pattern, format } = fields(value, what, report) ?? {};
    return pattern && { source: pattern.source, flags: pattern.flags, format };
  });
}
