import type { Report } from "../../model/diagnostics.js";
import type { LoggerKind } from "../../model/file-model.js";
import {
  LOG_LEVELS,
  MATCHES,
  RUNTIMES,
  type CallPolicy,
  type LoggingOptions,
  type Project,
  type ProjectRule,
} from "../../model/options.js";
import type { Value } from "../../model/source-model.js";
import {
  DEFAULT_POLICY,
  escapeBare,
  KEY_STYLES,
  LAYOUT_NAMES,
  policyExtension,
  secretNamePattern,
  type ClassOptions,
  type MaskFormat,
} from "../../runtime.js";
import { maskFormat } from "./mask-formats.js";
import { patterns, personalData } from "./policy-extension.js";
import {
  count,
  decimals,
  deferred,
  dictionary,
  flag,
  list,
  oneOf,
  record,
  regex,
  scalar,
  text,
  type Spec,
  type Specs,
} from "./specs.js";

const oneLine = scalar<string>(
  "a string without line breaks or control characters",
  (value) => typeof value === "string" && escapeBare(value) === value,
);

const include: Spec<NonNullable<ClassOptions["include"]>> = (value, ...rest) =>
  value.kind === "list" ? list(text)(value, ...rest) : oneOf(["public", "marked", "all"] as const)(value, ...rest);

export const CLASS_OPTIONS: Specs<ClassOptions> = {
  title: scalar("a string or false", (value) => typeof value === "string" || value === false),
  layout: oneOf(LAYOUT_NAMES),
  toStringLayout: oneOf(LAYOUT_NAMES),
  indent: scalar(
    "a string without line breaks or control characters",
    (value) => typeof value === "string" && !/[\p{Cc}\u2028-\u202e\u2066-\u2069]/u.test(value.replaceAll("\t", "")),
  ),
  separator: oneLine,
  memberSeparator: oneLine,
  itemSeparator: oneLine,
  sort: flag,
  excludeParents: flag,
  include,
  keys: oneOf(KEY_STYLES),
  nullAs: oneLine,
  decimals,
  toJSON: flag,
  inspect: flag,
  maxDepth: count,
  maxItems: count,
  maxStringLength: count,
  maxLength: count,
};

/** The options of one file, with where to report on them. */
export interface Layer {
  options: Value;
  report: Report;
}

const LOGGING = record(
  {
    loggers: dictionary(oneOf(Object.keys(LOG_LEVELS) as LoggerKind[])),
    guard: flag,
    strip: list(oneOf([...new Set(Object.values(LOG_LEVELS).flat())])),
    location: flag,
  },
  ["loggers"],
);

const logging: Spec<LoggingOptions | false> = (value, what, report) => {
  if (value.kind === "literal" && value.value === false) return false;
  const options = LOGGING(value, what, report);
  return options && { loggers: new Map(), guard: true, strip: [], location: false, ...options };
};

const namedFormat: Spec<{ written: string; format: MaskFormat }> = (value, what, report) => {
  const format = maskFormat(new Map())(value, what, report);
  return format && { written: text(value, what, report)!, format };
};

export const PROJECT_OPTIONS = {
  ...CLASS_OPTIONS,
  autoMask: flag,
  revealShort: flag,
  secretNames: list(
    scalar<string>("a name with a letter in it", (name) => typeof name === "string" && /\p{L}/u.test(name)),
  ),
  formats: dictionary(namedFormat),
  rules: deferred,
  personalData: deferred,
  patterns: deferred,
  plainNames: list(text),
  strict: flag,
  match: oneOf(MATCHES),
  runtime: oneOf(RUNTIMES),
  plainTypes: flag,
  declarations: flag,
  logging,
  leaks: record({ sinks: list(text) }),
  extends: text,
  $schema: text,
};

function projectRule(formats: ReadonlyMap<string, MaskFormat>): Spec<ProjectRule> {
  const fields = record({ name: regex("i"), value: regex(), format: deferred }, ["name", "format"]);
  return (written, what, report) => {
    const { name, value, format: stated } = fields(written, what, report) ?? {};
    const format = stated && maskFormat(formats)(stated, "'format'", report);
    if (!name || !format || stated.kind !== "literal") return undefined;
    return {
      name,
      value,
      format,
      written: String(stated.value),
      summary: `${stated.value}${value ? ` if ${value}` : ""}`,
    };
  };
}

/**
 * Merges the layers, the project's own first. It overrides single settings; names, formats, kinds, patterns and sinks add
 * up, and its rules are tried before shared ones, so that no project drops a shared rule by having its own.
 */
export function readProjectOptions(
  layers: readonly Layer[],
): Omit<Project, "root" | "configured" | "files" | "fingerprint" | "diagnostics"> {
  const read = layers.map(({ options, report }) => ({
    report,
    ...record(PROJECT_OPTIONS)(options, "The options", report),
  }));
  const merged: (typeof read)[number] = Object.assign({}, ...read.toReversed());
  const named = read.toReversed().flatMap((layer) => [...(layer.formats ?? [])]);
  const formats = new Map(named.map(([name, { format }]) => [name, format]));
  const rules = read.flatMap(
    (layer) => (layer.rules && list(projectRule(formats))(layer.rules, "'rules'", layer.report)) ?? [],
  );
  const secretNames = read.flatMap((layer) => layer.secretNames ?? []);
  const kinds = read.map(
    (layer) => layer.personalData && personalData(new Map(named))(layer.personalData, "'personalData'", layer.report),
  );
  const callPolicy: CallPolicy = {
    secretNames,
    formats: Object.fromEntries(named.map(([name, { written }]) => [name, written])),
    rules,
    personalData: Object.assign({}, ...kinds.toReversed()),
    patterns: read.flatMap(
      (layer) => (layer.patterns && patterns(new Map(named))(layer.patterns, "'patterns'", layer.report)) ?? [],
    ),
    plainNames: read.flatMap((layer) => layer.plainNames ?? []),
  };
  return {
    defaults: Object.fromEntries(Object.entries(merged).filter(([key]) => Object.hasOwn(CLASS_OPTIONS, key))),
    policy: {
      ...DEFAULT_POLICY,
      autoMask: merged.autoMask !== false,
      secretNames: secretNames.length > 0 ? [secretNamePattern(secretNames)] : [],
      // A build asks it only about names.
      extension: policyExtension({ personalData: callPolicy.personalData, plainNames: callPolicy.plainNames }),
    },
    revealShort: merged.revealShort,
    formats,
    rules,
    callPolicy: Object.values(callPolicy).some((part) => Object.keys(part).length > 0) ? callPolicy : undefined,
    strict: merged.strict ?? false,
    runtime: merged.runtime ?? "full",
    match: merged.match ?? "type",
    plainTypes: merged.match !== "name" && (merged.plainTypes ?? false),
    declarations: merged.declarations ?? true,
    logging: merged.logging || undefined,
    leaks: { sinks: read.flatMap((layer) => layer.leaks?.sinks ?? []) },
  };
}
