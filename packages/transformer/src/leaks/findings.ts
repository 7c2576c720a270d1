/** Puts a leak into words. */
import { relative } from "node:path";
import type * as ts from "typescript";
import { quoted, type Diagnostic } from "../model/diagnostics.js";
import { lineOf, spanOf } from "../read/source.js";
import { escapeBare } from "../runtime.js";
import type { Codebase } from "./codebase.js";
import type { HiddenMember } from "./rules.js";
import { labelsOf, type Exit } from "./summaries.js";
import type { Source } from "./trace.js";

/** Each code is stable, and has a row in docs/leaks.md. */
export const LEAK_CODES = {
  loggedMember: 91101,
  loggedObject: 91102,
  printedMember: 91103,
  schemaWithoutPrintAs: 91104,
} as const;

export interface Leak extends Diagnostic {
  /** A change that ends the leak and alters nothing else: a runtime function to call on an expression. */
  remedy?: { wrap: ts.Node; in: "maskAll" | "redact" };
}

export function leakAt(node: ts.Node, problem: keyof typeof LEAK_CODES, message: string): Leak {
  return { file: node.getSourceFile(), ...spanOf(node), code: LEAK_CODES[problem], message };
}

export function listed(members: readonly HiddenMember[]): string {
  const names = [...new Set(members.map(({ owner, name }) => quoted(`${owner}.${name}`)))];
  if (names.length > 4) return `${names.slice(0, 3).join(", ")} and ${names.length - 3} more`;
  return names.length === 1 ? names[0]! : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** The names that a secret goes by, from where it is read. */
export function pathOf({ ts }: Codebase, { trail }: Source, onward: readonly string[]): string {
  const nameOf = (node: ts.Node): string[] => {
    if (ts.isPropertyAccessExpression(node)) return [...nameOf(node.expression), `.${node.name.text}`];
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) return [...nameOf(node.expression), "()"];
    return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword ? [node.getText()] : [];
  };
  const path: string[] = [];
  for (const label of [nameOf(trail.node).join(""), ...labelsOf(trail), ...onward]) {
    if (label.startsWith(".")) path.push((path.pop() ?? "") + label);
    else if (label && label !== path.at(-1)) path.push(label);
  }
  return escapeBare(path.join(" -> "));
}

/** Only an expression inside the call can be changed without changing what else the program does. */
function remedyFor({ ts, checker }: Codebase, { sink }: Exit, { trail, withObject }: Source): Leak["remedy"] {
  const wrap = withObject
    ? trail.node
    : ts.findAncestor(
        trail.node.parent,
        (node) =>
          !ts.isPropertyAccessExpression(node.parent) ||
          (ts.isCallExpression(node.parent.parent) && node.parent.parent.expression === node.parent),
      );
  const isInside = wrap && wrap !== sink.node && ts.findAncestor(wrap, (node) => node === sink.node);
  if (!isInside) return undefined;
  if (!withObject) {
    const isText =
      checker.getNonNullableType(checker.getTypeAtLocation(wrap)).flags &
      (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike);
    return isText && ts.isPropertyAccessExpression(wrap) ? { wrap, in: "maskAll" } : undefined;
  }
  // What `redact` gives is not typed as an object.
  const needsObject = /spread|Object\./.test(trail.label ?? "") || (trail.view.read && trail.next);
  return needsObject ? undefined : { wrap, in: "redact" };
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
    sink.node === node ? "" : ` at ${relative(code.projectOf(file).root, file.fileName)}:${lineOf(sink.node)}`;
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
  return { ...leak, remedy: sink.node === node && hasOneSource ? remedyFor(code, exit, source) : undefined };
}
