import { DEFAULT_POLICY, joinPolicies } from "../detect/policy.js";
import type { Options } from "../protocol/printing.js";

/** Every key is present, so that all options objects share one hidden class. */
export const DEFAULT_OPTIONS: Options = {
  ...DEFAULT_POLICY,
  indent: "  ",
  separator: ":",
  memberSeparator: ", ",
  itemSeparator: ", ",
  nullAs: undefined,
  decimals: undefined,
  maxDepth: 8,
  maxItems: 100,
  maxStringLength: 10_000,
  maxLength: 1_000_000,
  rename: undefined,
  foreign: undefined,
  foreignInMarked: undefined,
  forMarked: undefined,
  asked: undefined,
};

/** The options of a class found inside another value. Limits, extra secrets and what a caller asked for reach in. */
export function nestOptions(outer: Options, own: Partial<Options> = {}): Options {
  const { maxItems, maxStringLength, foreignInMarked, forMarked, asked } = outer;
  return {
    ...DEFAULT_OPTIONS,
    ...{ maxItems, maxStringLength, foreign: foreignInMarked, foreignInMarked, forMarked, asked },
    ...own,
    ...asked?.(own),
    ...joinPolicies(own, outer),
    autoMask: own.autoMask !== false,
  };
}
