/** Edits the configuration module of a bundler or framework, where it is plain enough to be sure of. */
import type * as ts from "typescript";
import { countDirectives } from "../../apply/module-format.js";
import type { Compiler } from "../../compiler.js";
import { forEachDescendant, nameText, unwrap } from "../../read/source.js";
import { lineBreakOf, splice } from "./file-edits.js";

/** Gives `undefined` if it cannot be done. `name` is what our module is imported as. */
export type ConfigEdit = (ts: Compiler, exported: ts.Expression, name: string) => string | undefined;

function exportedBy(ts: Compiler, statement: ts.Statement): ts.Expression | undefined {
  if (ts.isExportAssignment(statement)) return statement.expression;
  const assignment = ts.isExpressionStatement(statement) ? statement.expression : statement;
  return ts.isBinaryExpression(assignment) && assignment.left.getText() === "module.exports"
    ? assignment.right
    : undefined;
}

/** Each place in the file where a variable or `module.exports` stands, given one of them. */
function referencesTo(ts: Compiler, reference: ts.Node): ts.Node[] {
  const uses: ts.Node[] = [];
  forEachDescendant(reference.getSourceFile(), (node) => {
    const isKey =
      (ts.isPropertyAccessExpression(node.parent) || ts.isPropertyAssignment(node.parent)) && node.parent.name === node;
    if (!isKey && node.kind === reference.kind && node.getText() === reference.getText()) uses.push(node);
  });
  return uses;
}

/** Whether the configuration may be changed once it is exported, which could undo an edit or be lost by one. */
function isUsedAfterExport(ts: Compiler, exported: ts.Expression): boolean {
  const { parent } = exported;
  const names = [unwrap(ts, exported)].filter(ts.isIdentifier);
  const references = ts.isBinaryExpression(parent) ? [parent.left, ...names] : names;
  return references.some((reference) => referencesTo(ts, reference).some(({ pos }) => pos >= parent.end));
}

/** The object behind `defineConfig(...)`, a constant, or a function that is one expression. */
function configObject(ts: Compiler, expression: ts.Expression | undefined): ts.ObjectLiteralExpression | undefined {
  const node = expression && unwrap(ts, expression);
  if (!node || ts.isObjectLiteralExpression(node)) return node;
  if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) return configObject(ts, node.body);
  if (ts.isCallExpression(node) && node.expression.getText() === "defineConfig" && node.arguments.length === 1)
    return configObject(ts, node.arguments[0]);
  const constant = node
    .getSourceFile()
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => (declarationList.flags & ts.NodeFlags.Const ? declarationList.declarations : []))
    .find(({ name, end }) => end < node.pos && name.getText() === node.getText());
  // Any other use of the constant may replace its plugins, as `config.plugins = []` does.
  return constant && referencesTo(ts, node).length === 2 ? configObject(ts, constant.initializer) : undefined;
}

/** Adds a first item to an array or object, on a line of its own if the others are. */
function prepend(container: ts.Node, first: ts.Node | undefined, item: string): string {
  const { text } = container.getSourceFile();
  const start = container.getStart() + 1;
  const padding = text[start - 1] === "{" ? " " : "";
  if (!first) return splice(text, start, start, padding + item + padding);
  const gap = text.slice(start, first.getStart());
  const margin = /\r?\n[ \t]*$/.exec(gap)?.[0];
  // A comment on the opening line stays there.
  const at = margin ? start + gap.search(/\r?\n/) : first.getStart();
  return splice(text, at, at, margin ? `${margin}${item},` : `${item}, `);
}

export function firstIn(key: string): ConfigEdit {
  return (ts, exported, name) => {
    const object = configObject(ts, exported);
    const mayBeAnyKey = (each: ts.ObjectLiteralElementLike): boolean =>
      !each.name || ts.isComputedPropertyName(each.name);
    if (!object || object.properties.some(mayBeAnyKey)) return undefined;
    const property = object.properties.findLast((each) => nameText(ts, each.name) === key);
    if (!property) return prepend(object, object.properties[0], `${key}: [${name}()]`);
    const list = ts.isPropertyAssignment(property) ? unwrap(ts, property.initializer) : property;
    return ts.isArrayLiteralExpression(list) ? prepend(list, list.elements[0], `${name}()`) : undefined;
  };
}

export const wrapConfig: ConfigEdit = (_, exported, name) =>
  splice(exported.getSourceFile().text, exported.getStart(), exported.end, `${name}(${exported.getText()})`);

/** Makes an edit, and imports `module` for it in the file's own style. */
export function editConfig(
  ts: Compiler,
  text: string,
  { module, name, edit }: { module: string; name: string; edit: ConfigEdit },
): string | undefined {
  const file = ts.createSourceFile("config.ts", text, ts.ScriptTarget.Latest, true);
  const [exported, another] = file.statements.flatMap((statement) => exportedBy(ts, statement) ?? []);
  const isPlain = exported && !another && !text.includes(name) && !isUsedAfterExport(ts, exported);
  const edited = isPlain ? edit(ts, exported, name) : undefined;
  if (edited === undefined) return undefined;

  const { parent } = exported!;
  const imports = file.statements.filter(ts.isImportDeclaration).filter(({ end }) => end < parent.pos + 1);
  const quote = imports[0]?.moduleSpecifier.getText()[0] ?? '"';
  const semicolon = text[ts.findAncestor(parent, ts.isStatement)!.end - 1] === ";" ? ";" : "";
  const specifier = quote + module + quote;
  const line = ts.isExportAssignment(parent)
    ? `import ${name} from ${specifier}`
    : `const ${name} = require(${specifier})`;
  // "use strict" must stay first, and so must the comments at the top, except for the JSDoc of the first statement.
  const at = (imports[0] ?? file.statements[countDirectives(ts, file.statements)]!).getStart(file, true);
  return splice(edited, at, at, line + semicolon + lineBreakOf(text));
}
