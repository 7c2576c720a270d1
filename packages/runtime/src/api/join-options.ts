import { PROJECT_POLICY, type WithProjectPolicy } from "../masks/policy-options.js";
import type { PrintOptions } from "./call-options.js";

/** For a function that may be called twice: the later call adds to what an earlier one hides. */
export function joinOptions(
  first: PrintOptions & WithProjectPolicy = {},
  second: PrintOptions & WithProjectPolicy = {},
): PrintOptions & WithProjectPolicy {
  const projects = [first[PROJECT_POLICY], second[PROJECT_POLICY]];
  return {
    ...first,
    ...second,
    [PROJECT_POLICY]: (own) => projects.reduce((policy, add) => add?.(policy) ?? policy, own),
    secretNames: [...(first.secretNames ?? []), ...(second.secretNames ?? [])],
    formats: { ...first.formats, ...second.formats },
    rules: [...(first.rules ?? []), ...(second.rules ?? [])],
  };
}
