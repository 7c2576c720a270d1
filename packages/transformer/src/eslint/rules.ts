import { relative } from "node:path";
import { compilerPath } from "../hosts/core/project/file-versions.js";
import { beyondIndex } from "../hosts/core/project/project-search.js";
import { findLeaks } from "../leaks/find-leaks.js";
import type { Severity } from "../leaks/report/leak.js";
import { locate, type Diagnostic } from "../model/diagnostics.js";
import { compileFile } from "../pipeline.js";
import { mayNeedWork } from "../read/prefilter.js";
import { environmentOf, lintedCodebaseOf, programOf, type Linted } from "./linted-file.js";
import type { RuleModule } from "./plugin-types.js";
import { editsFor, type TextEdit } from "./suggestion.js";

interface RuleSuggestion {
  desc: string;
  fix(): TextEdit[];
}

interface Context extends Linted {
  sourceCode: Linted["sourceCode"] & { getLocFromIndex(index: number): object };
  report(problem: { loc: object; message: string; suggest: RuleSuggestion[] }): void;
}

function report(
  context: Context,
  { start, end, code, message }: Omit<Diagnostic, "file">,
  suggest: RuleSuggestion[] = [],
): void {
  const { sourceCode } = context;
  const loc = { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) };
  context.report({ loc, message: `TS${code}: ${message}`, suggest });
}

function rule(description: string, lint: (context: Context) => void, hasSuggestions = false): RuleModule {
  return {
    meta: { type: "problem", docs: { description }, schema: [], hasSuggestions },
    create: (context) => ({ Program: () => lint(context as Context) }),
  };
}

function lintMarkers(context: Context): void {
  const { ts, project } = environmentOf(context);
  const [fileName, text] = [compilerPath(context.filename), context.sourceCode.text];
  if (!mayNeedWork(fileName, text, project)) return;
  // A fault in the options has no position in this file, but it fails this file's build, so it is reported at the top.
  for (const fault of project.diagnostics) {
    const message = `${relative(".", fault.file.fileName)}:${locate(fault).line}: ${fault.message}`;
    report(context, { start: 0, end: 0, code: fault.code, message });
  }
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true);
  const { diagnostics } = compileFile(ts, file, { project, programFor: () => programOf(context, file) });
  const indexed = project.marks?.faults.filter((fault) => fault.file.fileName === fileName && fault.file.text === text);
  for (const diagnostic of [...(indexed ?? []), ...(indexed?.length ? beyondIndex(project, diagnostics) : diagnostics)])
    report(context, diagnostic);
}

function lintLeaks(context: Context, severity: Severity): void {
  const fileName = compilerPath(context.filename);
  const program = programOf(context, { fileName, text: context.sourceCode.text });
  const code = lintedCodebaseOf(context, program);
  const file = program.getSourceFile(fileName);
  const leaks = file ? findLeaks(code, file).leaks : [];
  for (const leak of leaks.filter((each) => each.severity === severity)) {
    const edits = leak.suggestion && editsFor(code, leak.suggestion);
    report(context, leak, edits && [{ desc: `Put it through ${leak.suggestion!.in}().`, fix: () => edits }]);
  }
}

export const markers = rule("Report the markers that would fail the build", lintMarkers);
export const noLeaks = rule(
  "Report a hidden member that reaches a log",
  (context) => lintLeaks(context, "error"),
  true,
);
export const noLikelyLeaks = rule(
  "Report a value that is secret by its name and reaches a log",
  (context) => lintLeaks(context, "warning"),
  true,
);
