import { hideDerived } from "../print/added-masks.js";
import { link, type Shape } from "../print/shape.js";
import type { Definition, Member } from "../protocol/definition.js";
import type { Rule } from "../protocol/printing.js";
import { redacted } from "./fixed.js";

/** Rules from outside a class may hide more than its own do, but never less. */
function strictest(own: Member, outside: Partial<Member>): Member {
  const added = outside.hide?.reveals ? undefined : outside.hide;
  const kept = own.hide?.reveals ? undefined : (own.hide ?? own.auto);
  const both = kept && added && (kept.omits ? kept : added.omits ? added : redacted());
  const hide = both ?? added ?? own.hide;
  // The class's own formatter may be what hides the value, and an outside one would be handed it whole.
  const format = own.format ?? (kept ? undefined : outside.format);
  return { ...outside, ...own, hide, format, label: own.label ?? outside.label, skip: own.skip || outside.skip };
}

/** A shape under further rules. With `type`, only that type's members print. */
export function overlay(shape: Shape, rules: ReadonlyMap<string, Rule>, type?: Definition): Shape {
  const own = new Map(shape.members.map((member) => [member.name, member]));
  const members = (type ?? shape).members.map((listed) => {
    const member = own.get(listed.name);
    const rule = rules.get(listed.name);
    return member && rule ? strictest(member, rule) : listed;
  });
  const hidden = [...rules].filter(([, { hide }]) => hide && !hide.reveals).map(([name]) => name);
  const { title } = type ?? shape.chain[0]!;
  const options = { ...type?.options, ...shape.ownOptions, autoMask: shape.options.autoMask };
  const overlaid = link([{ title, options, members: hideDerived(members, shape.chain, hidden) }]);
  return type ? overlaid : { ...overlaid, dress: shape.dress };
}
