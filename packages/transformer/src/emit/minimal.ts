/** What a class's members are given for the minimal runtime, in place of the rules that only the general path applies. */
import { call, runtime, type Code, type Literal } from "../model/code.js";
import type { DeclaredTypesPlan, MemberPlan } from "../model/plan.js";

/** The rule for what is inside a value of the declared type at `index`. */
export function closedRule({ declared }: DeclaredTypesPlan, index: number | undefined): Code {
  const type = index === undefined ? undefined : declared[index];
  return type ? call("closed", type.copiesOnly ? [] : type.hides, type.generic || undefined) : call("closed");
}

function typeOf({ hint, oftenUnset, kinds, format }: MemberPlan): string | undefined {
  if (hint && !oftenUnset && !format) return hint;
  return (hint ? [hint] : kinds)?.concat("null").join(" ");
}

/** The fields of a runtime `Member` that differ from those for the full runtime. */
export function minimalFields(member: MemberPlan, holder: DeclaredTypesPlan): Record<string, Literal> {
  const { hide, hint, properties, declared, placeholderGetter } = member;
  const isRead = !placeholderGetter && hide?.effect.kind !== "constant" && hide?.effect.kind !== "omit";
  const mayHoldObject = isRead && (!hint || member.format);
  return {
    // The minimal runtime has no tables of secret names, so a value that would be judged by them is always hidden.
    ...(member.auto?.judgesName && { auto: runtime("derived") }),
    type: isRead ? typeOf(member) : undefined,
    nested: properties ? call("sealed") : mayHoldObject ? closedRule(holder, declared) : undefined,
  };
}
