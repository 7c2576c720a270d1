/** Evaluates a marker's arguments: literals, and the constants of the same file. Nothing is ever run. */
import type * as ts from "typescript";
import { Code, hole, propertyOf, source as sourceCode } from "../../model/code.js";
import { quoted, type Span } from "../../model/diagnostics.js";
import { MARKERS } from "../../model/marker-names.js";
import type { Entry, Value } from "../../model/source-model.js";
import { isValueReference, lookUpName } from "../scope.js";
import { forEachNode, nameText, unwrap, type Source } from "../source.js";

/** Where an expression that was parsed out of a comment really stands. */
export interface TagOrigin {
  /** What to add to a position in the parsed snippet. */
  shift: number;
  /** The declaration that the tag is on. */
  anchor: ts.Node;
}

/** The compiler drops an import that only a comment uses, so the generated code imports the module for itself. */
function importedName({ ts }: Source, declaration: ts.Node): string | undefined {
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
    code += importedName(source, declaration) ?? hole({ kind: "name", name, from: anchor.getStart() });
    copied = node.end;
  };
  forEachNode(expression, bindFreeName);
  return new Code(code + hole({ kind: "verbatim", text: text.slice(copied, expression.end) }));
}

type Scalar = Extract<Value, { kind: "literal" }>["value"];

export class Evaluator {
  /** Each reference to a marker that was read as a rule, with the whole expression that it starts. */
  readonly consumed = new Map<ts.Node, ts.Expression>();
  private readonly open = new Set<ts.Node>();

  constructor(
    private readonly source: Source,
    private readonly references: ReadonlyMap<ts.Node, string>,
  ) {}

  evaluate(written: ts.Expression, tag?: TagOrigin): Value {
    const { ts } = this.source;
    const node = unwrap(ts, written);
    const known = this.constant(node, tag);
    if (known) return known;
    const callable =
      ts.isFunctionLike(node) ||
      ts.isIdentifier(node) ||
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      ts.isCallExpression(node);
    const at = this.spanOf(node, tag);
    return {
      ...at,
      kind: "expression",
      code: !callable ? undefined : tag ? tagCode(this.source, node, tag) : sourceCode(at),
    };
  }

  private spanOf(node: ts.Node, tag: TagOrigin | undefined): Span {
    const shift = tag?.shift ?? 0;
    return { start: node.getStart() + shift, end: node.end + shift };
  }

  private constant(written: ts.Expression, tag: TagOrigin | undefined): Value | undefined {
    const { ts } = this.source;
    const node = unwrap(ts, written);
    const at = this.spanOf(node, tag);
    const marker = this.marker(node, tag);
    if (marker) return marker;

    if (ts.isRegularExpressionLiteral(node)) {
      const slash = node.text.lastIndexOf("/");
      return { ...at, kind: "regex", source: node.text.slice(1, slash), flags: node.text.slice(slash + 1) };
    }
    if (ts.isNewExpression(node) && nameText(ts, node.expression) === "RegExp" && node.arguments?.[0]) {
      const [source, flags] = [
        this.scalar(node.arguments[0], tag),
        node.arguments[1] ? this.scalar(node.arguments[1], tag) : "",
      ];
      return typeof source === "string" && typeof flags === "string"
        ? { ...at, kind: "regex", source, flags }
        : undefined;
    }
    if (ts.isArrayLiteralExpression(node)) return this.list(node, tag);
    if (ts.isObjectLiteralExpression(node)) return this.record(node, tag);
    if (ts.isIdentifier(node))
      return node.text === "undefined" ? { ...at, kind: "literal", value: undefined } : this.variable(node, tag);
    if (ts.isPropertyAccessExpression(node)) {
      const owner = this.constant(node.expression, tag);
      const value =
        owner?.kind === "record" ? owner.entries.find(({ key }) => key === node.name.text)?.value : undefined;
      return value?.kind === "expression" ? undefined : value;
    }
    const value = this.computed(node, tag);
    return value === undefined ? undefined : { ...at, kind: "literal", value };
  }

  private scalar(node: ts.Expression, tag: TagOrigin | undefined): Scalar {
    const value = this.constant(node, tag);
    return value?.kind === "literal" ? value.value : undefined;
  }

  private computed(node: ts.Expression, tag: TagOrigin | undefined): Scalar {
    const { ts } = this.source;
    const { SyntaxKind } = ts;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
      return node.kind === SyntaxKind.TrueKeyword;
    if (node.kind === SyntaxKind.NullKeyword) return null;
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken) {
      const operand = this.scalar(node.operand, tag);
      return typeof operand === "number" ? -operand : undefined;
    }
    if (ts.isTemplateExpression(node)) {
      const parts = node.templateSpans.flatMap((span) => [this.scalar(span.expression, tag), span.literal.text]);
      return parts.includes(undefined) ? undefined : node.head.text + parts.map(String).join("");
    }
    if (!ts.isBinaryExpression(node)) return undefined;
    const [left, right] = [this.scalar(node.left, tag), this.scalar(node.right, tag)];
    const operator = node.operatorToken.kind;
    if (typeof left === "string" && typeof right === "string")
      return operator === SyntaxKind.PlusToken ? left + right : undefined;
    if (typeof left !== "number" || typeof right !== "number") return undefined;
    return operator === SyntaxKind.PlusToken
      ? left + right
      : operator === SyntaxKind.AsteriskToken
        ? left * right
        : undefined;
  }

  private variable(node: ts.Identifier, tag: TagOrigin | undefined): Value | undefined {
    const { ts } = this.source;
    const declaration = lookUpName(ts, node.text, tag?.anchor.parent ?? node);
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
    if (!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) || this.open.has(declaration)) return undefined;
    this.open.add(declaration);
    const value = this.constant(declaration.initializer, undefined);
    this.open.delete(declaration);
    return value;
  }

  /** Reads a marker that is used as a value. Inside a tag it needs no import, just as the tag itself needs none. */
  private marker(node: ts.Expression, tag: TagOrigin | undefined): Value | undefined {
    const { ts } = this.source;
    const callee = ts.isCallExpression(node) ? unwrap(ts, node.expression) : node;
    const name = tag ? (ts.isIdentifier(callee) ? callee.text : undefined) : this.references.get(callee);
    if (name === undefined || !MARKERS.includes(name)) return undefined;
    if (!tag) this.consumed.set(callee, node);
    const at = this.spanOf(node, tag);
    const parameters = ts.isCallExpression(node) ? node.arguments.map((argument) => this.evaluate(argument, tag)) : [];
    return { ...at, kind: "marker", marker: { ...at, name, arguments: parameters } };
  }

  private list(node: ts.ArrayLiteralExpression, tag: TagOrigin | undefined): Value | undefined {
    const items: Value[] = [];
    for (const element of node.elements) {
      if (!this.source.ts.isSpreadElement(element)) {
        items.push(this.evaluate(element, tag));
        continue;
      }
      const spread = this.constant(element.expression, tag);
      if (spread?.kind !== "list") return undefined;
      items.push(...spread.items);
    }
    return { ...this.spanOf(node, tag), kind: "list", items };
  }

  private record(node: ts.ObjectLiteralExpression, tag: TagOrigin | undefined): Value | undefined {
    const { ts } = this.source;
    const entries = new Map<string, Entry>();
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) {
        const spread = this.constant(property.expression, tag);
        if (spread?.kind !== "record") return undefined;
        for (const entry of spread.entries) entries.set(entry.key, entry);
        continue;
      }
      const key = nameText(ts, property.name);
      if (key === undefined) return undefined;
      const written = ts.isPropertyAssignment(property)
        ? property.initializer
        : ts.isShorthandPropertyAssignment(property) && property.name;
      const at = this.spanOf(property.name, tag);
      entries.set(key, { ...at, key, value: written ? this.evaluate(written, tag) : { ...at, kind: "expression" } });
    }
    return { ...this.spanOf(node, tag), kind: "record", entries: [...entries.values()] };
  }
}
