import { applyMask, type Maskable, type Masked, type MaskOptions } from "../masks/ends.js";
import { maskOfFormat } from "../policy/format-masks.js";

/**
 * Masks by a format such as `L4*R4`, `##***##` or `L2*@`. Throws a `TypeError` if the format is not one.
 * @example maskFormat("abcdefgh", "L2*3R1") // "ab***h"
 */
export function maskFormat<T extends Maskable, Format extends string>(
  value: T,
  format: Format,
  options?: MaskOptions,
): Masked<T, "null" extends Format ? string | null : string>;
export function maskFormat(value: Maskable, format: string, options?: MaskOptions): string | null | undefined {
  return applyMask(value, maskOfFormat(format, options));
}
