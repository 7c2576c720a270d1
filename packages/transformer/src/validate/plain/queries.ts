/**
 * The leak finder's queries about plain types. They are answered by the code that compiles those types, so that the two
 * always agree.
 */
import type * as ts from "typescript";
import { isPolicyModule, type MarkedRead } from "../../model/mark-index.js";
import type { PlainRule, PlainTypePlan } from "../../model/plan.js";
import { memoized, sourceFiles, type Codebase } from "../../read/calls/codebase.js";
import { readMaskedCalls } from "../../read/calls/masked-calls.js";
import { mustBeHiddenWhole } from "../../read/calls/printed-expressions.js";
import { readMarkedReads } from "../../read/names/marked-reads.js";
import { secretsInFileOf } from "../../read/names/secret-syntax.js";
import { marksOf } from "../../read/types/marks.js";
import { PlainValues } from "../../read/types/plain-values.js";
import { PlainPlanner } from "./rules.js";

const readerOf = memoized(({ ts }, program: ts.Program) => new PlainValues(ts, program));

/**
 * The rule that masks a value of this type when `file` prints it. It is not set if the type neither is nor holds a
 * marked plain type. A list has the rule of its items.
 * - `hide` is set for a `Secret`.
 * - `object` is set for an object or a map. Each of its `members` is planned as a class's is: `hide` comes from a tag
 *   or from `Secret`, `auto` and `origin` from the safe defaults, and `object` is set where it holds a further type.
 *   In a `holder` the safe defaults do not apply, so `auto` means nothing there.
 */
export function plainRuleOf(
  code: Codebase,
  type: ts.Type,
  file: ts.SourceFile,
): (PlainRule & { object?: PlainTypePlan }) | undefined {
  const value = readerOf(code, code.program).of([type]);
  return value && (PlainPlanner.of(code.projectOf(file)).rule(value) as PlainRule & { object?: PlainTypePlan });
}

const maskedSpans = memoized((code, file: ts.SourceFile) => {
  const marks = code.projectOf(file).match !== "name" && marksOf(code.ts, code.program).files.size > 0;
  const calls = marks ? readMaskedCalls(code, file, readerOf(code, code.program)) : [];
  return new Set(calls.flatMap((call) => call.arguments.map(({ start, end }) => `${start}-${end}`)));
});

/**
 * Whether the transformer masks this expression, by the rule that {@link plainRuleOf} gives for its type. It may be an
 * argument of a log call, of `redact` or of `stringify`, or stand inside one, as in a template or in `JSON.stringify`.
 */
export function isMaskedInCall(code: Codebase, node: ts.Expression): boolean {
  return maskedSpans(code, node.getSourceFile()).has(`${node.getStart()}-${node.end}`);
}

/** Whether the transformer hides the result of this call whole, so that nothing which went into it is printed. */
export function isHiddenWholeInCall(code: Codebase, node: ts.Node): boolean {
  return (
    code.ts.isCallExpression(node) &&
    marksOf(code.ts, code.program).files.size > 0 &&
    mustBeHiddenWhole(code, node, readerOf(code, code.program)) &&
    isMaskedInCall(code, node)
  );
}

/** A project with a policy module is also run by some tool that rewrites no call. */
const hasPolicyModule = memoized((code, _program: ts.Program) =>
  sourceFiles(code).some(({ text }) => isPolicyModule(text)),
);

const maskedReads = memoized((code, file: ts.SourceFile) => {
  const { ts, projectOf } = code;
  const project = projectOf(file);
  const source = { ts, file, report: () => undefined };
  const marks = hasPolicyModule(code, code.program) ? undefined : project.marks;
  const reads = marks ? readMarkedReads(source, project, secretsInFileOf(ts, file, marks.aliases)) : [];
  return new Map(reads.map(({ start, end, mask }) => [`${start}-${end}`, mask.kind]));
});

/** How the transformer masks this expression for its name, if it does. */
export function maskOfRead(code: Codebase, node: ts.Node): MarkedRead["mask"]["kind"] | undefined {
  const reads = maskedReads(code, node.getSourceFile());
  return reads.size > 0 ? reads.get(`${node.getStart()}-${node.end}`) : undefined;
}
