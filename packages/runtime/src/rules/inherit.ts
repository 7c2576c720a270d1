/** How a class's members join those of its bases. The transformer asks this too, for what a plain copy may show. */
import { derivedNames, hideDerived, hideMore, widened } from "../decide/derived.js";
import { pending, unreadGetter } from "../decide/reading.js";
import { paired, secret } from "../decide/safe-defaults.js";
import { isSaltedName, pairNameKeys, SALT_KEYS } from "../detect/names/pairs.js";
import { joinPolicies, type Policy } from "../detect/policy.js";
import type { Definition, Linked, Member } from "../protocol/definition.js";
import type { Hiding, Nested } from "../protocol/printing.js";
import { isError } from "../values/kinds.js";
import { asError } from "./errors.js";
import { AS_SUBCLASS, join } from "./join.js";

/** The declared types that a class's type arguments give to the members of its bases. */
export type MemberTypes = readonly (readonly [name: string, type: Nested])[];

/** The options of a class that affect the members of its bases. */
export interface Inheritance {
  holds?: MemberTypes;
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

export function lists(member: Member, { excludeParents, include }: Inheritance): boolean {
  if (excludeParents) return false;
  return !include || (include === "marked" ? hasMarker(member) : include.includes(member.name));
}

function adopt(member: Member, inheritance: Inheritance): Member {
  const label = member.display?.name ?? inheritance.keys?.(member.name) ?? member.label;
  const listed = lists(member, inheritance);
  return listed && label === member.label ? member : { ...member, label, skip: member.skip || !listed };
}

function withMemberTypes(members: readonly Member[], holds: MemberTypes = []): Member[] {
  const types = new Map(holds);
  return members.map((member) =>
    types.has(member.name) ? join({ nested: types.get(member.name) }, member, AS_SUBCLASS) : member,
  );
}

function redeclare(member: Member, base: Member | undefined): Member {
  if (!base) return member;
  const label = member.display?.name ?? base.display?.name ?? member.label;
  const unlisted = base.skip && !base.absent && !hasMarker(member);
  return { ...join(member, base, AS_SUBCLASS), label, absent: false, skip: member.skip || unlisted };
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

/**
 * The steps that need the tables of secret names. They are passed in, because the minimal runtime has no such tables.
 */
export interface NameRules {
  /** Gives what a wider policy hides by name that a base's own did not. */
  widened(own: Partial<Policy> | undefined, wider: Policy): (name: string) => Hiding | undefined;
  /** For the value of a pair, whose name is data. */
  paired: Hiding;
}

/** A member may be secret because of a member in another class of the chain, as `hash` is when there is a `salt`. */
function byNeighbour(members: readonly Member[], policy: Policy, paired: Hiding): (name: string) => Hiding | undefined {
  const has = (key: string): boolean => members.some(({ name }) => name === key);
  return (name) => {
    if (isSaltedName(name)) return policy.autoMask && SALT_KEYS.some(has) ? secret : undefined;
    return pairNameKeys(name).flat().some(has) ? paired : undefined;
  };
}

/** The chain starts with the class that has this `inheritance`. */
export function compose(
  chain: readonly Definition[],
  inheritance: Inheritance,
  { widened, paired }: NameRules,
): Linked {
  const [own, ...bases] = chain as [Definition, ...Definition[]];
  if (bases.length === 0) return own;
  const base = bases[0]!.inherit?.(bases) ?? bases[0]!;
  const policy = joinPolicies(own.options ?? {}, base.options ?? {});
  const inherited = hideMore(withMemberTypes(base.members, inheritance.holds), chain, widened(base.options, policy));

  const byName = new Map(inherited.map((member) => [member.name, member]));
  const declared = own.members.filter(({ name, borrowed }) => !(borrowed && byName.has(name)));
  const adopted = inherited.filter(({ name }) => !declared.some((member) => member.name === name));
  const all = [
    ...declared.map((member) => redeclare(member, byName.get(member.name))),
    ...adopted.map((member) => adopt(member, inheritance)),
  ];
  const members = leaveUnread(hideDerived(hideMore(all, chain, byNeighbour(all, policy, paired)), chain), chain);
  if (inheritance.sort) members.sort((a, b) => compareNames(a.label ?? a.name, b.label ?? b.name));
  return { members, options: own.options || base.options ? { ...own.options, ...policy } : undefined };
}

/** Composes a class with its bases as they are at run time, so that a base's new mask holds without a rebuild. */
export function inherit(inheritance: Inheritance = {}): NonNullable<Definition["inherit"]> {
  return (chain, sample) => {
    const linked = compose(chain, inheritance, { widened, paired });
    return isError(sample) ? asError(linked, chain, (member) => lists(member, inheritance)) : linked;
  };
}

/** The definition of a subclass that has no markers, and so prints as `parent` does, but that has type arguments. */
export function specialised(
  parent: Definition | undefined,
  own: Pick<Definition, "build" | "code"> & { holds: MemberTypes },
): Definition {
  return {
    ...{ title: parent?.title, layout: parent?.layout, toStringLayout: parent?.toStringLayout },
    build: own.build,
    code: own.code,
    members: [],
    inherit([, ...bases], sample) {
      const base: Linked = bases[0]?.inherit?.(bases, sample) ?? bases[0] ?? { members: [] };
      return { members: withMemberTypes(base.members, own.holds), options: base.options, dress: base.dress };
    },
  };
}
