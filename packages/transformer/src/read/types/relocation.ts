/** The rules of a plain type are compiled into each file that prints it, and so are the functions that its tags name. */
import { dirname, posix, relative, sep } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { Code, hole, propertyOf, splitHoles, type Hole } from "../../model/code.js";
import { NO_SPAN, quoted } from "../../model/diagnostics.js";
import type { MarkerUse, Value } from "../../model/source-model.js";
import type { Types } from "../lazy-types.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { lookUpName } from "../scope.js";
import { hasModifier, type Source } from "../source.js";
import { marksOf, type Marks } from "./marks.js";
import { PlainValues, type Relocate } from "./plain-values.js";
import { HIDDEN_WHOLE } from "./secret.js";

const RELATIVE_IMPORT = /\bfrom\s*["'](\.[^"']*)["']/;

function mapCode(marker: MarkerUse, change: (code: Code) => Code): MarkerUse {
  const map = (value: Value): Value => {
    if (value.kind === "expression") return { ...value, code: value.code && change(value.code) };
    if (value.kind === "list") return { ...value, items: value.items.map(map) };
    if (value.kind === "marker") return { ...value, marker: mapCode(value.marker, change) };
    if (value.kind !== "record") return value;
    return { ...value, entries: value.entries.map((entry) => ({ ...entry, value: map(entry.value) })) };
  };
  return { ...marker, arguments: marker.arguments.map(map) };
}

function specifierFrom({ file }: Source, path: string): string {
  const specifier = relative(dirname(file.fileName), path).replaceAll(sep, "/");
  return specifier.startsWith("../") ? specifier : `./${specifier}`;
}

/** A source file's specifier, with the kind of extension that the importing file writes. */
function specifierOf(source: Source, declaringFile: ts.SourceFile): string {
  const specifier = specifierFrom(source, declaringFile.fileName);
  const written = RELATIVE_IMPORT.exec(source.file.text)?.[1] ?? ".js";
  if (/\.[cm]?tsx?$/.test(written)) return specifier;
  return specifier.replace(/\.([cm]?)tsx?$/, /\.[cm]?jsx?$/.test(written) ? ".$1js" : "");
}

/** The code for a hole in another file, or `undefined` if this file cannot reach what it names. */
function relocateHole(source: Source, declaringFile: ts.SourceFile, part: Hole): string | undefined {
  const { ts } = source;
  if (part.kind === "verbatim" || (part.kind === "module" && !part.specifier.startsWith("."))) return `${hole(part)}`;
  if (declaringFile.isDeclarationFile) return undefined;
  if (part.kind === "module") {
    const specifier = specifierFrom(source, posix.join(posix.dirname(declaringFile.fileName), part.specifier));
    return `${hole({ kind: "module", specifier })}`;
  }
  const declaration = part.kind === "name" && (lookUpName(ts, part.name, declaringFile) as ts.Declaration | undefined);
  if (!declaration || !hasModifier(ts, declaration, ts.ModifierFlags.Export)) return undefined;
  const name = hasModifier(ts, declaration, ts.ModifierFlags.Default) ? "default" : part.name;
  return propertyOf(`${hole({ kind: "module", specifier: specifierOf(source, declaringFile) })}`, name);
}

function relocator(source: Source): Relocate {
  return (marker, declaringFile) => {
    if (declaringFile.fileName === source.file.fileName) return marker;
    const unreachable: Hole[] = [];
    const moved = mapCode(marker, (code) => {
      const parts = splitHoles(code).map((part) =>
        typeof part === "string" ? part : (relocateHole(source, declaringFile, part) ?? void unreachable.push(part)),
      );
      return new Code(parts.join(""));
    });
    const [first] = unreachable;
    if (!first) return moved;
    const what = first.kind === "name" ? quoted(first.name) : "a function";
    source.report(
      "unreadableArgument",
      NO_SPAN,
      `This file prints a type whose ${marker.name} tag in ${specifierFrom(source, declaringFile.fileName)} uses ${what}, ` +
        "which cannot be imported from here. Export it from that source file, or write the function out in the tag.",
    );
    return HIDDEN_WHOLE;
  };
}

function namesCode(marks: Marks): boolean {
  let found = false;
  for (const file of marks.files) {
    for (const marker of [...markersInFileOf(marks, file).onTypes.values()].flat())
      mapCode(marker, (code) => ((found = true), code));
  }
  return found;
}

const readers = new WeakMap<Types | ts.Program, PlainValues | undefined>();

/** The reader of plain types for the file that is being compiled. Unless a tag names a function, all files share one. */
export function plainValuesIn(ts: Compiler, types: Types): PlainValues {
  const { file, report, program } = types;
  if (!readers.has(program))
    readers.set(program, namesCode(marksOf(ts, program)) ? undefined : new PlainValues(ts, program));
  if (!readers.has(types))
    readers.set(types, readers.get(program) ?? new PlainValues(ts, program, relocator({ ts, file, report })));
  return readers.get(types)!;
}
