import type { Definition } from "../../protocol/definition.js";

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
