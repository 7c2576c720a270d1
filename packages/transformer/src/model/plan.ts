/**
 * The plan that validation makes. Every decision is taken by then: the emitter only turns it into code, and an audit
 * only lists it.
 */
import type { ClassOptions } from "../runtime.js";
import type { Code } from "./code.js";
import type { Span } from "./diagnostics.js";
import type { MaskedArgument, MaskedCall, ProtectModel } from "./plain-types.js";
import type { ClassModel, EnumNames, Hint, SpecialisedModel } from "./source-model.js";

/** What a rule that hides a value does to it, as far as direct code needs to know. */
export type Effect =
  | { kind: "constant"; text: string }
  | { kind: "omit" }
  | { kind: "reveal" }
  /**
   * Maps a string to a string. With `ends`, it keeps that many characters at each end and writes a star for each of the
   * others.
   */
  | { kind: "mask"; ends?: [prefixLen: number, suffixLen: number] }
  /** Hides a value because its name is a secret one. `numbers` says whether a number is hidden as well as a string. */
  | { kind: "secret"; numbers: boolean }
  | { kind: "other" };

export interface Hiding {
  code: Code;
  effect: Effect;
  /** It judges a name when the value prints, by the tables of secret names. */
  judgesName?: boolean;
}

export interface Display {
  code: Code;
  name: string | undefined;
  decimals: number | undefined;
  /** It does more than rename and round. */
  decorates: boolean;
  /** The member may print without its key, or not at all. */
  irregular: boolean;
}

/** What markers say about one value. */
export interface MarkerRule {
  hide?: Hiding;
  format?: Code;
  bare?: boolean;
  pattern?: Code;
  display?: Display;
  /** Rules for the value's own members. */
  properties?: RuleSet;
}

export interface ExplicitRule extends MarkerRule {
  /** Each marker as an audit describes it. */
  summaries: string[];
}

export type RuleSet = Map<string, ExplicitRule & Span>;

export type Origin =
  | "marker"
  | "secret name"
  | "project rule"
  | "personal data"
  | "reads a hidden member"
  | "name in a pair"
  | "build error"
  | "default";

export interface ValuePlan {
  names?: EnumNames;
  object?: DefinitionPlan;
  entries?: ValuePlan;
  unexplored?: boolean;
  /** Rules by key, where no object type holds them. */
  properties?: RuleSet;
}

export interface MemberPlan extends MarkerRule, ValuePlan {
  name: string;
  label: string;
  hint: Hint;
  kinds?: readonly string[];
  /** Direct code may read it and trust its rule. */
  direct: boolean;
  /** Often unset, whatever its hint says. */
  oftenUnset?: boolean;
  auto?: Hiding;
  /** The runtime's function that gives what prints in its place, since reading it could start work. */
  placeholderGetter?: "pending" | "unreadGetter";
  /**
   * The index of its type among the class's declared types, which hold the rules for plain copies of marked classes.
   */
  declared?: number;
  listed: boolean;
  optional: boolean;
  /** Only code inside the class can read it. */
  isHashPrivate: boolean;
  unmarkedBase: string | undefined;
  summary: string;
  origin: Origin;
}

/** Whether a member appears in the output at all, with or without a mask. */
export function isPrinted({ listed, hide }: MemberPlan): boolean {
  return listed && hide?.effect.kind !== "omit";
}

/**
 * Whether the members inside a value are printed. A mask or a formatter replaces the whole value, so they then need no
 * rules.
 */
export function printsInside({ hide, format }: MemberPlan): boolean {
  return !format && (!hide || hide.effect.kind === "reveal");
}

export interface DefinitionPlan {
  /** Text and member names in turn, starting with text. */
  title: string[] | undefined;
  options: ClassOptions;
  members: MemberPlan[];
  hidden: string[];
  uses: string[][];
  /**
   * Set for a nested type of a printer that has no rules. Only plain objects are printed by it, and an instance of a
   * class is not opened.
   */
  plainOnly?: boolean;
}

/** The runtime's `DeclaredType`: what becomes of each key of a plain copy. */
export interface DeclaredPlan {
  shows: string[];
  hides: string[];
  omits: string[];
  awaits: string[];
  opens: [key: string, type: number][];
  rest: number | "any" | undefined;
  copiesOnly: boolean;
  generic: boolean;
}

export interface DeclaredTypesPlan {
  /** `null` is a type that was not read. */
  declared: (DeclaredPlan | null)[];
  /** For each member that is inherited from a generic base, the index in `declared` of the type that it holds. */
  holds: [name: string, type: number][];
}

export interface ClassPlan extends DefinitionPlan, DeclaredTypesPlan {
  model: ClassModel;
}

export interface SpecialisedPlan extends DeclaredTypesPlan {
  model: SpecialisedModel;
}

export interface PrinterPlan extends Span {
  name: string;
  options: ClassOptions;
  /** Not set if everything is hidden. */
  root: ValuePlan | undefined;
}

/** The rule for a whole value. Its `object` is a {@link PlainTypePlan}. */
export type PlainRule = MarkerRule & ValuePlan;

export interface PlainTypePlan extends DefinitionPlan {
  name: string;
  /**
   * The type is not marked itself and only contains marked types, so the safe defaults do not apply to its own members.
   */
  holder: boolean;
  /** The rule for the keys that are not among its members. */
  rest: PlainRule | undefined;
}

export interface MaskedCallPlan extends Omit<MaskedCall, "arguments"> {
  arguments: (MaskedArgument & { rule: PlainRule })[];
}

export interface ProtectPlan extends Span {
  model: ProtectModel;
  type: PlainTypePlan;
}

export interface PlainPlan {
  /** The types that this file tags. */
  tagged: (PlainTypePlan & { at: Span })[];
  calls: MaskedCallPlan[];
  protects: ProtectPlan[];
  /** By the start of each call of `dump` that prints a marked type. */
  dumps: Map<number, PlainRule>;
}
