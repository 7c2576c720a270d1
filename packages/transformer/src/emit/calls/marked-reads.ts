/** Wraps each marked read of a log call in a call that masks it. */
import { Code, fresh, hole, literal, source, unparsedIfAble, type Edit, type Literal } from "../../model/code.js";
import { cached } from "../../model/collections.js";
import { NO_SPAN, type Span, type TextFile } from "../../model/diagnostics.js";
import type { IndexedMark, MarkedRead } from "../../model/mark-index.js";
import type { Project } from "../../model/options.js";
import { indexSecret } from "../../validate/mark-index.js";
import { constant } from "../../validate/rules/markers.js";
import { MASK_READ } from "../policy-module.js";
import { stamped, stampedCall } from "../stamp.js";

const VALUE = new Code("value");
const OWNER = new Code("owner");
const OWNER_NAME = new Code("ownerName");

/** If the marks on a name disagree, it is hidden whole. */
function hideOf(marks: readonly IndexedMark[]): Code {
  return marks.every(({ marker }) => marker === marks[0]!.marker) ? new Code(marks[0]!.hide) : constant().hide.code;
}

function maskCall({ mask }: MarkedRead, project: Project, stamp = ""): Code {
  switch (mask.kind) {
    case "marks":
      return stampedCall(stamp, "maskSecret", hideOf(mask.marks), VALUE);
    case "secret":
      return stampedCall(stamp, "maskSecret", hideOf(indexSecret("", mask.marker, project)), VALUE);
    case "whole":
      return stampedCall(stamp, "maskSecret", constant().hide.code, VALUE);
    case "owner":
      return stampedCall(stamp, "maskRead", mask.name, VALUE, OWNER, OWNER_NAME);
    case "copy":
      return stampedCall(stamp, "maskForText", mask.name, VALUE);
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

/** `head` is the start of the call that masks, up to the value. */
function wraps(read: MarkedRead, head: string, index: number): Edit[] {
  const { mask, position = "alone" } = read;
  const [open, before, after, close] = AROUND[position];
  const around = (...rest: Literal[]): Edit =>
    wrap(read, `${open}${head}${before}`, `${after}${rest.map((each) => `, ${literal(each)}`).join("")})${close}`);
  if (mask.kind !== "owner") return [around()];
  const { owner, ownerName = "" } = mask;
  if (Array.isArray(owner)) return [around(Object.fromEntries(owner.map((key) => [key, 1])), ownerName)];
  // The owner is kept in a variable, so that it is evaluated once.
  const variable = hole({ kind: "fresh", name: `__owner${index}`, declare: true });
  return [around(variable, ownerName), wrap(owner, `(${variable} = `, ")")];
}

/** The name by which the index knows what masks a read, if it does. */
function indexedName({ mask }: MarkedRead, { marks }: Project): string | undefined {
  if (mask.kind !== "marks") return mask.kind === "owner" ? mask.name : undefined;
  const { member } = mask.marks[0]!;
  return marks!.masksOf(member).includes(mask.marks[0]!) ? member : undefined;
}

/**
 * A read is masked by the shared policy module, or else by a function of the file. That is hoisted, so a module in an import
 * cycle may log before it has run. The stamp is a digest of all the file's reads, so output that lacks one fails `check`.
 */
export function emitMarkedReads(
  reads: readonly MarkedRead[],
  { fileName, text }: TextFile,
  project: Project,
  shared: string | undefined,
): Edit[] {
  const calls = reads.map((read) => `${maskCall(read, project)}`);
  const { stamp } = stamped(
    () => new Code(literal(fileName) + reads.map((read, at) => calls[at]! + source(read.call)).join()),
    text,
  );
  const names = new Map<string, Code>();
  const edits = reads.flatMap((read, index) => {
    const name = shared && indexedName(read, project);
    const head = name
      ? `${hole({ kind: "module", specifier: shared })}.${MASK_READ}(${literal(stamp)}, ${literal(name)}, `
      : `${cached(names, `${maskCall(read, project, stamp)}`, () => fresh(`__mask${names.size}`))}(`;
    return wraps(read, head, index);
  });
  const functions = [...names].map(([code, name]): Edit => {
    const body = unparsedIfAble(new Code(code));
    return {
      kind: "prepend",
      ...NO_SPAN,
      code: new Code(`function ${name}(${VALUE}, ${OWNER}, ${OWNER_NAME}) { return ${body}; }`),
    };
  });
  return [...functions, ...edits];
}
