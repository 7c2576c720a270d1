import { joinPolicies } from "../detect/policy.js";
import { hideDerived, hideMore, widened } from "../print/added-masks.js";
import { derivedNames } from "../print/derived-names.js";
import { pending, unreadGetter } from "../print/promises.js";
import type { Definition, Linked, Member } from "../protocol/definition.js";
import { isError } from "../values/kinds.js";
import { asError } from "./errors.js";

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

function lists(member: Member, { excludeParents, include }: Inheritance): boolean {
  if (excludeParents) return false;
  return !include || (include === "marked" ? hasMarker(member) : include.includes(member.name));
}

function adopt(member: Member, inheritance: Inheritance): Member {
  const label = member.display?.name ?? inheritance.keys?.(member.name) ?? member.label;
  const listed = lists(member, inheritance);
  return listed && label === member.label ? member : { ...member, label, skip: member.skip || !listed };
}

function redeclare(member: Member, base: Member | undefined): Member {
  if (!base) return member;
  const label = member.display?.name ?? base.display?.name ?? member.label;
  const unlisted = base.skip && !base.absent && !hasMarker(member);
  return { ...base, ...member, label, absent: false, skip: member.skip || unlisted };
}

/** A getter that reads a base's promise is not read either. */
function leaveUnread(members: Member[], chain: readonly Definition[]): Member[] {
  const unread = members.filter(({ get }) => get === pending || get === unreadGetter).map(({ name }) => name);
  const readers = derivedNames(
    unread,
    chain.flatMap(({ uses = [] }) => uses),
  );
  return members.map((member) => (readers.has(member.name) && !member.get ? { ...member, get: unreadGetter } : member));
}

function compose(chain: readonly Definition[], inheritance: Inheritance): Linked {
  const [own, ...bases] = chain as [Definition, ...Definition[]];
  if (bases.length === 0) return own;
  const base = bases[0]!.inherit?.(bases) ?? bases[0]!;
  const policy = joinPolicies(own.options ?? {}, base.options ?? {});
  const inherited = hideMore(base.members, chain, widened(base.options, policy));

  const byName = new Map(inherited.map((member) => [member.name, member]));
  const declared = own.members.filter(({ name, borrowed }) => !(borrowed && byName.has(name)));
  const adopted = inherited.filter(({ name }) => !declared.some((member) => member.name === name));
  const all = [
    ...declared.map((member) => redeclare(member, byName.get(member.name))),
    ...adopted.map((member) => adopt(member, inheritance)),
  ];
  const members = leaveUnread(hideDerived(all, chain), chain);
  if (inheritance.sort) members.sort((a, b) => compareNames(a.label ?? a.name, b.label ?? b.name));
  return { members, options: own.options || base.options ? { ...own.options, ...policy } : undefined };
}

/** Composes a class with its bases as they are at run time, so that a base's new mask holds without a rebuild. */
export function inherit(inheritance: Inheritance = {}): NonNullable<Definition["inherit"]> {
  return (chain, sample) => {
    const linked = compose(chain, inheritance);
    return isError(sample) ? asError(linked, chain, (member) => lists(member, inheritance)) : linked;
  };
}
