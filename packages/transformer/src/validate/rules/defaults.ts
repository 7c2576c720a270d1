/** The safe defaults that can be decided at compile time, from a member's name or from what its body reads. */
import { call, regexCode, runtime, type Literal } from "../../model/code.js";
import type { Project, ProjectRule } from "../../model/options.js";
import type { Hiding, MemberPlan } from "../../model/plan.js";
import type { Hint, Reads } from "../../model/source-model.js";
import {
  isSaltedName,
  isSwitchName,
  pairNameKeys,
  personalKindOf,
  SALT_KEYS,
  secrecy,
  Secrecy,
  verdictOn,
} from "../../runtime.js";
import { maskFunction } from "../options/mask-formats.js";

export type Default = Required<Pick<MemberPlan, "auto" | "summary" | "origin">>;

function other(name: string): Hiding {
  return { code: runtime(name), effect: { kind: "other" } };
}

export const DERIVED: Default = { auto: other("derived"), summary: "hidden", origin: "reads a hidden member" };

export const HIDDEN_BY_ITS_CLASS: Default = {
  auto: other("derived"),
  summary: "as its class says, else hidden",
  origin: "marker",
};

/** The full runtime asks the index as it prints, which the minimal one cannot. */
const MARKED_ELSEWHERE: Default = {
  auto: other("derived"),
  summary: "hidden, as its name is marked",
  origin: "marker",
};

const PAIRED: Default = {
  auto: { ...other("paired"), judgesName: true },
  summary: "hidden under a secret name",
  origin: "name in a pair",
};

export function valueRule({ value, format }: ProjectRule, { revealShort }: Project): Record<string, Literal> {
  return { value: value && regexCode(value), mask: maskFunction(format, { revealShort }) };
}

function bare(name: string): string {
  return name.replace(/^#/, "");
}

function rulesFor(name: string, project: Project): ProjectRule[] {
  return project.rules.filter((rule) => bare(name).search(rule.name) >= 0);
}

/**
 * Whether a name describes a secret without being one, and its type is such that it could still hold the secret itself.
 */
function mayHoldSecret(name: string, hint: Hint, project: Project): boolean {
  return verdictOn(name, project.policy).fact !== undefined && hint !== "number" && hint !== "boolean";
}

function factDefault(name: string): Default {
  const auto: Hiding = { code: call("unlessFact", bare(name)), effect: { kind: "other" }, judgesName: true };
  return { auto, summary: "hidden unless it looks like the fact that it names", origin: "secret name" };
}

/** For the usual name of a kind of personal data that the project masks. A mark on the name takes its place. */
function personalDefault(name: string, project: Project): Default | undefined {
  if (!project.policy.extension?.mask(bare(name)) || project.marks?.masksOf(name).length) return undefined;
  const kind = personalKindOf(name)!;
  const format = project.callPolicy!.personalData[kind];
  return {
    ...factDefault(name),
    summary: format === true ? `masked as ${kind}` : `${format}, as ${kind}`,
    origin: "personal data",
  };
}

function secretDefault(name: string, level: Secrecy, hint: Hint): Default {
  const numbers = level === Secrecy.All;
  const code = runtime(numbers ? "secret" : "secretText");
  const summary = `hidden unless a boolean${numbers ? "" : " or number"}`;
  const mayBeSwitch = hint === "string" && isSwitchName(name);
  const auto: Hiding = mayBeSwitch
    ? { code: call("unlessSwitch", code), effect: { kind: "other" } }
    : { code, effect: { kind: "secret", numbers } };
  return { auto, summary, origin: "secret name" };
}

export function defaultFor(
  name: string,
  siblings: readonly string[],
  project: Project,
  hint?: Hint,
): Default | undefined {
  const rules = rulesFor(name, project);
  if (rules.length > 0) {
    const code = call(
      "searched",
      call(
        "firstFit",
        rules.map((rule) => valueRule(rule, project)),
      ),
    );
    const summary = rules.map((rule) => rule.summary).join(", else ");
    return { auto: { code, effect: { kind: "other" } }, summary, origin: "project rule" };
  }
  const level = secrecy(name, project.policy);
  if (level !== Secrecy.None) return secretDefault(name, level, hint);
  if (mayHoldSecret(name, hint, project)) return factDefault(name);
  const personal = hint === "boolean" && project.runtime === "minimal" ? undefined : personalDefault(name, project);
  if (personal) return personal;
  if (project.runtime === "minimal" && project.marks?.masksOf(name).length) return MARKED_ELSEWHERE;
  if (project.policy.autoMask && isSaltedName(bare(name)) && siblings.some((key) => SALT_KEYS.includes(bare(key)))) {
    return secretDefault(name, Secrecy.All, hint);
  }
  const paired = pairNameKeys(name).some((keys) => keys.some((key) => siblings.includes(key)));
  return paired ? PAIRED : undefined;
}

/** Whether a value of this name and declared type is hidden where nothing marks it. */
export function hidesByName(name: string, hint: Hint, project: Project): boolean {
  if (rulesFor(name, project).length > 0 || project.marks?.masksOf(name).length) return true;
  if (hint !== "boolean" && personalDefault(name, project)) return true;
  const level = secrecy(name, project.policy);
  return level !== Secrecy.None && hint !== "boolean" && !(level === Secrecy.Text && hint === "number");
}

/** Whether a body reads a secret of some other object, as in `this.db.password` or `process.env.API_KEY`. */
export function readsSecret({ properties, hint }: Reads, project: Project): boolean {
  return properties.some((name) => hidesByName(name, hint, project) || mayHoldSecret(name, hint, project));
}
