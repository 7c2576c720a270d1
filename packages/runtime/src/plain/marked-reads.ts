/**
 * What a project compiles to if its marks hold by name: its policy module, and the reads in its log calls. A read has a
 * stamp after its last argument, which only `tostringer check` looks at.
 */
import { CallNotes } from "../copy/call-notes.js";
import { withCopier } from "../copy/copier.js";
import { DEFAULT_PROFILE, startFrame, type Profile } from "../copy/frame.js";
import { ALL_STARS } from "../decide/actions.js";
import { data } from "../layouts/data.js";
import { line } from "../layouts/line.js";
import { MarkIndex } from "../marks/mark-index.js";
import { currentMarks, type PolicyModule } from "../marks/shared.js";
import { printAny } from "../print/print.js";
import { DEFAULT_OPTIONS } from "../print/shape.js";
import type { Hiding } from "../protocol/printing.js";
import { HIDDEN } from "../text/spans.js";
import { isObject } from "../values/kinds.js";
import { asObject, WITHOUT_LIMITS } from "./masked-calls.js";

/** Registers a policy module for the whole process, once for each `id`. */
export function registerPolicy(id: string, define: () => PolicyModule): void {
  currentMarks(() => new MarkIndex())!.add(id, define);
  currentMarks();
}

/** A value that is declared as a `Secret`. It never throws. */
export function maskSecret(hide: Hiding, value: unknown): unknown {
  if (value == null || typeof value === "function") return value;
  try {
    // Only the layouts that people read have a text for every action.
    const masked =
      hide.op === "length"
        ? printAny(value, line, DEFAULT_OPTIONS, { hide })
        : printAny(value, data, DEFAULT_OPTIONS, { hide });
    return typeof masked === "string" && isObject(value) && !Array.isArray(value) ? asObject(masked) : masked;
  } catch {
    return HIDDEN;
  }
}

/** A value that was read under a marked name. For an everyday name, its `owner` and what that is called decide. */
export function maskRead(name: string, value: unknown, owner: unknown, ownerName: string): unknown {
  try {
    const marks = currentMarks();
    const hide = marks ? marks.hidingOfRead(name, owner, ownerName) : ALL_STARS;
    return hide ? maskSecret(hide, value) : value;
  } catch {
    return HIDDEN;
  }
}

const FOR_TEXT: Profile = {
  ...DEFAULT_PROFILE,
  options: WITHOUT_LIMITS,
  ...{ inspects: true, opensInstances: true, keepsCycles: true, visitsOnce: true, isExact: true },
};

/** A masked copy for `JSON.stringify` or `inspect`, in whose text nothing would resemble a type any more. */
export function maskForText(name: string, value: unknown): unknown {
  if (!isObject(value)) return value;
  const start = startFrame(FOR_TEXT, Infinity, 1);
  return withCopier(FOR_TEXT, new CallNotes(), (copier) => copier.entry(start.source, name, value, start));
}
