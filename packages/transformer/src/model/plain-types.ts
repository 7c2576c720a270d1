/** What the reader finds of plain types: interfaces, type literals and schemas, which have no code to hold rules. */
import type { Span } from "./diagnostics.js";
import type { MarkerUse, PlainObject, PlainValue, Value, ValueType } from "./source-model.js";

/** A tagged declaration of this file, which has to be checked whether or not anything prints it. */
export interface TaggedType {
  name: string;
  at: Span;
  markers: MarkerUse[];
  members: TaggedMember[];
}

export interface TaggedMember extends Span {
  name: string;
  markers: MarkerUse[];
  /** Its declaration names `Secret`. */
  secret: boolean;
  /** Read only if `OutputProperties` names its members. */
  type: ValueType;
}

/** An expression inside a call that prints it. */
export interface MaskedArgument extends Span {
  value: PlainValue;
  /** It stands after `...`. */
  spread: boolean;
  /**
   * It is nested in an argument, as in a template, so the code that receives it cannot apply rules and needs a masked
   * copy.
   */
  inner: boolean;
  /** Nothing that could log runs between the call's receiver and this expression. */
  early: boolean;
}

/** A call that prints a marked type. */
export interface MaskedCall extends Span {
  /** The callee, for people to read. */
  name: string;
  line: number;
  /**
   * - `printed`: `redact`, `stringify` and `dump`, which read an object's own rules
   * - `serialized`: pino, which reads each enumerable property
   * - `inspected`: every other log call, which may also show getters and hidden properties
   */
  use: "printed" | "serialized" | "inspected";
  arguments: MaskedArgument[];
  /** Set if the logger can say at run time that the call's level is off. */
  level: { receiver: Span; method: string } | undefined;
}

export interface ProtectModel extends Span {
  name: string;
  argument: Span;
  object: PlainObject;
  /** All the members of the type, which is read only if there are options to check against it. */
  type: ValueType;
  options: Value | undefined;
  /** The result is not used. */
  statement: boolean;
}

export interface PlainTypesModel {
  tagged: TaggedType[];
  /** The format in each `Secret<T, Format>`. */
  formats: Value[];
  calls: MaskedCall[];
  protects: ProtectModel[];
}
