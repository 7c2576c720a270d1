/** The table of member markers: how each one's arguments are read, and what it becomes. */
import { call, regexCode, runtime, type Code, type Literal } from "../../model/code.js";
import type { Report } from "../../model/diagnostics.js";
import type { MemberMarkerName } from "../../model/marker-names.js";
import type { Project } from "../../model/options.js";
import type { Effect, MarkerRule, RuleSet } from "../../model/plan.js";
import type { Value } from "../../model/source-model.js";
import { formatters, type MaskFormat } from "../../runtime.js";
import { HASH, maskEffect, maskFormat, maskFunction, type MaskOptions } from "../options/mask-formats.js";
import {
  count,
  decimals,
  deferred,
  dictionary,
  flag,
  func,
  list,
  oneOf,
  record,
  regex,
  scalar,
  text,
  type Spec,
} from "../options/specs.js";

/** Reads a marker's arguments in order. */
export interface Arguments {
  project: Project;
  optional<T>(spec: Spec<T>): T | undefined;
  required<T>(spec: Spec<T>): T | undefined;
  rules: Spec<RuleSet>;
}

interface Marker {
  /** A member takes one marker of each role. */
  role: "hiding" | "format" | "display" | "properties";
  /** Gives `undefined` only after a report. */
  compile(args: Arguments): MarkerRule | undefined;
}

function hiding(code: Code, effect: Effect = { kind: "mask" }): Required<Pick<MarkerRule, "hide">> {
  return { hide: { code, effect } };
}

export function constant(shown?: string): Required<Pick<MarkerRule, "hide">> {
  return hiding(call("redacted", shown), { kind: "constant", text: shown ?? "***" });
}

const ENDS = record({
  prefixLen: count,
  suffixLen: count,
  maskChar: scalar<string>("one character", (value) => typeof value === "string" && [...value].length === 1),
  revealShort: flag,
});

function maskedBy(format: MaskFormat, options: MaskOptions = {}): MarkerRule {
  return hiding(call("masked", maskFunction(format, options)), maskEffect(format, options));
}

function mask({ formats, revealShort }: Project): Spec<MarkerRule> {
  return (value, what, report) => {
    if (value.kind === "record") {
      const { prefixLen = 0, suffixLen = 0, ...options } = ENDS(value, what, report)!;
      return maskedBy({ left: prefixLen, right: suffixLen }, { revealShort, ...options });
    }
    const format = maskFormat(formats)(value, what, report);
    return format && maskedBy(format, { revealShort });
  };
}

const pattern: Spec<RegExp> = (value, what, report) => {
  if (value.kind !== "record") return regex()(value, what, report);
  const options = record({ regex: deferred, ignoreCase: flag }, ["regex"])(value, what, report)!;
  return options.regex && regex(options.ignoreCase ? "i" : "")(options.regex, "'regex'", report);
};

const urlPattern: Spec<Code> = (value, what, report) => {
  const found = regex()(value, what, report);
  if (found && !new RegExp(`${found.source}|`, found.flags).exec("")?.groups) {
    report(
      "badRegex",
      value,
      "This pattern has no named group, so it would hide nothing. Write (?<name>...) around the secret part.",
    );
  }
  return found && regexCode(found);
};

function valueFormat(value: Value, what: string, report: Report): Literal {
  const options = dictionary(scalar<Literal>("a string, number or boolean", (option) => option !== null));
  const format =
    value.kind === "record" ? Object.fromEntries(options(value, what, report)!) : text(value, what, report);
  if (format === undefined) return undefined;
  try {
    const { number, date } = formatters(format);
    if (number ?? date) return format;
    report(
      "badValueFormat",
      value,
      `${what} is not a number or date format. Write one such as N0, F2, P1, X8, 0.00, O, R or yyyy-MM-dd HH:mm:ss.`,
    );
  } catch (error) {
    report("badValueFormat", value, `Intl rejects these options (${(error as Error).message}). Correct them.`);
  }
  return undefined;
}

const DISPLAY = record({
  name: text,
  noKey: flag,
  prefix: text,
  suffix: text,
  decimals,
  maxItems: count,
  separator: text,
  when: func,
});

export const MARKER_TABLE: Record<MemberMarkerName, Marker> = {
  OutputMask: {
    role: "hiding",
    compile: (args) => args.optional(mask(args.project)) ?? maskedBy({ left: 0, right: 0 }),
  },
  OutputRedact: { role: "hiding", compile: (args) => constant(args.optional(text)) },
  OutputRegex: {
    role: "hiding",
    compile(args) {
      const found = args.required(pattern);
      return found && hiding(call("searched", call("regexMask", regexCode(found))));
    },
  },
  OutputLengthOnly: { role: "hiding", compile: () => hiding(call("lengthOnly"), { kind: "other" }) },
  OutputHash: {
    role: "hiding",
    compile: () => hiding(call("searched", HASH)),
  },
  OutputUrl: {
    role: "hiding",
    compile: (args) =>
      hiding(call("searched", call("urlMask", args.optional(record({ patterns: list(urlPattern) }))?.patterns))),
  },
  OutputConnectionString: { role: "hiding", compile: () => hiding(call("searched", runtime("connectionStringMask"))) },
  OutputDocument: {
    role: "hiding",
    compile: (args) => hiding(call("searched", call("documentMask", args.required(oneOf(["json", "xml"]))))),
  },
  OutputIgnore: { role: "hiding", compile: () => hiding(call("ignored"), { kind: "omit" }) },
  OutputPlain: { role: "hiding", compile: () => hiding(call("plain"), { kind: "reveal" }) },
  OutputFormatToString: {
    role: "format",
    compile: (args) => ({ pattern: call("pattern", args.required(valueFormat)) }),
  },
  OutputFormatProvider: {
    role: "format",
    compile: (args) => ({ format: args.required(func), bare: args.optional(record({ noQuote: flag }))?.noQuote }),
  },
  OutputDisplay: {
    role: "display",
    compile(args) {
      const options = args.optional(DISPLAY) ?? {};
      const decorates = Object.keys(options).some((key) => key !== "name" && key !== "decimals");
      const irregular = Boolean(options.noKey ?? false) || options.when !== undefined;
      const code = call("display", options);
      return { display: { code, name: options.name, decimals: options.decimals, decorates, irregular } };
    },
  },
  OutputProperties: { role: "properties", compile: (args) => ({ properties: args.required(args.rules) }) },
};
