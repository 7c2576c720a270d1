/** The masks that a class's members get from what they read, and from what surrounds the class. */
import { secrecy } from "../detect/names/secrecy.js";
import { DEFAULT_POLICY, type Policy } from "../detect/policy.js";
import type { Definition, Member } from "../protocol/definition.js";
import type { Hiding, Options } from "../protocol/printing.js";
import { derived, hidingByPolicy } from "./safe-defaults.js";

/** The getters and methods that read a hidden name, directly or through each other. */
export function derivedNames(hidden: readonly string[], uses: NonNullable<Definition["uses"]>): Set<string> {
  const tainted = new Set(hidden.length > 0 ? [...hidden, "*"] : []);
  const derived = new Set<string>();
  for (let before = -1; derived.size > before;) {
    before = derived.size;
    for (const [name, ...reads] of uses) {
      if (reads.some((read) => tainted.has(read) || derived.has(read))) derived.add(name!);
    }
  }
  return derived;
}

/** Hides each getter that reads a member which any class in the chain hides, or one of `more`. */
export function hideDerived(members: readonly Member[], chain: readonly Definition[], more: string[] = []): Member[] {
  const names = derivedNames(
    [...more, ...chain.flatMap(({ hidden = [] }) => hidden)],
    chain.flatMap(({ uses = [] }) => uses),
  );
  return members.map((member) =>
    names.has(member.name) && member.auto !== derived ? { ...member, auto: derived } : member,
  );
}

/** Gives each member without a rule the hiding for its name. The same array comes back if nothing is added. */
export function hideMore(
  members: readonly Member[],
  chain: readonly Definition[],
  hidingFor: (name: string) => Hiding | undefined,
): readonly Member[] {
  const added: string[] = [];
  const stricter = members.map((member) => {
    const auto = member.hide || member.auto ? undefined : hidingFor(member.name);
    if (auto) added.push(member.name);
    return auto ? { ...member, auto } : member;
  });
  return added.length > 0 ? hideDerived(stricter, chain, added) : members;
}

/** What a wider policy hides by name that a class's own did not when the class was compiled. */
export function widened(own: Partial<Options> | undefined, wider: Policy): (name: string) => Hiding | undefined {
  const known = { ...DEFAULT_POLICY, ...own, autoMask: true };
  return (name) => (secrecy(name, known) || known.rules(name) ? undefined : hidingByPolicy(name, wider));
}
