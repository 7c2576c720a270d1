import { call, Code, hole, INTERNAL_MODULE, unlessEmpty } from "../../model/code.js";
import type { Effect } from "../../model/plan.js";
import { FORMAT_EXAMPLES, parseMaskFormat, type MaskFormat } from "../../runtime.js";
import { text, type Spec } from "./specs.js";

/** A mask format, or the name of one of the project's. */
export function maskFormat(named: ReadonlyMap<string, MaskFormat>): Spec<MaskFormat> {
  return (value, what, report) => {
    const written = text(value, what, report);
    if (written === undefined) return undefined;
    const format = named.get(written) ?? parseMaskFormat(written);
    const names = named.size > 0 ? `, or a name from 'formats' (${[...named.keys()].join(", ")})` : "";
    if (!format)
      report("badMaskFormat", value, `${what} is not a mask format. Write one such as ${FORMAT_EXAMPLES}${names}.`);
    return format;
  };
}

/** The digest has an entry point of its own, so that only an app that hashes loads it. */
export const HASH = new Code(`${hole({ kind: "module", specifier: `${INTERNAL_MODULE}/hash` })}.hash`);

export interface MaskOptions {
  maskChar?: string;
  revealShort?: boolean;
}

export function maskEffect(format: MaskFormat, { maskChar = "*", revealShort }: MaskOptions): Effect {
  if ("isHash" in format) return { kind: "mask" };
  if ("replacement" in format) return { kind: format.replacement === null ? "other" : "mask" };
  const isPlain = maskChar === "*" && !revealShort && !format.email && format.stars === undefined;
  return { kind: "mask", ends: isPlain ? [format.left, format.right] : undefined };
}

/** The function that applies a format. Plain ends go without the rest of `formatMask`, to keep bundles small. */
export function maskFunction(format: MaskFormat, options: MaskOptions): Code {
  if ("isHash" in format) return HASH;
  const settings = unlessEmpty({ maskChar: options.maskChar, revealShort: options.revealShort || undefined });
  if ("replacement" in format || format.email) return call("formatMask", { ...format }, settings);
  return new Code(`text => ${call("keepEnds", new Code("text"), format.left, format.right, settings, format.stars)}`);
}
