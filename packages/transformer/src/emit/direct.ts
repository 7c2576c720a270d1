/** Direct code: each common layout as one expression, with every label and quote folded into a literal. */
import { finished, indent, propertyKey, runtime, type Code } from "../model/code.js";
import type { DefinitionPlan } from "../model/plan.js";
import { escapeKey, quote, type DirectLayout } from "../runtime.js";
import { codeOf, guardsOf, slotsOf, STARS, write, WRITER, type Slot, type Step } from "./direct-steps.js";
import { foldFlags, template, type Piece } from "./template.js";

interface Subject {
  plan: DefinitionPlan;
  slots: readonly Slot[];
  /** The members of a base may follow, which only the runtime knows. */
  inherits: boolean;
}

const INHERITED: Piece = { code: write("inherited") };

function valuePieces(step: Step): Piece[] {
  if (step.kind === "stars") return [quote(STARS)];
  return step.kind === "string" ? ['"', step, '"'] : [step];
}

/** Members in a row. If the first may be absent, each brings its own joint and the first joint is cut off. */
function joined({ slots, inherits }: Subject, joint: string, label: (name: string) => string): string {
  const leading = slots[0]?.optional ?? true;
  const pieces = slots.flatMap(({ label: name, step, optional }, index): Piece[] => {
    const before = (index > 0 || leading ? joint : "") + label(name);
    return optional ? [{ code: write("optional", template([before]), codeOf(step)) }] : [before, ...valuePieces(step)];
  });
  if (inherits) pieces.push(INHERITED);
  return template(foldFlags(pieces)) + (leading ? `.slice(${joint.length})` : "");
}

function line(subject: Subject): string {
  return joined(subject, subject.plan.options.memberSeparator ?? ", ", (name) => `${escapeKey(name)}=`);
}

function json(subject: Subject): string {
  return joined(subject, ",", (name) => `${quote(name)}:`);
}

function block({ plan, slots, inherits }: Subject): string | undefined {
  const { separator = ":" } = plan.options;
  // A blank would be left at the end of a line that has no value.
  if (!/\S$/.test(separator)) return undefined;
  const rows = slots.flatMap(({ label, step }) => [
    `\n${escapeKey(label)}\t${separator}${step.kind === "general" ? "" : " "}`,
    ...valuePieces(step),
  ]);
  return `${WRITER}.rows${template(inherits ? [...rows, INHERITED] : rows)}`;
}

function data({ slots, inherits }: Subject): string | undefined {
  // A subclass spreads this object. Below ES2018 that becomes assignments, and this key would set the prototype.
  if (slots.some(({ label }) => label === "__proto__")) return undefined;
  const properties = slots.map(({ label, step }) => `${propertyKey(label)}: ${codeOf(step)}`);
  return `({ ${[...properties, ...(inherits ? [`...${write("inherited")}`] : [])].join(", ")} })`;
}

const SPELLINGS: Record<DirectLayout, (subject: Subject) => string | undefined> = { line, block, json, data };

export const DIRECT_LAYOUTS = Object.keys(SPELLINGS) as DirectLayout[];

/** An expression, and what must hold for it to be right. */
interface Spelt {
  guards: string[];
  expression: string;
}

function spell(plan: DefinitionPlan, layout: DirectLayout, inherits: boolean, owner: string): Spelt | undefined {
  const slots = slotsOf(plan, owner);
  if (!slots || (slots.length === 0 && !inherits)) return undefined;
  const expression = SPELLINGS[layout]({ plan, slots, inherits });
  return expression === undefined ? undefined : { guards: guardsOf(slots), expression };
}

/** A `Write` for a definition's `direct`. */
export function directFunction(plan: DefinitionPlan, layout: DirectLayout, inherits = false): Code | undefined {
  const spelt = spell(plan, layout, inherits, "o");
  return spelt && finished(`(o, ${WRITER}) => ${[...spelt.guards, spelt.expression].join(" && ")}`);
}

/** A public method that does the work itself. */
export function directMethod(
  name: string,
  plan: DefinitionPlan,
  layout: DirectLayout,
  inherits: boolean,
  build: Code,
): string | undefined {
  const spelt = spell(plan, layout, inherits, "this");
  if (!spelt) return undefined;
  const attempt = `if (${[`${WRITER}.ready`, ...spelt.guards].join(" && ")}) return ${finished(write("close", spelt.expression))};`;
  const statements = [
    `const ${WRITER} = ${runtime("open")}(this, ${build}, ${runtime(layout)}, outer);`,
    `try {\n${indent(attempt)}\n} catch { }`,
    `return ${write("fallBack")};`,
  ];
  return `${name}(outer) {\n${indent(statements.join("\n"))}\n}`;
}
