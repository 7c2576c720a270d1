/**
 * The calls that the transformer rewrites in a file. They are read from the pipeline's edits, so that a new kind of
 * rewritten call is checked without being named here.
 */
import { basename } from "node:path";
import type { Compiler } from "../../compiler.js";
import { STAMP } from "../../emit/stamp.js";
import { codeOf } from "../../hosts/core/project-scan.js";
import { Code, RUNTIME_MODULE, splitHoles, type Edit } from "../../model/code.js";
import { contains, type Span } from "../../model/diagnostics.js";
import { LOG_LEVELS } from "../../model/options.js";
import type { SurveyedFile } from "../survey.js";
import { matchesFingerprint, readFingerprints, type CallFingerprint, type Fingerprints } from "./fingerprints.js";

type CodeEdit = Extract<Edit, { code: Code }>;

export interface RewrittenCall extends Span {
  name: string;
  file: SurveyedFile;
  /** The strings and property names that the generated code adds. A call that is stripped has none. */
  evidence: string[];
  /** The evidence holds a stamp or the file's name, so no other code can supply it by chance. */
  distinctive: boolean;
  /** The call as it was written. It is unset where a function is passed on and not called. */
  written: CallFingerprint | undefined;
  /** The name of the runtime's function that is used. It is unset for a call to a logger's method. */
  runtimeFunction: string | undefined;
  /** It only gives the project's policy to a function, which a policy file does too. */
  bindsPolicy?: boolean;
  /** How many calls in the file still look like the written one once the file is compiled. */
  lookalikes: number;
}

const LOG_METHODS = new Set(Object.values(LOG_LEVELS).flat());

/** The calls that look like a written one, and have no generated code around them. */
export function countUncompiled(
  { calls }: Fingerprints,
  written: CallFingerprint,
  evidence: readonly string[],
): number {
  const isCompiled = (words: ReadonlySet<string>): boolean =>
    evidence.length > 0 && evidence.every((word) => words.has(word));
  return calls.filter((built) => matchesFingerprint(built, written) && !isCompiled(built.surroundings)).length;
}

function generatedNames(code: Code): string[] {
  return splitHoles(code).flatMap((part) => (typeof part !== "string" && part.kind === "fresh" ? part.name : []));
}

function stampIn(code: Code): string | undefined {
  return STAMP.exec(`${code}`)?.[0];
}

/**
 * The words whose presence in the output shows that this code was generated. A stamp in the code, or in a declaration
 * that it refers to, is enough by itself.
 */
function evidenceOf(ts: Compiler, code: Code, declarations: readonly CodeEdit[]): string[] {
  const names = generatedNames(code);
  const referred = declarations.filter((each) => generatedNames(each.code).some((name) => names.includes(name)));
  const stamps = [code, ...referred.map((each) => each.code)].flatMap((each) => stampIn(each) ?? []);
  if (stamps.length > 0) return stamps;
  const text = splitHoles(code).map((part) => {
    if (typeof part === "string") return part;
    return part.kind === "module" ? "__module" : "__hole";
  });
  // A bundler renames what is imported.
  return [...readFingerprints(ts, "generated.js", text.join("").replace(/__module\./g, "")).words];
}

/** Whether an edit is in code that another edit drops, such as the arguments of a stripped call. */
function isDropped(edit: Edit, edits: readonly Edit[]): boolean {
  const keeps = (code: Code): boolean =>
    splitHoles(code).some((part) => typeof part !== "string" && part.kind === "source" && contains(part, edit));
  return edits.some(
    (outer) =>
      outer !== edit &&
      contains(outer, edit) &&
      (outer.kind === "remove" || (outer.kind === "replace" && !keeps(outer.code))),
  );
}

/** Classes, printers and mapped types are left out: the pipeline lists those with their stamps. */
function callEdits({ edits, stamps }: SurveyedFile["result"]): CodeEdit[] {
  return edits.filter((edit): edit is CodeEdit => {
    // What is not exported only serves the file's other edits.
    if (edit.kind === "prepend") return /^(?:export|var) /.test(`${edit.code}`);
    const isListed = stamps.some(({ start, end }) => start === edit.start && end === edit.end);
    return edit.kind === "replace" && !isListed && !isDropped(edit, edits);
  });
}

/** The calls whose arguments are wrapped in the rules of a plain type or in a mask, each with the code of all its wraps. */
function wrappedCalls({ edits, plan, reads }: SurveyedFile["result"]): (Span & { code: Code })[] {
  const wraps = new Map(edits.flatMap((edit) => (edit.kind === "wrap" ? [[`${edit.start}-${edit.end}`, edit]] : [])));
  const typed = plan.plain.calls.flatMap((call) => call.arguments.map((argument) => ({ ...argument, call })));
  const calls = new Map<number, Span & { code: Code }>();
  for (const { start, end, call } of [...typed, ...reads]) {
    const wrap = wraps.get(`${start}-${end}`)!;
    const code = new Code(`${calls.get(call.end)?.code ?? ""}${wrap.before}`);
    if (!isDropped(wrap, edits)) calls.set(call.end, { start: call.start, end: call.end, code });
  }
  return [...calls.values()];
}

export function rewrittenCalls(file: SurveyedFile): RewrittenCall[] {
  const { result, scan } = file;
  const [edits, wrapped] = [callEdits(result), wrappedCalls(result)];
  if (edits.length + wrapped.length === 0) return [];
  const { ts } = scan.environment;
  const { fileName, text } = codeOf(file.fileName)!;
  const source = readFingerprints(ts, fileName, text);
  const compiled = readFingerprints(ts, fileName, result.apply({ keepLines: true }).toString());
  const declarations = result.edits.filter((edit): edit is CodeEdit => edit.kind === "prepend" && !!stampIn(edit.code));

  const byEnd = new Map(source.calls.map((call) => [call.node.end, call]));
  const unwrapped = source.calls.filter(({ node }) => !wrapped.some(({ end }) => end === node.end));
  const masked = wrapped.map(({ start, end, code }): RewrittenCall => {
    const call = byEnd.get(end);
    const evidence = evidenceOf(ts, code, declarations);
    // A tagged template is no call, and has no fingerprint.
    if (!call)
      return {
        start,
        end,
        file,
        evidence,
        name: "a log call",
        distinctive: true,
        written: undefined,
        runtimeFunction: undefined,
        lookalikes: 0,
      };
    // A bundler turns a method of an imported namespace into a function.
    const written = { ...call, method: LOG_METHODS.has(call.method ?? "") ? call.method : undefined };
    return {
      ...{ start, end, file, written, evidence },
      ...{ name: `${call.node.expression.getText().replace(/\s+/g, "")}(...)`, distinctive: true },
      runtimeFunction: undefined,
      lookalikes: unwrapped.filter((other) => matchesFingerprint(other, written)).length,
    };
  });

  const replaced = edits.flatMap(({ kind, start, end, code }) => {
    const call = source.calls.find(
      ({ node }) => node.getStart() === start && [node.end, node.expression.end].includes(end),
    );
    const callee = (call?.node.expression.getText() ?? text.slice(start, end)).replace(/\s+/g, "");
    const logs = LOG_METHODS.has(call?.method ?? "");
    const evidence = evidenceOf(ts, code, declarations);
    // An erased marker needs no check, because it throws at run time if it was left in.
    if (evidence.length === 0 && !logs) return [];
    const written = call && { ...call, method: logs ? call.method : undefined };
    return {
      ...{
        start,
        end,
        file,
        evidence,
        written,
        bindsPolicy: !logs && /\.(?:withPolicy|moduleWithPolicy)\(/.test(`${code}`),
      },
      name: kind === "prepend" ? "export ..." : `${callee}${call ? "(...)" : ""}`,
      distinctive: evidence.some((word) => STAMP.test(word) || word.includes(`${basename(fileName)}:`)),
      runtimeFunction: logs ? undefined : callee.split(".").at(-1) || RUNTIME_MODULE,
      lookalikes: written ? countUncompiled(compiled, written, evidence) : 0,
    };
  });
  return [...replaced, ...masked];
}
