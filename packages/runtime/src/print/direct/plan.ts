/** Works out, once for each class, whether its direct code and that of its bases say all that its rules do. */
import { labelWidth } from "../../layouts/outline.js";
import type { Alignment } from "../../layouts/rows.js";
import { toTitle } from "../../layouts/layout.js";
import type { Definition, Member } from "../../protocol/definition.js";
import type { DirectLayout, Write } from "../../protocol/direct.js";
import { HIDDEN } from "../../text/hidden.js";
import { PUNCTUATION } from "../nesting.js";

/** One class's code for one layout. */
export interface Part {
  write: Write;
  members: readonly Member[];
  /** The length of the title and bracket that its line starts with. */
  opening: number;
  base: Part | undefined;
  /** By depth. */
  alignments: (Alignment | undefined)[];
}

export interface DirectPlan extends Record<DirectLayout, Part | undefined> {
  /** The rules that the code stands for. */
  members: readonly Member[];
  /** The room that the title and the labels which always print take. */
  cost: number;
  /** How many members are stars in the code, with no check of their value. */
  redacted: number;
  /** The widest label that always prints. */
  width: number;
  /** The optional members whose labels are wider, widest first. */
  wider: Member[];
}

export function labelOf({ label, name }: Member): string {
  return label ?? name;
}

export function mayBeAbsent({ optional, hide }: Member): boolean {
  return optional === true && !hide?.unread;
}

function prints({ skip, hide }: Member): boolean {
  return !skip && !hide?.omits;
}

/** A decorator or a mixin may have put another method in its place, and that one would not know a writer. */
function generatedMethod(home: object | undefined, name: string, build: string): Write | undefined {
  const method: unknown = home && Object.getOwnPropertyDescriptor(home, name)?.value;
  const isOurs = typeof method === "function" && String(method).includes(build);
  return isOurs ? (owner, writer) => method.call(owner, writer) : undefined;
}

/** The options that are written into the code. */
function spelling({ options }: Definition): string {
  return JSON.stringify([options?.separator, options?.memberSeparator, options?.decimals]);
}

/** Whether linking has left each class's members as they were, and in their order. */
export function isAsCompiled(members: readonly Member[], chain: readonly Definition[]): boolean {
  const compiled = chain.flatMap((definition) => definition.members);
  return compiled.length === members.length && compiled.every((member, at) => member === members[at]);
}

/** `homes` are the prototypes that the definitions of `chain` came from. */
export function planDirect(
  members: readonly Member[],
  chain: readonly Definition[],
  homes: readonly object[],
): DirectPlan | undefined {
  const own = chain[0]!;
  if (!own.direct) return undefined;

  function partFor(layout: DirectLayout, level = 0): Part | undefined {
    const definition = chain[level]!;
    const code = spelling(definition) === spelling(own) ? definition.direct?.[layout] : undefined;
    const write = typeof code === "string" ? generatedMethod(homes[level], code, definition.build!) : code;
    const next = chain.findIndex((base, at) => at > level && base.members.some(prints));
    const base = next < 0 ? undefined : partFor(layout, next);
    // Only code that was compiled with a base asks for its members.
    if (!write || (next >= 0 && !(base && definition.inherit))) return undefined;
    const first = chain.slice(0, level).flatMap((nearer) => nearer.members).length;
    const declared = members.slice(first, first + definition.members.length);
    return { write, members: declared, opening: titleLength(definition) + 1, base, alignments: [] };
  }

  const printed = members.filter(prints);
  const always = printed.filter((member) => !mayBeAbsent(member));
  const widthOf = (member: Member): number => labelWidth(labelOf(member));
  const width = Math.max(0, ...always.map(widthOf));
  return {
    line: partFor("line"),
    block: partFor("block"),
    json: partFor("json"),
    data: partFor("data"),
    members,
    cost: always.reduce((sum, member) => sum + labelOf(member).length + PUNCTUATION, titleLength(own) + PUNCTUATION),
    redacted: always.filter(({ hide, display }) => hide?.text === HIDDEN && !display).length,
    width,
    wider: printed.filter((member) => widthOf(member) > width).sort((a, b) => widthOf(b) - widthOf(a)),
  };
}

function titleLength({ title }: Definition): number {
  return typeof title === "string" ? toTitle(title).text.length : 0;
}
