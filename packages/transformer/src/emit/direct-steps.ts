/** How direct code gets each member from its field into the text. */
import { literal, propertyOf } from "../model/code.js";
import type { DefinitionPlan, MemberPlan } from "../model/plan.js";

/** The name of the runtime's `Writer` in generated code. None of the user's code is in its scope. */
export const WRITER = "w";
export const STARS = "***";

export type Step =
  /** `guard` must hold for the stars to be what the member's rule would print. */
  | { kind: "stars"; guard?: string }
  /** `string` wants quotes around it; `general` comes from the runtime ready to embed, or `undefined` if optional. */
  | { kind: "string" | "number" | "flag" | "general"; code: string };

export interface Slot {
  label: string;
  step: Step;
  /** The member may be absent. */
  optional: boolean;
}

export function write(method: string, ...parameters: (string | number | undefined)[]): string {
  return `${WRITER}.${method}(${parameters.filter((each) => each !== undefined).join(", ")})`;
}

function stringStep({ hide, auto }: MemberPlan, read: string, index: number): Step | undefined {
  const { effect } = hide ?? auto ?? {};
  const quoted = (code: string): Step => ({ kind: "string", code });
  switch (effect?.kind) {
    case undefined:
      return quoted(write("text", read));
    case "reveal":
      return quoted(write("plain", read));
    case "mask":
      return quoted(effect.ends ? write("ends", read, ...effect.ends) : write("masked", read, index));
    case "secret":
      return { kind: "stars", guard: write("isText", read) };
    default:
      return undefined;
  }
}

/** Whether a member's rules leave a value of this type as it is. */
function showsScalar({ hide, auto, hint }: MemberPlan): boolean {
  const { effect } = hide ?? auto ?? {};
  if (effect?.kind === "secret") return hint === "boolean" || !effect.numbers;
  return effect === undefined || effect.kind === "reveal";
}

/** The step for a member that is always there and has a primitive type, if its rules allow one. */
function typedStep(member: MemberPlan, read: string, index: number, decimals: number | undefined): Step | undefined {
  const { hint, optional, sparse, names, pattern, display } = member;
  if (!hint || optional || sparse || names || pattern) return undefined;
  if (hint === "string") return stringStep(member, read, index);
  if (!showsScalar(member)) return undefined;
  if (hint === "boolean") return { kind: "flag", code: write("flag", read) };
  return { kind: "number", code: write("number", read, display?.decimals ?? decimals) };
}

function stepFor(member: MemberPlan, index: number, owner: string, decimals: number | undefined): Step {
  const { name, hide, auto, display, format, direct, sealed } = member;
  const byRule: Step = { kind: "general", code: write("member", index) };
  if (hide?.effect.kind === "constant") return hide.effect.text === STARS && !display ? { kind: "stars" } : byRule;
  if (!direct || sealed || format || display?.decorates) return byRule;

  const read = propertyOf(owner, name);
  const typed = typedStep(member, read, index, decimals);
  return typed ?? (hide || auto || display ? byRule : { kind: "general", code: write("value", read, index) });
}

/** A slot for each member that prints, or `undefined` if one needs the general path to place it. */
export function slotsOf({ members, options }: DefinitionPlan, owner: string): Slot[] | undefined {
  const printed = [...members.entries()].filter(([, { listed, hide }]) => listed && hide?.effect.kind !== "omit");
  if (printed.some(([, member]) => member.display?.irregular)) return undefined;
  return printed.map(([index, member]) => ({
    label: member.label,
    step: stepFor(member, index, owner, options.decimals),
    optional: member.optional && member.hide?.effect.kind !== "constant",
  }));
}

export function guardsOf(slots: readonly Slot[]): string[] {
  return slots.flatMap(({ step }) => (step.kind === "stars" && step.guard) || []);
}

export function codeOf(step: Step): string {
  return step.kind === "stars" ? literal(STARS) : step.code;
}
