import { joinPolicies } from "../detect/policy.js";
import { derived } from "../print/safe-defaults.js";
import type { Definition, Linked, Member } from "../protocol/definition.js";
import type { Options } from "../protocol/printing.js";
import { derivedNames } from "./derived-names.js";

/** The class options that reach a base class's members. */
export interface Inheritance {
  excludeParents?: boolean;
  include?: "marked" | readonly string[];
  sort?: boolean;
  keys?: (name: string) => string;
}

/** Ignores case, and is the same in every locale. */
export function compareNames(a: string, b: string): number {
  const [left, right] = [a.toLowerCase(), b.toLowerCase()];
  return left !== right ? (left < right ? -1 : 1) : a < b ? -1 : Number(a > b);
}

function hasMarker(member: Member): boolean {
  return Boolean(member.hide ?? member.format ?? member.pattern ?? member.display);
}

/** The members of a definition's nearest marked base, with all that lies above that. */
function baseOf([, ...bases]: readonly Definition[]): Linked {
  return bases[0]?.inherit?.(bases) ?? bases[0] ?? { members: [] };
}

/** Hides each getter that reads a member which any class in the chain hides. */
export function hideDerived(members: readonly Member[], chain: readonly Definition[]): Member[] {
  const names = derivedNames(
    chain.flatMap(({ hidden = [] }) => hidden),
    chain.flatMap(({ uses = [] }) => uses),
  );
  return members.map((member) => (names.has(member.name) ? { ...member, auto: derived } : member));
}

function adopt(member: Member, { excludeParents, include, keys }: Inheritance): Member {
  const included = !include || (include === "marked" ? hasMarker(member) : include.includes(member.name));
  const label = member.display?.name ?? keys?.(member.name) ?? member.label;
  if (included && !excludeParents && label === member.label) return member;
  return { ...member, label, skip: member.skip || excludeParents || !included };
}

function redeclare(member: Member, base: Member | undefined): Member {
  if (!base) return member;
  const label = member.display?.name ?? base.display?.name ?? member.label;
  return { ...base, ...member, label, skip: member.skip || (base.skip && !hasMarker(member)) };
}

function joinOptions(
  own: Partial<Options> | undefined,
  base: Partial<Options> | undefined,
): Partial<Options> | undefined {
  return own || base ? { ...own, ...joinPolicies(own ?? {}, base ?? {}) } : undefined;
}

/** Composes a class with its bases as they are at run time, so that a base's new mask holds without a rebuild. */
export function inherit(inheritance: Inheritance = {}): NonNullable<Definition["inherit"]> {
  return (chain) => {
    const own = chain[0]!;
    if (chain.length === 1) return own;
    const base = baseOf(chain);
    const baseMembers = new Map(base.members.map((member) => [member.name, member]));
    const declared = own.members.filter(({ name, borrowed }) => !(borrowed && baseMembers.has(name)));
    const declaredNames = new Set(declared.map(({ name }) => name));
    const adopted = base.members
      .filter(({ name }) => !declaredNames.has(name))
      .map((member) => adopt(member, inheritance));

    const members = hideDerived(
      [...declared.map((member) => redeclare(member, baseMembers.get(member.name))), ...adopted],
      chain,
    );
    if (inheritance.sort) members.sort((a, b) => compareNames(a.label ?? a.name, b.label ?? b.name));
    return { members, options: joinOptions(own.options, base.options) };
  };
}
