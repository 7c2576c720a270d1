/** Works out, once for each class, whether its direct code and that of its bases say all that its rules do. */
import { labelWidth } from "../../layouts/outline.js";
import type { Alignment } from "../../layouts/rows.js";
import type { Definition, Member } from "../../protocol/definition.js";
import type { DirectLayout, Write, Writer } from "../../protocol/direct.js";
import { HIDDEN } from "../../text/hidden.js";
import { PUNCTUATION } from "../nesting.js";

/** What is known of a whole object in one layout before any member is read. */
interface Measures {
  /** Whether strings are escaped and quoted. */
  escapes: boolean;
  /** The room that a string takes beside its characters. */
  stringCost: number;
  /** The room that the brackets, the labels which always print and the stars in the code take. */
  cost: number;
  /** In a block, the widest label that always prints. */
  width: number;
  /** The optional members whose labels are wider, widest first. */
  wider: Member[];
}

type Method = (this: object, writer: Writer) => unknown;

/** One class's code for one layout. */
export interface Part extends Measures {
  /** The code is in one of these two. */
  write: Write | undefined;
  method: Method | undefined;
  members: readonly Member[];
  base: Part | undefined;
  /** By depth. */
  alignments: (Alignment | undefined)[];
}

export type DirectPlan = Record<DirectLayout, Part | undefined>;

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
function generatedMethod(home: object | undefined, name: string, build: string): Method | undefined {
  const method: unknown = home && Object.getOwnPropertyDescriptor(home, name)?.value;
  const isOurs = typeof method === "function" && String(method).includes(build);
  return isOurs ? (method as Method) : undefined;
}

/** The options that are written into the code. */
function spelling({ options }: Definition): string {
  return JSON.stringify([options?.separator, options?.memberSeparator, options?.decimals]);
}

function measure(members: readonly Member[], layout: DirectLayout): Measures {
  const escapes = layout !== "data";
  const stringCost = escapes ? PUNCTUATION + 2 : PUNCTUATION;
  const printed = members.filter(prints);
  const always = printed.filter((member) => !mayBeAbsent(member));
  const starsCost = ({ hide, display }: Member): number =>
    hide?.text === HIDDEN && !display ? HIDDEN.length + stringCost : 0;
  const cost = always.reduce(
    (sum, member) => sum + labelOf(member).length + PUNCTUATION + starsCost(member),
    PUNCTUATION,
  );
  const widthOf = (member: Member): number => (layout === "block" ? labelWidth(labelOf(member)) : 0);
  const width = Math.max(0, ...always.map(widthOf));
  const wider = printed.filter((member) => widthOf(member) > width).sort((a, b) => widthOf(b) - widthOf(a));
  return { escapes, stringCost, cost, width, wider };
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
    const write = typeof code === "function" ? code : undefined;
    const method = typeof code === "string" ? generatedMethod(homes[level], code, definition.build!) : undefined;
    const next = chain.findIndex((base, at) => at > level && base.members.some(prints));
    const base = next < 0 ? undefined : partFor(layout, next);
    // Only code that was compiled with a base asks for its members.
    if (!(write ?? method) || (next >= 0 && !(base && definition.inherit))) return undefined;
    const first = chain.slice(0, level).flatMap((nearer) => nearer.members).length;
    const declared = members.slice(first, first + definition.members.length);
    const { escapes, stringCost, cost, width, wider } = measure(members, layout);
    return { write, method, members: declared, base, alignments: [], escapes, stringCost, cost, width, wider };
  }

  return { line: partFor("line"), block: partFor("block"), json: partFor("json"), data: partFor("data") };
}
