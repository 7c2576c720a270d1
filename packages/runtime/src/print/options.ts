import { DEFAULT_POLICY, joinPolicies } from "../detect/policy.js";
import type { Options } from "../protocol/printing.js";

/** Every key is present, so that all options objects share one hidden class. */
export const DEFAULT_OPTIONS: Options = {
  ...DEFAULT_POLICY,
  indent: "  ",
  separator: ":",
  nullAs: undefined,
  decimals: undefined,
  maxDepth: 8,
  maxItems: 100,
  maxStringLength: 10_000,
  maxLength: 1_000_000,
  rename: undefined,
  foreign: undefined,
};

/** The options of a class found inside another value. Limits and extra secrets reach in; nothing that reveals does. */
export function nestOptions(outer: Options, own: Partial<Options> = {}): Options {
  const { maxItems, maxStringLength } = outer;
  const policy = joinPolicies(own, outer);
  return { ...DEFAULT_OPTIONS, maxItems, maxStringLength, ...own, ...policy, autoMask: own.autoMask !== false };
}
