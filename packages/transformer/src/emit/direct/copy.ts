/**
 * Direct code for the masked copy of a plain object. It checks the types of the members, and then returns one object
 * literal.
 */
import { literal, propertyKey, unparsed, type Literal } from "../../model/code.js";
import type { DefinitionPlan, MemberPlan } from "../../model/plan.js";
import { isPrinted } from "../../model/plan.js";
import { HIDDEN } from "../../runtime.js";
import { helper, SELF } from "./steps.js";

/**
 * The code for the masked value of a member, given that it has its declared primitive type. Not set if the runtime has
 * to work the value out.
 */
function maskedValue(member: MemberPlan, index: number, variable: string): string | undefined {
  const { hint, optional, hide, auto, format, pattern, display } = member;
  if (!hint || optional || format || pattern || display) return undefined;
  const effect = (hide ?? auto)?.effect;
  const isText = hint === "string";
  switch (effect?.kind) {
    case undefined:
      return isText ? helper("searchedText", variable, "options") : variable;
    case "reveal":
      return variable;
    case "constant":
      return literal(effect.text);
    case "secret":
      return isText || (hint === "number" && effect.numbers) ? literal(HIDDEN) : variable;
    case "mask":
      return isText ? `members[${index}].hide.mask(${variable}, options)` : undefined;
    default:
      return undefined;
  }
}

/** The runtime's `DirectCopy`. A type has none if a member may be left out or renamed by its rule. */
export function directCopy({ members }: DefinitionPlan): Literal {
  const copied = [...members.entries()].filter(([, member]) => isPrinted(member));
  if (copied.length === 0 || copied.some(([, { display }]) => display?.irregular || display?.name !== undefined))
    return undefined;
  const steps = copied.map(([index, member]) => {
    const variable = `_${index}`;
    return { index, member, variable, key: propertyKey(member.name), masked: maskedValue(member, index, variable) };
  });
  const guards = steps.flatMap(({ member, variable, masked }) =>
    masked ? `typeof ${variable} === "${member.hint}"` : [],
  );
  const read = `const { ${steps.map(({ key, variable }) => `${key}: ${variable}`).join(", ")} } = ${SELF};`;
  const made = `{ ${steps.map(({ key, variable, masked }) => `${key}: ${masked ?? variable}`).join(", ")} }`;
  const body = `${read} ${guards.length > 0 ? `if (${guards.join(" && ")}) ` : ""}return ${made};`;
  return {
    make: unparsed(`(${SELF}, options, members) => { ${body} }`),
    left: steps.flatMap(({ index, masked }) => (masked ? [] : index)),
  };
}
