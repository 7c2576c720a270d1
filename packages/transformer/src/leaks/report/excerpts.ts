import type * as ts from "typescript";
import type { Codebase } from "../../read/calls/codebase.js";
import { maskText } from "../../runtime.js";
import { kindOfName } from "../sources/secret-names.js";

/**
 * The line that a finding starts on, fit for a build log. A secret that is written into the line is replaced by as many
 * stars, so that columns still hold: text under a secret name or in a marked member, and text that the runtime would mask.
 */
export function excerptAt(code: Codebase, file: ts.SourceFile, position: number): string {
  const { ts } = code;
  const start = position - file.getLineAndCharacterOfPosition(position).character;
  const end = file.getLineEndOfPosition(position);
  const characters = file.text.slice(start, end).split("");

  function isSecret(literal: ts.StringLiteralLike): boolean {
    const holder = ts.findAncestor(
      literal.parent,
      (node) => !ts.isBinaryExpression(node) || node.operatorToken.getText() === "=",
    );
    if (holder && ts.isPropertyDeclaration(holder)) return true;
    const name = holder && (ts.isBinaryExpression(holder) ? holder.left : (holder as ts.NamedDeclaration).name);
    return !!name && name !== literal && kindOfName(code, name.getText(), code.projectOf(file)) !== "harmless";
  }

  function visit(node: ts.Node): void {
    if (node.end <= start || node.pos >= end) return;
    if (!ts.isStringLiteralLike(node)) return void node.forEachChild(visit);
    if (isSecret(node) || maskText(node.text) !== node.text)
      characters.fill("*", Math.max(0, node.getStart() + 1 - start), node.end - 1 - start);
  }

  visit(file);
  return characters.join("").replace(/[\p{Cc}\p{Cf}]/gu, " ");
}
