import type * as ts from "typescript";
import { Code, hole, propertyOf } from "../../model/code.js";
import { quoted } from "../../model/diagnostics.js";
import { isValueReference, lookUpName } from "../scope.js";
import { forEachNode, nameText, type Source } from "../source.js";

/** Where an expression that was parsed out of a comment really stands. */
export interface TagOrigin {
  /** What to add to a position in the parsed snippet. */
  shift: number;
  /** The declaration that the tag is on. */
  anchor: ts.Node;
}

/** The compiler drops an import that only a comment uses, so the generated code imports the module for itself. */
function imported({ ts }: Source, declaration: ts.Node): string | undefined {
  const statement = ts.findAncestor(
    declaration,
    (node) => ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node),
  );
  if (!statement) return undefined;
  const named = ts.isImportDeclaration(statement)
    ? statement.moduleSpecifier
    : (statement.moduleReference as ts.ExternalModuleReference).expression;
  const specifier = nameText(ts, named);
  if (specifier === undefined) return undefined;
  const module = `${hole({ kind: "module", specifier })}`;
  if (ts.isImportSpecifier(declaration)) return propertyOf(module, (declaration.propertyName ?? declaration.name).text);
  return ts.isImportClause(declaration) ? `${module}.default` : module;
}

/**
 * The code of a function that was written in a tag, with each of its free variables bound to the file's declaration of
 * that name.
 */
export function tagCode(source: Source, expression: ts.Expression, { shift, anchor }: TagOrigin): Code {
  const { ts } = source;
  const { text } = expression.getSourceFile();
  let code = "";
  let copied = expression.getStart();

  const bindFreeName = (node: ts.Node): void => {
    if (!ts.isIdentifier(node) || !isValueReference(ts, node) || lookUpName(ts, node.text, node)) return;
    const name = node.text;
    const declaration = lookUpName(ts, name, anchor.parent);
    if (!declaration) {
      const at = { start: node.getStart() + shift, end: node.end + shift };
      if (!(name in globalThis))
        source.report(
          "unreadableArgument",
          at,
          `${quoted(name)} is not in scope here. Declare or import it in this file.`,
        );
      return;
    }
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${name}: ` : "";
    code += hole({ kind: "verbatim", text: text.slice(copied, node.getStart()) + key });
    code += imported(source, declaration) ?? hole({ kind: "name", name, from: anchor.getStart() });
    copied = node.end;
  };
  forEachNode(expression, bindFreeName);
  return new Code(code + hole({ kind: "verbatim", text: text.slice(copied, expression.end) }));
}
