/** Hands the rules of plain types to the calls that print or protect them. */
import { call, Code, hole, propertyOf, runtime, source, type Edit } from "../../model/code.js";
import type { Span } from "../../model/diagnostics.js";
import type { MaskedCallPlan, ProtectPlan } from "../../model/plan.js";
import type { PlainRules } from "../plain-rules.js";

const LOGGER = hole({ kind: "fresh", name: "__logger", declare: true });

const MASKERS: Record<MaskedCallPlan["use"], string> = {
  printed: "withRules",
  serialized: "serialized",
  inspected: "inspected",
};

/** With `asksLevel`, the logger's method is handed over too, so that nothing is copied if it is switched off. */
export function emitMaskedCall(plan: MaskedCallPlan, rules: PlainRules, { asksLevel }: { asksLevel: boolean }): Edit[] {
  const level = asksLevel && plan.arguments.some(({ early }) => early) ? plan.level : undefined;
  const wrap = ({ start, end }: Span, before: string, after: string): Edit => {
    return { kind: "wrap", start, end, before: new Code(before), after: new Code(after) };
  };
  const edits = plan.arguments.map((argument) => {
    const { rule, spread, inner, early } = argument;
    // The method is read before the argument is evaluated, which may log to another logger.
    const method = level && early && !spread ? propertyOf(`${LOGGER}`, level.method) : undefined;
    const head = method
      ? `${runtime("unlessOff")}(${method}, `
      : `${runtime(MASKERS[inner ? "inspected" : plan.use])}(`;
    return wrap(argument, `${head}${rules.rule(rule)}, ${spread ? "[..." : ""}`, spread ? "])" : ")");
  });
  return level ? [wrap(level.receiver, `(${LOGGER} = `, ")"), ...edits] : edits;
}

export function emitProtect({ model, type }: ProtectPlan, rules: PlainRules): Code {
  const { toStringLayout = "line", toJSON, inspect } = type.options;
  return call("protect", rules.rule({ object: type }), source(model.argument), {
    toStringLayout: runtime(toStringLayout),
    toJSON: toJSON || undefined,
    inspect: inspect === false ? false : undefined,
    discarded: model.statement || undefined,
  });
}
