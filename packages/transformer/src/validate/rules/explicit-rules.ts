/** Turns the markers on a member, or in a list of rules, into one rule. */
import { quoted, type Report } from "../../model/diagnostics.js";
import { CLASS_MARKER, type MemberMarkerName } from "../../model/marker-names.js";
import type { Project } from "../../model/options.js";
import type { ExplicitRule, RuleSet } from "../../model/plan.js";
import type { MarkerUse, Value } from "../../model/source-model.js";
import { isUnset, mismatch, type Spec } from "../options/specs.js";
import { MARKER_TABLE, type Arguments } from "./markers.js";

/** A marker as it was written, with the word "function" in the place of any code. */
function summariseValue(value: Value): string {
  switch (value.kind) {
    case "literal":
      return JSON.stringify(value.value) ?? "undefined";
    case "regex":
      return `/${value.source}/${value.flags}`;
    case "list":
      return `[${value.items.map(summariseValue).join(", ")}]`;
    case "record":
      return `{ ${value.entries.map((entry) => `${entry.key}: ${summariseValue(entry.value)}`).join(", ")} }`;
    case "marker":
      return `${value.marker.name}(${value.marker.arguments.map(summariseValue).join(", ")})`;
    case "expression":
      return "function";
  }
}

export function readArguments<T>(marker: MarkerUse, project: Project, report: Report, read: (args: Arguments) => T): T {
  let taken = 0;
  const optional = <U>(spec: Spec<U>): U | undefined => {
    const value = marker.arguments[taken++];
    return isUnset(value)
      ? undefined
      : spec(value!, `The ${taken > 1 ? "second " : ""}argument of ${marker.name}`, report);
  };
  const required = <U>(spec: Spec<U>): U | undefined => {
    if (isUnset(marker.arguments[taken]))
      report("invalidValue", marker, `${marker.name} needs an argument. Add one in parentheses.`);
    return optional(spec);
  };
  const result = read({ project, optional, required, rules: ruleSet(project) });
  const extra = marker.arguments[taken];
  if (extra)
    report("invalidValue", extra, `${marker.name} takes no ${taken > 0 ? "further " : ""}argument. Remove it.`);
  return result;
}

export function compileMarkers(
  name: string,
  markers: readonly MarkerUse[],
  project: Project,
  report: Report,
): ExplicitRule {
  const rule: ExplicitRule = { summaries: [] };
  const roles = new Map<string, string>();
  for (const marker of markers) {
    if (marker.name === CLASS_MARKER) {
      report("misplacedMarker", marker, `${CLASS_MARKER} belongs on a class, not on ${quoted(name)}. Move it.`);
      continue;
    }
    const { role, compile } = MARKER_TABLE[marker.name as MemberMarkerName];
    // A formatter would be handed the properties unmasked, and a hiding would leave the rules with nothing to do.
    const conflictingRoles =
      role === "properties" ? ["properties", "hiding", "format"] : role === "display" ? [role] : [role, "properties"];
    const conflicting = conflictingRoles.map((other) => roles.get(other)).find(Boolean);
    if (conflicting)
      report(
        "conflictingMarkers",
        marker,
        `${quoted(name)} has both ${conflicting} and ${marker.name}. Keep one of them.`,
      );
    roles.set(role, marker.name);
    Object.assign(rule, readArguments(marker, project, report, compile));
    rule.summaries.push(marker.summary ?? summariseValue({ ...marker, kind: "marker", marker }));
  }
  return rule;
}

/** Markers by member name. A nested object is short for `OutputProperties`. */
export function ruleSet(project: Project): Spec<RuleSet> {
  return (value, what, report) => {
    if (value.kind !== "record") return mismatch(value, what, report, "an object of markers by member name");
    const rules: RuleSet = new Map();
    for (const { key, value: stated, start, end } of value.entries) {
      const markers = (stated.kind === "list" ? stated.items : [stated]).flatMap((item): MarkerUse | never[] => {
        if (item.kind === "marker") return item.marker;
        if (item.kind === "record") return { start, end, name: "OutputProperties", arguments: [item] };
        return mismatch(item, `The rule for ${quoted(key)}`, report, "a marker such as OutputMask()") ?? [];
      });
      rules.set(key, { ...compileMarkers(key, markers, project, report), start, end });
    }
    return rules;
  };
}
