/** Wraps each marked read of a log call in a function of the file, which masks it. */
import { call, Code, fresh, hole, literal, source, unparsedIfAble } from "../../model/code.js";
import { NO_SPAN, type Span, type TextFile } from "../../model/diagnostics.js";
import type { Edit } from "../../model/edits.js";
import type { IndexedMark, MarkedRead } from "../../model/mark-index.js";
import type { Project } from "../../model/options.js";
import { indexSecret } from "../../validate/mark-index.js";
import { constant } from "../../validate/rules/markers.js";
import { stamped } from "../stamp.js";

const VALUE = new Code("value");
const OWNER = new Code("owner");

/** If the marks on a name disagree, it is hidden whole. */
function hideOf(marks: readonly IndexedMark[]): Code {
  return marks.every(({ marker }) => marker === marks[0]!.marker) ? new Code(marks[0]!.hide) : constant().hide.code;
}

function maskCall({ mask }: MarkedRead, project: Project): Code {
  switch (mask.kind) {
    case "marks":
      return call("maskSecret", hideOf(mask.marks), VALUE);
    case "secret":
      return call("maskSecret", hideOf(indexSecret("", mask.marker, project)), VALUE);
    case "whole":
      return call("maskSecret", constant().hide.code, VALUE);
    case "owner":
      return call("maskRead", mask.name, VALUE, OWNER, mask.ownerName ?? "");
    case "copy":
      return call("maskForText", mask.name, VALUE);
  }
}

function wrap({ start, end }: Span, before: string, after: string): Edit {
  return { kind: "wrap", start, end, before: new Code(before), after: new Code(after) };
}

/** What goes around the read, inside and outside the call that masks it. A falsy value must stay one before `||`. */
const AROUND = {
  spread: ["[", "[...", "]", "].flat()"],
  tested: ["", "(", ") || void 0", ""],
  alone: ["", "", "", ""],
};

function wraps(read: MarkedRead, masker: Code, index: number): Edit[] {
  const [open, before, after, close] = AROUND[read.position ?? "alone"];
  const owner = read.mask.kind === "owner" ? read.mask.owner : undefined;
  const around = (ownerCode: string): Edit => wrap(read, `${open}${masker}(${before}`, `${after}${ownerCode})${close}`);
  if (!owner) return [around("")];
  if (Array.isArray(owner)) return [around(`, ${literal(Object.fromEntries(owner.map((key) => [key, 1])))}`)];
  // The owner is kept in a variable, so that it is evaluated once.
  const variable = hole({ kind: "fresh", name: `__owner${index}`, declare: true });
  return [around(`, ${variable}`), wrap(owner, `(${variable} = `, ")")];
}

/**
 * The functions are hoisted, so a module in an import cycle may log before it has run. Their stamp is a digest of all the
 * file's reads, so output that lacks one of them does not pass `check`.
 */
export function emitMarkedReads(reads: readonly MarkedRead[], project: Project, { fileName, text }: TextFile): Edit[] {
  const calls = reads.map((read) => `${maskCall(read, project)}`);
  const { stamp } = stamped(
    () => new Code(literal(fileName) + reads.map((read, at) => calls[at]! + source(read.call)).join()),
    text,
  );
  const names = new Map([...new Set(calls)].map((code, index) => [code, fresh(`__mask${index}`)]));
  const functions = [...names].map(([code, name]): Edit => {
    const body = unparsedIfAble(new Code(code.replace(/\)$/, `, ${literal(stamp)})`)));
    return { kind: "prepend", ...NO_SPAN, code: new Code(`function ${name}(${VALUE}, ${OWNER}) { return ${body}; }`) };
  });
  return [...functions, ...reads.flatMap((read, index) => wraps(read, names.get(calls[index]!)!, index))];
}
