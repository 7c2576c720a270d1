/**
 * Emits direct code. For each common layout this is a function that checks the members' types and returns one
 * concatenation, in which every label and quote is a literal.
 */
import { call, Code, indent, literal, propertyKey, runtime as fromRuntime, unparsed } from "../../model/code.js";
import type { Runtime } from "../../model/options.js";
import type { ClassPlan, DefinitionPlan } from "../../model/plan.js";
import { DIRECT_LAYOUTS, escapeKey, labelWidth, quote, type DirectLayout } from "../../runtime.js";
import { CONTEXT, DEPTH, helper, memberStepsOf, ROWS, SELF, type MemberStep } from "./steps.js";
import { concatenation, type Piece } from "./concatenation.js";

/** The last statements of one layout's function, and any fields that the definition must hold for them. */
interface LayoutBody {
  statements: string[];
  fields?: string[];
}

function ifPresent({ optional, variable }: MemberStep, pieces: Piece[]): Piece[] {
  return optional ? [{ when: `${variable} === undefined`, yes: [], no: pieces }] : pieces;
}

/**
 * Members on one line. If the first may be absent, every member is preceded by a separator, and the leading one is
 * sliced off.
 */
function inOneLine(steps: readonly MemberStep[], separator: string, label: (name: string) => string): LayoutBody {
  const cutsFirst = steps[0]!.optional;
  const pieces = steps.flatMap((step, index) =>
    ifPresent(step, [index > 0 || cutsFirst ? separator : "", label(step.label), ...step.pieces]),
  );
  const text = concatenation(pieces);
  return { statements: [`return ${cutsFirst ? `(${text}).slice(${separator.length})` : text};`] };
}

/** The width of the widest optional label that is present, where that can be more than `least`. */
function widthCode(steps: readonly MemberStep[], least: number): string | undefined {
  const wider = steps
    .filter(({ label }) => labelWidth(label) > least)
    .sort((a, b) => labelWidth(b.label) - labelWidth(a.label));
  const choices = wider.map(({ variable, label }) => `${variable} !== undefined ? ${labelWidth(label)} : `);
  return wider.length > 0 ? `${choices.join("")}0` : undefined;
}

/** The margin and the padding depend on where the object stands, so the text between values comes from a table. */
function inRows(steps: readonly MemberStep[], separator: string): LayoutBody | undefined {
  // A blank would be left at the end of a line that has no value.
  if (!/\S$/.test(separator)) return undefined;
  const pieces = steps.flatMap((step) =>
    ifPresent(step, [`\n${escapeKey(step.label)}\t${separator}${step.delegated ? "" : " "}`, ...step.pieces]),
  );
  const texts: string[] = [];
  const expression = concatenation(pieces, (text) => `${ROWS}[${texts.push(text) - 1}]`);
  const width = Math.max(0, ...steps.filter(({ optional }) => !optional).map(({ label }) => labelWidth(label)));
  return {
    statements: [
      `const ${ROWS} = ${helper("rows", CONTEXT, DEPTH, widthCode(steps, width))};`,
      `return ${expression};`,
    ],
    fields: [`rows: ${unparsed(literal(texts))}`, `labelWidth: ${width}`],
  };
}

const LAYOUT_BODIES: Record<
  DirectLayout,
  (steps: readonly MemberStep[], plan: DefinitionPlan) => LayoutBody | undefined
> = {
  line: (steps, { options }) => inOneLine(steps, options.memberSeparator ?? ", ", (name) => `${escapeKey(name)}=`),
  json: (steps) => inOneLine(steps, ",", (name) => `${quote(name)}:`),
  block: (steps, { options }) => inRows(steps, options.separator ?? ":"),
};

/** Reads each member once, and declines unless all are of their declared types. */
function guardStatements(steps: readonly MemberStep[]): string[] {
  const read = steps.filter(({ variable }) => variable);
  const names = read.map(({ name, variable }) => (name === variable ? name : `${propertyKey(name)}: ${variable}`));
  const record = `{ ${names.join(", ")} }`;
  const guards = steps.flatMap(({ guard, optional, variable }) => {
    if (!guard) return [];
    return optional ? `(${variable} === undefined || ${guard})` : guard;
  });
  return [
    ...(read.length > 0 ? [`const ${record} = ${SELF};`] : []),
    ...(guards.length > 0 ? [`if (!(${guards.join(" && ")})) return ${helper("decline", SELF, record)};`] : []),
  ];
}

interface LayoutFunction {
  fields: string[];
  delegates: boolean;
}

function layoutFunction(plan: DefinitionPlan, layout: DirectLayout, runtime: Runtime): LayoutFunction | undefined {
  const steps = memberStepsOf(plan, layout, runtime);
  const layoutBody = steps?.length ? LAYOUT_BODIES[layout](steps, plan) : undefined;
  if (!steps || !layoutBody) return undefined;
  const body = [...guardStatements(steps), ...layoutBody.statements].map((each) => `${unparsed(each.slice(0, -1))};`);
  return {
    fields: [`${layout}(${SELF}, ${CONTEXT}, ${DEPTH}) {\n${indent(body.join("\n"))}\n}`, ...(layoutBody.fields ?? [])],
    delegates: steps.some(({ delegated }) => delegated),
  };
}

function layoutRecord(written: readonly (LayoutFunction | undefined)[]): Code {
  const fields = written.flatMap((each) => each?.fields ?? []);
  return new Code(fields.length > 0 ? `{\n${indent(fields.join(",\n"))}\n}` : "{}");
}

/** A definition's `code`, if it can have any. */
export function directCode(plan: DefinitionPlan): Code | undefined {
  const written = DIRECT_LAYOUTS.map((layout) => layoutFunction(plan, layout, "full"));
  return written.some(Boolean) ? call("direct", layoutRecord(written)) : undefined;
}

/**
 * A definition's `code` for the minimal runtime. If the direct code can print the class by itself, the rest of that
 * runtime is not referred to, and a bundler drops it.
 */
export function minimalCode(plan: ClassPlan): Code {
  const written = DIRECT_LAYOUTS.map((layout) => layoutFunction(plan, layout, "minimal"));
  const standsAlone =
    !plan.model.extendsAnother && (plan.title?.length ?? 0) <= 1 && written.every((each) => each && !each.delegates);
  return call("minimal", layoutRecord(written), standsAlone ? undefined : fromRuntime("byMembers"));
}
