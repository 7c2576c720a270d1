/** What `dump` compiles to. */
import { derived, hidingByName } from "../decide/safe-defaults.js";
import { line } from "../layouts/line.js";
import { printInstance } from "../print/instances.js";
import { printAny } from "../print/print.js";
import { DEFAULT_OPTIONS, shapeIfMarked } from "../print/shape.js";
import type { Options, Rule } from "../protocol/printing.js";

export interface DumpSite {
  /** The file, line and source text. */
  label: string;
  /** The expression mentions a secret name, so its value may be made from the secret. */
  derived?: boolean;
  options?: Partial<Options>;
}

/** Prints an expression's value, under the rule for its `name` if it has one. */
export function dumpValue(site: DumpSite, value: unknown, name?: string, rule?: Rule): string {
  const options = { ...DEFAULT_OPTIONS, ...site.options, foreign: printInstance };
  const auto = rule?.auto ?? (site.derived ? derived : hidingByName(name, options));
  return `${site.label} = ${printAny(value, line, options, { ...rule, auto })}`;
}

/** Prints `owner.name`, under the rule that the owner's class has for it. */
export function dumpMember(
  site: DumpSite,
  owner: unknown,
  key: unknown,
  get: (owner: unknown, key: unknown) => unknown,
): string {
  const name = String(key);
  const shape = shapeIfMarked(owner);
  const { hide, auto, format, pattern, names, nested } = shape?.members.find((member) => member.name === name) ?? {};
  const hidden =
    hide?.omits || (!hide && !auto && shape?.chain.some((definition) => definition.hidden?.includes(name)));
  return dumpValue(
    site,
    get(owner, key),
    name,
    hidden ? { auto: derived } : { hide, auto, format, pattern, names, nested },
  );
}
