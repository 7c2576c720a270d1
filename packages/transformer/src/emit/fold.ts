/** Straight-line code for the common layouts, with every label, quote and space folded into a literal. */
import { Code, indent, isIdentifier, literal, propertyKey, propertyOf } from "../model/code.js";
import type { DefinitionPlan, MemberPlan } from "../model/plan.js";
import { alignLabels, escapeKey, quote, type ClassOptions } from "../runtime.js";
import { template, type Piece } from "./template.js";

/** How one member gets from its field into the text. */
type Step =
  | { kind: "constant"; text: string }
  /** `string` wants quotes around it; `general` comes from the runtime, ready to embed. */
  | { kind: "string" | "number" | "boolean" | "general"; variable: string };

interface Slot {
  label: string;
  step: Step;
  /** The member may be absent. */
  optional: boolean;
}

/** A fold's statements, in the order that they run. */
interface Body {
  reads: string[];
  /** Each is true if a value is not of its declared type. */
  guards: string[];
  steps: string[];
}

function slotFor(member: MemberPlan, index: number, options: ClassOptions, body: Body): Slot {
  const { name, label, hint, optional } = member;
  const variable = `$${isIdentifier(name) ? name : index}`;
  const { effect } = member.hide ?? member.auto ?? {};
  const slot = (step: Step): Slot => ({ label, step, optional: optional && step.kind === "general" });
  const general = (): Slot => {
    body.steps.push(`${variable} = p.member(o, m[${index}]);`);
    body.reads.push(variable);
    return slot({ kind: "general", variable });
  };

  if (member.display?.decorates) return general();
  if (effect?.kind === "constant") return slot(effect);
  const dressed =
    member.format ?? member.pattern ?? member.names ?? member.properties ?? member.object ?? member.entries;
  const rounded = hint === "number" && options.decimals !== undefined;
  const needsRuntime = effect?.kind === "other" || (effect?.kind === "mask" && hint !== "string");
  if (!member.direct || optional || dressed || rounded || needsRuntime || (effect && !hint)) return general();

  body.reads.push(`${variable} = ${member.sealed ? `o.${name}` : propertyOf("o", name)}`);
  if (!hint) {
    body.steps.push(`${variable} = p.value(${variable});`);
    return slot({ kind: "general", variable });
  }
  body.guards.push(hint === "number" ? `!p.isNumber(${variable})` : `typeof ${variable} !== "${hint}"`);
  if (effect?.kind === "secret" && (hint === "string" || (hint === "number" && effect.numbers)))
    return slot({ kind: "constant", text: "***" });
  if (hint !== "string") return slot({ kind: hint, variable });
  const shown =
    effect?.kind === "mask" ? `p.mask(${variable}, m[${index}])` : `p.${effect ? "plain" : "text"}(${variable})`;
  body.steps.push(`${variable} = ${shown};`);
  return slot({ kind: "string", variable });
}

function valuePieces(step: Step): Piece[] {
  if (step.kind === "constant") return [quote(step.text)];
  if (step.kind === "boolean") return [{ boolean: step.variable }];
  return step.kind === "string" ? ['"', { code: step.variable }, '"'] : [{ code: step.variable }];
}

/** Members in a row. If the first may be absent, each brings its own joint and the first joint is cut off. */
function joined(slots: readonly Slot[], joint: string, label: (name: string) => string): string {
  const leading = slots[0]!.optional;
  const pieces = slots.flatMap(({ label: name, step, optional }, index) => {
    const own = [(index > 0 || leading ? joint : "") + label(name), ...valuePieces(step)];
    return optional && "variable" in step ? { code: `${step.variable} === void 0 ? "" : ${template(own)}` } : own;
  });
  return template(pieces) + (leading ? `.slice(${joint.length})` : "");
}

function block(slots: readonly Slot[], { indent: margin = "  ", separator = ":" }: ClassOptions): string {
  const names = slots.map(({ label }) => label);
  const labels = alignLabels(names, separator);
  return template(
    slots.flatMap(({ step }, index) => [
      `\n${margin}${labels[index]}${step.kind === "general" ? "" : " "}`,
      ...valuePieces(step),
    ]),
  );
}

function copy(slots: readonly Slot[]): string {
  const properties = slots.map(({ label, step, optional }) => {
    if (step.kind === "constant") return `${propertyKey(label)}: ${literal(step.text)}`;
    const property = `${propertyKey(label)}: ${step.variable}`;
    return optional ? `...(${step.variable} === void 0 ? {} : { ${property} })` : property;
  });
  return `{ ${properties.join(", ")} }`;
}

export function emitFold({ members, options }: DefinitionPlan): Code | undefined {
  const printed = members.filter((member) => member.listed && member.hide?.effect.kind !== "omit");
  if (printed.length === 0 || printed.some((member) => member.display?.irregular)) return undefined;

  const body: Body = { reads: [], guards: [], steps: [] };
  const slots = printed.map((member) => slotFor(member, members.indexOf(member), options, body));
  // A block's padding depends on which members are there, and a blank separator would leave spaces at line ends.
  const aligned = !slots.some(({ optional }) => optional) && /\S$/.test(options.separator ?? ":");
  if (!aligned) body.guards.push('p.layoutName === "block"');

  const cases = [
    `case "line": return ${joined(slots, options.memberSeparator ?? ", ", (name) => `${escapeKey(name)}=`)};`,
    `case "json": return ${joined(slots, ",", (name) => `${quote(name)}:`)};`,
    ...(aligned ? [`case "block": return ${block(slots, options)};`] : []),
    `case "data": return ${copy(slots)};`,
  ];
  const statements = [
    ...(body.reads.length > 0 ? [`let ${body.reads.join(", ")};`] : []),
    ...(body.guards.length > 0 ? [`if (${body.guards.join(" || ")}) return;`] : []),
    ...body.steps,
    `switch (p.layoutName) {\n${indent(cases.join("\n"))}\n}`,
  ];
  return new Code(`(o, p, m) => {\n${indent(statements.join("\n"))}\n}`);
}
