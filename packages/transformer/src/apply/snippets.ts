/** Parses generated text into synthetic nodes that the compiler can emit among the file's own. */
import type * as ts from "typescript";
import type { Compiler } from "../compiler.js";
import type { Code } from "../model/code.js";
import { cached } from "../model/collections.js";
import type { Namer, OpenHole } from "./holes.js";

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };
export type NodeHole = Extract<OpenHole, { kind: "source" | "name" }>;

const NOWHERE = { pos: -1, end: -1 };

/** The printer would otherwise copy text and comments from these positions in the user's file. */
function synthesise(ts: Compiler, node: ts.Node): void {
  ts.setTextRange(node, NOWHERE);
  (node as Mutable<ts.Node>).flags |= ts.NodeFlags.Synthesized;
  ts.forEachChild(
    node,
    (child) => synthesise(ts, child),
    (children) => ts.setTextRange(children, NOWHERE).forEach((child) => synthesise(ts, child)),
  );
}

export function parseStatements(ts: Compiler, text: string): readonly ts.Statement[] {
  const { statements } = ts.createSourceFile("generated.ts", text, {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: 1,
  });
  statements.forEach((statement) => synthesise(ts, statement));
  return statements;
}

/** The snippets of each file, by their text. */
const parsed = new WeakMap<Namer, Map<string, readonly ts.Statement[]>>();

/** The emit that a snippet becomes part of. */
interface SnippetTarget {
  ts: Compiler;
  context: ts.TransformationContext;
  namer: Namer;
}

/** Parses code inside `wrap`, and puts the file's own nodes in its holes. */
export function parseSnippet(
  { ts, context, namer }: SnippetTarget,
  code: Code,
  wrap: (text: string) => string,
  nodeFor: (hole: NodeHole) => ts.Node,
): readonly ts.Statement[] {
  const holes = new Map<string, OpenHole>();
  const { target = ts.ScriptTarget.ES5 } = context.getCompilerOptions();
  const lowers = target < ts.ScriptTarget.ES2018;
  const pieces = namer.fill(code).map((part) => {
    if (typeof part === "string") return part;
    if (part.kind === "verbatim" || (part.kind === "unparsed" && lowers)) return part.text;
    const name = namer.fresh(`__hole${holes.size}`);
    holes.set(name, part);
    return name;
  });
  const text = wrap(pieces.join(""));
  // Filling a hole copies every node above it, so the parsed snippet is left intact and can be reused. Most calls in a
  // file are wrapped in the same code.
  const known = cached(parsed, namer, () => new Map());
  const statements = holes.size > 0 ? cached(known, text, () => parseStatements(ts, text)) : parseStatements(ts, text);
  // Unparsed code is passed off as an identifier, whose text the printer writes as it is. That saves a third of the
  // time that a class takes to build.
  const nodeOf = (hole: OpenHole): ts.Node => ("text" in hole ? ts.factory.createIdentifier(hole.text) : nodeFor(hole));
  const fill = (node: ts.Node): ts.Node =>
    ts.isIdentifier(node) && holes.has(node.text)
      ? nodeOf(holes.get(node.text)!)
      : ts.visitEachChild(node, fill, context);
  return holes.size > 0 ? statements.map((each) => fill(each) as ts.Statement) : statements;
}

/** An identifier that the compiler resolves from `scope`, so that it rewrites it as it would the user's own. */
export function resolvableIdentifier(ts: Compiler, name: string, scope: ts.Node): ts.Identifier {
  const identifier: Mutable<ts.Identifier> = ts.factory.createIdentifier(name);
  identifier.flags &= ~ts.NodeFlags.Synthesized;
  identifier.parent = scope;
  return identifier;
}
