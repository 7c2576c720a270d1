import { createHash } from "node:crypto";
import { splitHoles, type Code } from "../model/code.js";

/**
 * A digest of generated code, which goes into that code as a string and so survives any minifier. It is the same in
 * every host, and does not change when the class merely moves.
 */
function stampOf(code: Code, sourceText: string): string {
  const hash = createHash("sha256");
  for (const part of splitHoles(code)) {
    if (typeof part === "string") hash.update(part);
    else if (part.kind === "source") hash.update(sourceText.slice(part.start, part.end).replace(/\s+/g, " "));
    else
      hash.update(
        part.kind === "name" ? part.name : part.kind === "verbatim" ? part.text.replace(/\s+/g, " ") : part.kind,
      );
  }
  return `ts1-${hash.digest("hex").slice(0, 12)}`;
}

export interface Stamped {
  code: Code;
  stamp: string;
}

/** Emits twice: once to take the digest, and once with it. */
export function stamped(emit: (stamp: string) => Code, sourceText: string): Stamped {
  const stamp = stampOf(emit(""), sourceText);
  return { code: emit(stamp), stamp };
}

/** Matches a stamp, of any class and any rules. */
export const STAMP = /\bts1-[0-9a-f]{12}\b/;
