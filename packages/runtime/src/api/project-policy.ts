/** Adds a project's policy to that of a call, in such a way that nothing shows which the call alone would hide. */
import { secrecy, Secrecy } from "../detect/names/secrecy.js";
import type { Mask, Policy } from "../detect/policy.js";
import { textMask } from "../masks/text.js";
import { HIDDEN } from "../text/hidden.js";
import { spell, splitWords } from "../text/words.js";

export const hideAll: Mask = () => HIDDEN;

/** Two masks may keep different parts of a value, so only what they agree on can show. */
function agreed(first: Mask, second: Mask): Mask {
  return (text, policy) => {
    const shown = first(text, policy);
    return shown === second(text, policy) ? shown : HIDDEN;
  };
}

/** A rule takes the place of the safe defaults, so it may keep part of a value only if they find nothing in it. */
function unlessSecret(name: string, mask: Mask, own: Policy): Mask {
  return (text, policy) => (secrecy(name, policy) || textMask(text, own) !== text ? HIDDEN : mask(text, policy));
}

function matchesAny(name: string, patterns: readonly RegExp[]): boolean {
  const words = spell(splitWords(name));
  return patterns.some((pattern) => words.search(pattern) >= 0);
}

export function addPolicy(own: Policy, project: Policy): Policy {
  const joined: Policy = {
    autoMask: own.autoMask,
    secretNames: [...own.secretNames, ...project.secretNames],
    rules(name) {
      const [ownMask, projectMask] = [own.rules(name), project.rules(name)];
      if (ownMask) return projectMask ? agreed(ownMask, projectMask) : ownMask;
      // A call can turn off secret names, but not the project's.
      if (!own.autoMask && matchesAny(name, project.secretNames)) return hideAll;
      if (!projectMask || secrecy(name, joined) === Secrecy.All) return undefined;
      return unlessSecret(name, projectMask, own);
    },
  };
  return joined;
}
