import { createHash } from "node:crypto";
import { Code, fresh, literal, runtime, splitHoles, type Hole, type Literal } from "../model/code.js";

function spelling(hole: Hole, sourceText: string): string {
  switch (hole.kind) {
    case "source":
      return sourceText.slice(hole.start, hole.end).replace(/\s+/g, " ");
    case "verbatim":
      return hole.text.replace(/\s+/g, " ");
    case "unparsed":
      return hole.text;
    default:
      return hole.kind === "name" ? hole.name : hole.kind;
  }
}

/**
 * A digest of generated code, which goes into that code as a string and so survives any minifier. It is the same in
 * every host, and does not change when the class merely moves.
 */
function stampOf(code: Code, sourceText: string): string {
  const hash = createHash("sha256");
  for (const part of splitHoles(code)) hash.update(typeof part === "string" ? part : spelling(part, sourceText));
  return `ts1-${hash.digest("hex").slice(0, 12)}`;
}

export interface Stamped {
  code: Code;
  stamp: string;
}

/**
 * A placeholder for the stamp, which is a digest of the code around it. It is a hole, so no literal of the user's can
 * be mistaken for it.
 */
const UNSTAMPED = fresh("__stamp");

export function stamped(emit: (stamp: Code) => Code, sourceText: string): Stamped {
  const code = emit(UNSTAMPED);
  const stamp = stampOf(code, sourceText);
  return { code: new Code(`${code}`.replaceAll(`${UNSTAMPED}`, literal(stamp))), stamp };
}

/** Matches a stamp, of any class and any rules. */
export const STAMP = /\bts1-[0-9a-f]{12}\b/;

/** A call of a function of the runtime that carries a stamp. A minifier would drop it as an argument, but not as `this`. */
export function stampedCall(stamp: Literal, name: string, ...args: Literal[]): Code {
  return new Code(`${runtime(name)}.call(${[stamp, ...args].map(literal).join(", ")})`);
}
