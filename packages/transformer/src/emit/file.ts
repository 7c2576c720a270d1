import { relative, sep } from "node:path";
import { Code, literal, source, type Edit } from "../model/code.js";
import { NO_SPAN, type Span, type TextFile } from "../model/diagnostics.js";
import type { FileModel } from "../model/file-model.js";
import type { Project } from "../model/options.js";
import type { PlainPlan } from "../model/plan.js";
import type { ClassModel, SpecialisedModel } from "../model/source-model.js";
import type { FilePlan } from "../validate/file.js";
import { emitDump, emitMappedCall, emitPrinter } from "./calls/api-calls.js";
import { emitLogCall } from "./calls/log-call.js";
import { emitMarkedReads } from "./calls/marked-reads.js";
import { emitMaskedCall, emitProtect } from "./calls/plain-calls.js";
import { emitPolicy } from "./calls/policy.js";
import { emitClass, emitSpecialised } from "./class.js";
import { PlainRules } from "./plain-rules.js";
import { emitRegistration, hasPolicy } from "./policy-module.js";
import type { Stamped } from "./stamp.js";

export interface Emitted {
  edits: Edit[];
  /** What the compiled file must contain to be protected. */
  stamps: (Span & { name: string; stamp: string })[];
  /** Set if the file prints or sets up a destination, and so registers the whole policy module. */
  registers: Span | undefined;
}

function outputsOf({ calls, protects, dumps }: PlainPlan): { text: boolean; json: boolean } {
  const uses = new Set(calls.map(({ use }) => use));
  return { text: protects.length + dumps.size > 0 || uses.has("printed"), json: uses.has("serialized") };
}

/** Sorts edits by position, with outer ones first. If two have the same span, the wrap goes around the other. */
function outermostFirst(a: Edit, b: Edit): number {
  return a.start - b.start || b.end - a.end || Number(b.kind === "wrap") - Number(a.kind === "wrap");
}

/** Two wraps of one expression become one, with the first outside. */
function joinWraps(edits: readonly Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (edit.kind !== "wrap" || last?.kind !== "wrap" || last.start !== edit.start || last.end !== edit.end)
      joined.push(edit);
    else
      joined.splice(-1, 1, {
        ...last,
        before: new Code(`${last.before}${edit.before}`),
        after: new Code(`${edit.after}${last.after}`),
      });
  }
  return joined;
}

/** The first thing in a file that needs the policy module. The minimal runtime has no use for it. */
function firstPrinter({ classes, printers, dumps, plain, policy }: FileModel, project: Project): Span | undefined {
  if (!hasPolicy(project)) return undefined;
  const full = project.runtime === "full" ? classes.map(({ at }) => at) : [];
  const { uses, exports, loggerImports } = policy!;
  return [
    ...uses,
    ...exports.map(() => NO_SPAN),
    ...full,
    ...printers,
    ...dumps,
    ...plain.protects,
    ...loggerImports,
  ][0];
}

export interface EmitOptions {
  project: Project;
  /** The file has no errors. */
  isClean: boolean;
  sharedPolicy: string | undefined;
}

export function emitFile(file: TextFile, model: FileModel, plan: FilePlan, options: EmitOptions): Emitted {
  const { project, isClean, sharedPolicy } = options;
  const path = relative(project.root, file.fileName).replaceAll(sep, "/");
  const edits: Edit[] = [];
  const stamps: Emitted["stamps"] = [];
  const rules = new PlainRules(
    project,
    file.text,
    outputsOf(plan.plain),
    [literal(path), ...plan.plain.calls.map(source)].join(),
  );
  const replace = ({ start, end }: Span, code: Code | undefined): void =>
    void (code && edits.push({ kind: "replace", start, end, code }));
  function append({ start, end, at, name }: ClassModel | SpecialisedModel, { code, stamp }: Stamped): void {
    edits.push({ kind: "append", start, end, code });
    stamps.push({ ...at, name, stamp });
  }

  // After an error a marker may be left in place, and it needs its import to throw the right message.
  for (const span of [...model.decorators, ...(isClean ? model.erasedImports : [])])
    edits.push({ kind: "remove", ...span });
  for (const span of [...model.ruleMarkers, ...model.assertions]) replace(span, new Code("void 0"));
  for (const each of plan.classes) append(each.model, emitClass(each, project, file.text, rules));
  for (const each of plan.specialised) append(each.model, emitSpecialised(each, project, file.text));
  for (const each of plan.printers) {
    const { code, stamp } = emitPrinter(each, project, file.text);
    replace(each, code);
    stamps.push({ start: each.start, end: each.end, name: `createPrinter<${each.name}>`, stamp });
  }
  for (const each of model.mappedCalls) {
    const { start, end, callee } = each;
    const { code, stamp } = emitMappedCall(each, file.text);
    replace(each, code);
    stamps.push({ start, end, name: `${file.text.slice(callee.start, callee.end)}(...)`, stamp });
  }
  for (const each of model.dumps) {
    const rule = plan.plain.dumps.get(each.start);
    replace(each, emitDump(each, project, path, rule && rules.rule(rule)));
  }
  for (const each of model.logCalls) replace(each, emitLogCall(each, project.logging!, path));
  for (const each of plan.plain.protects) replace(each, emitProtect(each, rules));
  const replaced = new Set(edits.map(({ end }) => end));
  for (const each of plan.plain.calls) {
    // A call that the `logging` options rewrite asks about its level by itself.
    edits.push(...emitMaskedCall(each, rules, { asksLevel: !replaced.has(each.end) }));
  }
  edits.unshift(...rules.edits());
  edits.push(...emitMarkedReads(model.reads, { fileName: path, text: file.text }, project, sharedPolicy));
  const all = project.callPolicy ? emitPolicy(edits, model.policy!, project.callPolicy) : edits;
  const registers = firstPrinter(model, project);
  const names = model.reads.flatMap(({ mask }) => (mask.kind === "owner" ? mask.name : []));
  if (registers || (names.length > 0 && !sharedPolicy))
    all.unshift(emitRegistration(project, sharedPolicy, registers ? undefined : names));
  return { edits: joinWraps(all.sort(outermostFirst)), stamps, registers };
}
