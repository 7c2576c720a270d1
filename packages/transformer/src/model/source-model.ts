/** What the reader finds in a file: plain data, with spans in place of syntax nodes. */
import type { Code } from "./code.js";
import type { Span } from "./diagnostics.js";

/** An argument of a marker, or an option from a configuration file. */
export type Value = Span &
  (
    | { kind: "literal"; value: string | number | boolean | null | undefined }
    | { kind: "regex"; source: string; flags: string }
    | { kind: "list"; items: Value[] }
    | { kind: "record"; entries: Entry[] }
    | { kind: "marker"; marker: MarkerUse }
    /** Not a constant. `code` is set if it could be a function. */
    | { kind: "expression"; code?: Code }
  );

export interface Entry extends Span {
  key: string;
  value: Value;
}

export interface MarkerUse extends Span {
  name: string;
  arguments: Value[];
}

/** What a declaration says that a value is. Generated code checks it, so a wrong hint costs time and nothing else. */
export type Hint = "string" | "number" | "boolean" | undefined;

export interface EnumNames {
  members: readonly (readonly [value: string | number, name: string])[];
  /** The members are bits, which a value may combine. */
  flags: boolean;
}

/** What the checker knows about a value, or about the items of a list of such values. */
export interface ValueType {
  names?: EnumNames;
  object?: ObjectType;
  /** The values of a map or record. */
  entries?: ValueType;
  /** It holds objects whose members were not read, since the type is too large. */
  unexplored?: boolean;
}

export interface ObjectType {
  members: MemberModel[];
  reads: Reads[];
}

export interface MemberModel extends Span {
  name: string;
  access: "public" | "private" | "#private";
  markers: MarkerUse[];
  hint: Hint;
  type: ValueType;
  /** A getter, or a field that is often unset. */
  computed?: boolean;
  /** Left out when it is `undefined`. */
  optional?: boolean;
  /** The class that declares it hides it, which must hold even for a plain copy of an instance. */
  guarded?: boolean;
  /** The base class without markers that declares it. */
  borrowedFrom?: string;
}

/** What a getter, method or initialiser looks at. */
export interface Reads {
  name: string;
  /** Members of `this`; `*` is all of them. */
  members: string[];
  /** Properties of anything else. */
  properties: string[];
  hint: Hint;
}

export interface ClassModel extends Span {
  /** Where its name, or else its keyword, stands. */
  at: Span;
  /** With the comments before it. */
  extent: Span;
  /** With its namespaces. */
  name: string;
  markers: MarkerUse[];
  members: MemberModel[];
  reads: Reads[];
  /** Members that generated ones would collide with. */
  written: Map<GeneratedName, Span & { field: boolean; declared: boolean }>;
  extendsAnother: boolean;
  /** The names of the members that its bases have, which a title may use. */
  inherited: string[];
  /** Its type has an `optionsToString` already, so the declaration file needs no other. */
  declaresMethod: boolean;
  /** Base classes that have markers of their own. */
  markedBases: { fileName: string; start: number }[];
}

export type GeneratedName = "toString" | "optionsToString" | "toJSON" | "inspect";

export interface PrinterModel extends Span {
  name: string | undefined;
  options: Value | undefined;
  /** Not set if the type could not be resolved. */
  type: ValueType | undefined;
}
