/** Puts a leak into words. */
import { relative } from "node:path";
import type * as ts from "typescript";
import { quoted, type Diagnostic } from "../../model/diagnostics.js";
import { namesOf } from "../../read/calls/callees.js";
import type { Codebase } from "../../read/calls/codebase.js";
import { lineOf, spanOf } from "../../read/source.js";
import { escapeBare } from "../../runtime.js";
import { remedyFor, type Remedy } from "./suggestions.js";
import type { HiddenMember } from "../sources/class-rules.js";
import { labelsOf } from "../flow/search.js";
import type { Exit } from "../sinks/summaries.js";
import type { Source } from "../flow/trace.js";

/** Each code is stable, and has a row in docs/leaks.md. */
export const LEAK_CODES = {
  loggedMember: 91101,
  loggedObject: 91102,
  printedMember: 91103,
  schemaWithoutPrintAs: 91104,
} as const;

export interface Leak extends Diagnostic {
  remedy?: Remedy;
}

export function leakAt(node: ts.Node, problem: keyof typeof LEAK_CODES, message: string): Leak {
  return { file: node.getSourceFile(), ...spanOf(node), code: LEAK_CODES[problem], message };
}

export function listed(members: readonly HiddenMember[]): string {
  const names = [...new Set(members.map(({ owner, name }) => quoted(`${owner}.${name}`)))];
  if (names.length > 4) return `${names.slice(0, 3).join(", ")} and ${names.length - 3} more`;
  return names.length === 1 ? names[0]! : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** The names that a secret goes by, from where it is read. A long path loses its middle. */
export function pathOf(code: Codebase, { trail }: Source, onward: readonly string[]): string {
  const start = code.ts.isExpression(trail.node) ? namesOf(code, trail.node) : "";
  const path: string[] = [];
  for (const label of [start, ...labelsOf(trail), ...onward]) {
    if (label.startsWith(".")) path.push((path.pop() ?? "") + label);
    else if (label && label !== path.at(-1)) path.push(label);
  }
  if (path.length > 9) path.splice(4, path.length - 8, "...");
  return escapeBare(path.join(" -> "));
}

/** One finding for a call, however many secrets leave in it. */
export function loggedAt(code: Codebase, node: ts.Node, exits: readonly Exit[]): Leak | undefined {
  const exit = exits.find(({ sources }) => sources.length > 0);
  if (!exit) return undefined;
  const sources = exits.flatMap((each) => each.sources);
  const [source] = exit.sources as [Source];
  const { sink, within } = exit;
  const file = sink.node.getSourceFile();
  const place =
    sink.node === node
      ? ""
      : ` at ${relative(code.projectOf(node.getSourceFile()).root, file.fileName)}:${lineOf(sink.node)}`;
  const members = listed(sources.map(({ member }) => member));
  const path = pathOf(code, source, [...within, sink.name + place]);
  const fix = source.withObject
    ? "Log redact() of the object, which keeps its rules."
    : "Log the object that holds it, or put it through a mask such as maskAll().";
  const leak = leakAt(
    node,
    source.withObject ? "loggedObject" : "loggedMember",
    `The log would show ${members}: ${path}. ${fix}`,
  );
  const hasOneSource = sources.every(({ trail }) => trail.node === source.trail.node);
  return { ...leak, remedy: sink.node === node && hasOneSource ? remedyFor(code, node, source) : undefined };
}
