/** What the reader finds in a file: plain data, with spans in place of syntax nodes. */
import type { ClassOptions } from "../runtime.js";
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
  /** How an audit names it, if it stands for something else that was written. */
  summary?: string;
}

/**
 * The primitive type that a value is declared with. Generated code checks it at run time, so a wrong hint only makes
 * printing slower.
 */
export type Hint = "string" | "number" | "boolean" | undefined;

export type ValueKind = NonNullable<Hint> | "bigint" | "object";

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
  /** The marker that stands for `Secret`. */
  secret?: MarkerUse;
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
  /** What its value and that value's items may be, if the type says. */
  kinds?: ValueKind[];
  type: ValueType;
  /** The marked classes that it may hold plain copies of. */
  declared?: DeclaredType;
  /** The marked plain types that it holds. */
  plain?: PlainValue;
  getter?: boolean;
  /** A field that is often unset. */
  oftenUnset?: boolean;
  /** Declared as a promise, so reading it may start work. */
  promise?: boolean;
  /** Left out when it is `undefined`. */
  optional?: boolean;
  /** For a member of a type: it has a marker that hides it where it is declared. */
  hiddenWhereDeclared?: boolean;
  /** For a member of a type: the tags of each plain declaration that it may come from. */
  tags?: MarkerUse[][];
  /** For a member of a type: the marked classes that have a rule for it. */
  hierarchies?: readonly Hierarchy[];
  /** For a member of a type: it comes from a base. */
  inherited?: boolean;
  /** The base class without markers that declares it. */
  unmarkedBase?: string;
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

/** What can be read from a class's own declaration, without its bases and without the checker. */
export interface OwnClassModel extends ObjectType {
  /** Its name, qualified by its namespaces. */
  name: string;
  markers: MarkerUse[];
}

export interface ClassModel extends OwnClassModel, Span {
  /** Where its name, or else its keyword, stands. */
  at: Span;
  /** Its span, extended to include the comments that mark it. */
  extent: Span;
  /** Members that generated ones would collide with. */
  written: Map<GeneratedName, Span & { field: boolean; declared: boolean }>;
  extendsAnother: boolean;
  /** The names of the members that its bases have, which a title may use. */
  inherited: string[];
  /** One of its bases could not be read, so it may inherit any name. */
  hasUnreadBase: boolean;
  instantiatedMembers: InstantiatedMember[];
  /** Its type has an `optionsToString` already, so the declaration file needs no other. */
  declaresMethod: boolean;
  /** Base classes that have markers of their own. */
  markedBases: { fileName: string; start: number }[];
}

/** A base's member whose type depends on the arguments that a subclass gives to it. */
export interface InstantiatedMember {
  name: string;
  declared: DeclaredType;
}

/** A class with no markers that gives type arguments to a marked base. */
export interface SpecialisedModel extends Span {
  name: string;
  at: Span;
  instantiatedMembers: InstantiatedMember[];
}

export type GeneratedName = "toString" | "optionsToString" | "toJSON" | "inspect";

export interface PrinterModel extends Span {
  name: string | undefined;
  options: Value | undefined;
  /** Not set if the type could not be resolved. */
  type: ValueType | undefined;
}

/** A call of Nest's `PartialType` or one of its kin, on a class that may be marked. */
export interface MappedCall extends Span {
  callee: Span;
  arguments: Span[];
  /** Which members the new class has. */
  mapping: "all" | "pick" | "omit";
}

/** The rules that one class has for its own members, reduced to what is needed to mask a plain copy of an instance. */
export interface ClassRules {
  members: { name: string; listed: boolean; marked: boolean; formatted: boolean }[];
  hidden: readonly string[];
  uses: readonly (readonly string[])[];
  inheritance: Pick<ClassOptions, "excludeParents" | "include">;
}

export type Ancestor =
  | { kind: "source"; marked: boolean; model: OwnClassModel }
  /** Read back from a package's JavaScript. */
  | { kind: "compiled"; rules: ClassRules }
  /** Its declaration shows that it is marked, but its JavaScript was not found. */
  | { kind: "unknown" };

/** A class followed by all of its bases, of which at least one is marked. */
export type Hierarchy = readonly Ancestor[];

/** The objects that a value may be, or hold as a list's items. */
export interface DeclaredType {
  members: DeclaredMember[];
  /** The values of a map or record. */
  entries: DeclaredType | undefined;
  /** It may have keys that are not among its members. */
  open: boolean;
  union: boolean;
  generic: boolean;
  /** It was not looked into, since there were too many types. */
  unread: boolean;
}

export interface DeclaredMember {
  name: string;
  /** The marked classes that have a rule for it. */
  hierarchies: readonly Hierarchy[];
  /** Declared as a promise, so reading it may start work. */
  promise: boolean;
  type: DeclaredType | undefined;
}

/** A value that is or holds a marked type. For a list or a set, it describes the items. */
export interface PlainValue {
  /** The marker that stands for `Secret`. */
  secret?: MarkerUse;
  object?: PlainObject;
  /** It is hidden whole: there were too many types to read it, or it is a map whose keys are marked. */
  unexplored?: boolean;
}

/** An object, a record or a map. A union of object types is one of these. */
export interface PlainObject {
  /** For people to read. */
  name: string;
  /** If it is not marked, it only holds marked types, and lists only the members that lead to one. */
  marked: boolean;
  members: PlainMember[];
  /** The values under all other keys. */
  rest: PlainValue | undefined;
}

export interface PlainMember {
  name: string;
  /** The markers of each declaration that the member may come from. A declaration without any has an empty list. */
  markers: MarkerUse[][];
  hint: Hint;
  optional: boolean;
  /** The type leaves it out, as `Omit` does, but the value may have it all the same. */
  absent: boolean;
  value: PlainValue | undefined;
}
