import { contains } from "../model/diagnostics.js";
import type { FileModel } from "../model/file-model.js";
import type { Project } from "../model/options.js";
import type { MaskedCall } from "../model/plain-types.js";
import { codebaseOf } from "./calls/codebase.js";
import { readDump } from "./calls/dump.js";
import { readLogCalls } from "./calls/log-calls.js";
import { mayPrint, readMaskedCalls } from "./calls/masked-calls.js";
import { readPolicyUses } from "./calls/policy-uses.js";
import { readPrinter, readProtect } from "./calls/printer.js";
import { checkedClassReader, readClass } from "./classes/class.js";
import { readMappedCalls } from "./classes/mapped-types.js";
import { readSpecialised } from "./classes/type-arguments.js";
import type { Types } from "./lazy-types.js";
import { findMarkers } from "./markers/find-markers.js";
import { reportEscape } from "./markers/runtime-imports.js";
import { ClassSyntax } from "./names/class-syntax.js";
import { readMarkedReads } from "./names/marked-reads.js";
import { secretsInFileOf } from "./names/secret-syntax.js";
import { spanOf, withWrappers, type Source } from "./source.js";
import { marksOf } from "./types/marks.js";
import { plainValuesIn } from "./types/relocation.js";
import { readSecretFormats, readTaggedTypes, withImplementedTags } from "./types/tagged-types.js";

function readCalls(source: Source, types: Types, project: Project): MaskedCall[] {
  if (!project.plainTypes || !mayPrint(source.file.text)) return [];
  // A global declaration, such as one of `ProcessEnv`, is imported by nothing.
  for (const file of marksOf(source.ts, types.program).files)
    if (!source.ts.isExternalModule(file) || /\bdeclare (?:global|module)\b/.test(file.text))
      types.dependOnFile(file.fileName);
  const code = codebaseOf(source.ts, types.program, project);
  return readMaskedCalls(
    code,
    types.program.getSourceFile(source.file.fileName) ?? source.file,
    plainValuesIn(source.ts, types),
  );
}

export function readFile(source: Source, types: Types, project: Project): FileModel {
  const { logging, callPolicy, marks } = project;
  const { ts } = source;
  const found = findMarkers(source);
  const { imports, evaluator } = found;
  const aliases = marks?.aliases ?? {};
  const reader = types.isOptional ? new ClassSyntax(ts, types.declarations, aliases) : checkedClassReader(ts, types);
  const model: FileModel = {
    classes: [...found.classes.keys()]
      .sort((a, b) => a.pos - b.pos)
      .map((node) => {
        const own = readClass(ts, reader, node, found);
        return project.plainTypes ? withImplementedTags(ts, types, node, own) : own;
      }),
    specialised: readSpecialised(source, types, found.classes),
    printers: [],
    mappedCalls: readMappedCalls(source, types),
    dumps: [],
    logCalls: logging ? readLogCalls(source, types, logging) : [],
    plain: {
      tagged: readTaggedTypes(source, types, found),
      formats: readSecretFormats(source, found),
      calls: readCalls(source, types, project),
      protects: [],
    },
    reads: marks ? readMarkedReads(source, project, secretsInFileOf(ts, source.file, aliases)) : [],
    policy: (callPolicy ?? marks) && readPolicyUses(source, types, project),
    decorators: [...found.decorators.values()].map(spanOf),
    assertions: [],
    ruleMarkers: [],
    erasedImports: imports.erasedStatements,
  };

  const handled = new Set(found.decorators.keys());
  for (const [reference, name] of imports.references) {
    const callee = withWrappers(ts, reference);
    const call = callee.parent;
    if (!ts.isCallExpression(call) || call.expression !== callee) continue;
    if (name === "createPrinter") model.printers.push(readPrinter(source, types, evaluator, call));
    else if (name === "dump") model.dumps.push(...[readDump(source, types, project, call) ?? []].flat());
    else if (name === "protect")
      model.plain.protects.push(...[readProtect(source, types, evaluator, call) ?? []].flat());
    else if (name === "assertCompiled") model.assertions.push(spanOf(call));
    else continue;
    handled.add(reference);
  }

  const erased = [...model.decorators, ...model.printers, ...model.plain.protects];
  for (const [reference, name] of imports.references) {
    const rule = evaluator.consumed.get(reference);
    if (!rule && !handled.has(reference)) reportEscape(source, reference, name);
    else if (rule && !erased.some((span) => contains(span, spanOf(rule)))) model.ruleMarkers.push(spanOf(rule));
  }
  return model;
}
