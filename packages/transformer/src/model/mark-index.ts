/** The marks that hold by name. All of it is JSON, so that what one file adds to the index can be cached. */
import { isEverydayName, nameId } from "../runtime.js";
import { addTo, cached, distinctByJson } from "./collections.js";
import type { Diagnostic, Span, TextFile } from "./diagnostics.js";
import type { MarkerUse } from "./source-model.js";

export interface IndexedMark {
  member: string;
  /** The marker as it was written. */
  marker: string;
  /** The code of its rule. */
  hide: string;
  /** It leaves the member out, which often only means that the member is noise. */
  omits: boolean;
}

export interface IndexedType {
  /** Its own name, and then that of its table if that is another. */
  names: string[];
  /** With the names of their columns. */
  members: string[];
  marks: IndexedMark[];
}

/** The names that stand for `Secret`, each with its format, or `null` if it has none. */
export type SecretAliases = Record<string, string | null>;

/** What one file adds to the index. */
export interface FileMarks {
  types: IndexedType[];
  /** The exported variables that are declared as a `Secret`. */
  secrets: IndexedMark[];
  aliases: SecretAliases;
  /** It calls `protect`, `createPrinter` or `dump`, which read the tags of a type through the checker. */
  readsTypes: boolean;
  /** Set if it is a Prisma schema. */
  schema?: TextFile | undefined;
  faults: Diagnostic[];
  /** The tags that hide nothing, which only those three functions would apply. */
  unused: Diagnostic[];
}

function byJson(a: unknown, b: unknown): number {
  return JSON.stringify(a) < JSON.stringify(b) ? -1 : 1;
}

export class MarkIndex {
  /** Sorted, so that the order of the files makes no difference. */
  readonly types: readonly IndexedType[];
  readonly secrets: readonly IndexedMark[];
  readonly aliases: SecretAliases;
  readonly faults: readonly Diagnostic[];
  /** Whether some mark holds only in an object that resembles its type. */
  readonly needsResemblance: boolean;
  private readonly bySpelling = new Map<string, [IndexedType, IndexedMark][]>();
  private readonly byMember = new Map<string, [IndexedType, IndexedMark][]>();

  constructor(readonly files: readonly FileMarks[]) {
    this.types = distinctByJson(files.flatMap(({ types }) => types)).sort(byJson);
    this.secrets = distinctByJson(files.flatMap(({ secrets }) => secrets)).sort(byJson);
    this.aliases = joinAliases(files.map(({ aliases }) => aliases));
    const readsTypes = files.some((file) => file.readsTypes);
    this.faults = files.flatMap(({ faults, unused }) => (readsTypes ? faults : [...faults, ...unused]));
    for (const type of this.types)
      for (const mark of type.marks) addTo(this.byMember, nameId(mark.member), [type, mark]);
    this.needsResemblance = this.types.some(({ marks }) => !marks.every(holdsEverywhere));
  }

  /** The marks on a name, each with its type. */
  marksOn(name: string): readonly [IndexedType, IndexedMark][] {
    return cached(this.bySpelling, name, () => this.byMember.get(nameId(name)) ?? []);
  }

  /** The marks on a name that hold in any object. */
  masksOf(name: string): IndexedMark[] {
    return this.marksOn(name)
      .map(([, mark]) => mark)
      .filter(holdsEverywhere);
  }
}

export function holdsEverywhere({ member, omits }: IndexedMark): boolean {
  return !omits && !isEverydayName(member);
}

/** If two aliases of one name have different formats, it stands for a `Secret` that is hidden whole. */
export function joinAliases(all: readonly SecretAliases[]): SecretAliases {
  const joined = new Map<string, string | null>();
  for (const [name, format] of all.flatMap(Object.entries<string | null>))
    joined.set(name, !joined.has(name) || joined.get(name) === format ? format : null);
  return Object.fromEntries([...joined].sort(byJson));
}

/** A value in a log call that is masked for the name under which it is read. */
export interface MarkedRead extends Span {
  /** The log call that prints it. */
  call: Span;
  mask:
    | { kind: "marks"; marks: IndexedMark[] }
    | { kind: "secret"; marker: MarkerUse }
    /** It is a part of a marked value, or is computed from one, so the value's own format could show too much. */
    | { kind: "whole" }
    /** The object that it is read from decides. That is an expression, or is known only by some of its keys. */
    | { kind: "owner"; name: string; ownerName: string | undefined; owner: Span | string[] }
    /** It is about to become text, in which nothing would resemble a type. */
    | { kind: "copy"; name: string };
  /** It stands after `...`, or before `||`. */
  position: "spread" | "tested" | undefined;
}

/** The first line of a policy module that `tostringer policy` has written. */
export const POLICY_HEADER = "// Written by `tostringer policy`.";

export function isPolicyModule(text: string): boolean {
  return text.slice(0, 500).includes(POLICY_HEADER);
}
