/** What validation decides about plain types. */
import type { Span } from "./diagnostics.js";
import type { MaskedArgument, MaskedCall, ProtectModel } from "./plain-types.js";
import type { DefinitionPlan, MarkerRule, ValuePlan } from "./plan.js";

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
