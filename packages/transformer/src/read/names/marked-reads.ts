/** Finds the values in log calls that are read under a marked name, whose key is gone before the logger sees them. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import type { Span } from "../../model/diagnostics.js";
import type { MarkedRead, MarkIndex } from "../../model/mark-index.js";
import type { Project } from "../../model/options.js";
import { optOuts } from "../calls/ignore-comments.js";
import { originalName } from "../module-uses.js";
import { lookUpName } from "../scope.js";
import { forEachDescendant, nameText, spanOf, unwrap, type Source } from "../source.js";
import {
  calleeName,
  endingName,
  isAccess,
  isText,
  loggedArguments,
  mayLog,
  printedParts,
  RESPELLINGS,
  REWRITINGS,
  SERIALISERS,
} from "./log-syntax.js";
import { mayNameAlias, type SecretSyntax } from "./secret-syntax.js";

type Mask = MarkedRead["mask"];

const WHOLE: Mask = { kind: "whole" };
/** A name, or a key in quotes, which may have hyphens. */
const WORD = /(?<=\[["'`])[\w-]+(?=["'`]\])|[\w$\u0080-\uffff]+/g;
const ARITHMETIC = ["+", "-", "*", "/", "%"];

/** Whether a file is worth parsing for such reads. */
export function mayReadMarks(text: string, project: Project): boolean {
  const { marks } = project;
  if (!marks || !mayLog(text, project)) return false;
  if (marks.needsResemblance && /\b(?:stringify|inspect)\(/.test(text)) return true;
  if (mayNameAlias(text, marks.aliases) || marks.secrets.some(({ member }) => text.includes(member))) return true;
  return text.match(WORD)?.some((word) => marks.marksOn(word).length > 0) ?? false;
}

class ReadFinder {
  readonly reads: MarkedRead[] = [];
  private readonly ts: Compiler;

  constructor(
    private readonly source: Source,
    private readonly marks: MarkIndex,
    private readonly secrets: SecretSyntax,
    private readonly call: Span,
  ) {
    this.ts = source.ts;
  }

  visit(written: ts.Expression): void {
    const { ts } = this;
    const node = unwrap(ts, written);
    const mask = this.maskOf(node);
    if (!mask) for (const part of printedParts(ts, node)) this.visit(part);
    const needed = mask ? this.unlessLeftToLogger(written, mask) : this.copyFor(written);
    if (needed)
      this.reads.push({ ...spanOf(written), call: this.call, mask: needed, position: this.positionOf(written) });
  }

  private positionOf(node: ts.Node): MarkedRead["position"] {
    const { ts } = this;
    const { parent } = node;
    if (ts.isSpreadElement(parent)) return "spread";
    const isTested = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.BarBarToken;
    return isTested && parent.left === node ? "tested" : undefined;
  }

  /** A value that keeps a key with its own mark is masked where the record is written, and must not be masked twice. */
  private unlessLeftToLogger({ parent }: ts.Node, mask: Mask): Mask | undefined {
    const key = this.ts.isObjectLiteralElement(parent) ? nameText(this.ts, parent.name) : undefined;
    const [first] = mask.kind === "marks" && key !== undefined ? this.marks.masksOf(key) : [];
    return first && mask.kind === "marks" && mask.marks.includes(first) ? undefined : mask;
  }

  private copyFor(node: ts.Expression): Mask | undefined {
    const { ts } = this;
    const { parent } = node;
    const isSerialised = ts.isCallExpression(parent) && SERIALISERS.includes(calleeName(ts, parent));
    return isSerialised && this.marks.needsResemblance ? { kind: "copy", name: endingName(ts, node) ?? "" } : undefined;
  }

  private maskOf(written: ts.Expression): Mask | undefined {
    const { ts } = this;
    const node = unwrap(ts, written);
    if (ts.isAwaitExpression(node)) return this.maskOf(node.expression);
    if (ts.isIdentifier(node)) return this.maskOfVariable(node);
    if (isAccess(ts, node)) return this.maskOfMember(node) ?? this.maskOfPart(node);
    if (ts.isCallExpression(node) && isAccess(ts, node.expression)) {
      const method = endingName(ts, node.expression) ?? "";
      const mask =
        RESPELLINGS.has(method) || REWRITINGS.has(method) ? this.maskOf(node.expression.expression) : undefined;
      return RESPELLINGS.has(method) ? mask : this.whole(mask);
    }
    const isSum = ts.isBinaryExpression(node) && ARITHMETIC.includes(ts.tokenToString(node.operatorToken.kind)!);
    if (!isSum || isText(ts, node)) return undefined;
    return this.whole(this.maskOf(node.left)) ?? this.whole(this.maskOf(node.right));
  }

  private whole(mask: Mask | undefined): Mask | undefined {
    return mask && mask.kind !== "owner" ? WHOLE : mask;
  }

  /** `user.phones[0]` and `user.passport.number`. A variable such as `phone` may be any object, so its members show. */
  private maskOfPart(node: ts.AccessExpression): Mask | undefined {
    const { ts } = this;
    const name = endingName(ts, node);
    const mask = name === "length" || name === "size" ? undefined : this.maskOf(node.expression);
    const isNamesake = ts.isIdentifier(unwrap(ts, node.expression)) && name !== undefined && mask?.kind !== "secret";
    return isNamesake ? undefined : this.whole(mask);
  }

  private maskOfName(
    name: string,
    owner: () => Omit<Mask & { kind: "owner" }, "kind" | "name"> | undefined,
  ): Mask | undefined {
    const marks = this.marks.masksOf(name);
    if (marks.length > 0) return { kind: "marks", marks };
    if (this.marks.marksOn(name).length === 0) return undefined;
    const found = owner();
    return found && { kind: "owner", name, ...found };
  }

  private maskOfMember(node: ts.AccessExpression): Mask | undefined {
    const { ts } = this;
    const name = endingName(ts, node);
    const { expression: owner } = node;
    if (name === undefined) return undefined;
    // Neither `super` nor the `a?.b` of `a?.b.name` is a value that could be kept.
    const isValue = owner.kind !== ts.SyntaxKind.SuperKeyword && !(ts.isOptionalChain(owner) && !node.questionDotToken);
    const mask = this.maskOfName(name, () => ({ owner: spanOf(owner), ownerName: this.nameOfOwner(owner) }));
    return mask?.kind === "owner" && !isValue ? WHOLE : (mask ?? this.maskOfExport(name, owner));
  }

  /** What the program calls an object: `user` for `user`, `users[0]` and `await getUser()`. */
  private nameOfOwner(written: ts.Expression): string | undefined {
    const { ts } = this;
    const node = unwrap(ts, written);
    const isItem = ts.isElementAccessExpression(node) && endingName(ts, node) === undefined;
    if (isItem || ts.isAwaitExpression(node) || ts.isCallExpression(node)) return this.nameOfOwner(node.expression);
    return endingName(ts, node);
  }

  /** A `Secret` that another module exports. `imported` is its own name here, or the name of its module. */
  private maskOfExport(name: string, imported: ts.Expression): Mask | undefined {
    const { ts } = this;
    const marks = this.marks.secrets.filter(({ member }) => member === name);
    const declaration = marks.length > 0 && ts.isIdentifier(imported) && lookUpName(ts, imported.text, imported);
    return declaration && ts.findAncestor(declaration, ts.isImportDeclaration) ? { kind: "marks", marks } : undefined;
  }

  private maskOfVariable(node: ts.Identifier): Mask | undefined {
    const { ts } = this;
    const declaration = lookUpName(ts, node.text, node);
    const marker = declaration && this.secrets.markerOf(declaration);
    if (marker) return { kind: "secret", marker };
    const own = this.maskOfName(node.text, () => undefined);
    if (own || !declaration) return own;
    if (ts.isImportSpecifier(declaration)) return this.maskOfExport(originalName(this.source, declaration), node);
    if (ts.isBindingElement(declaration)) return this.maskOfBinding(declaration);
    const isCopy = ts.isVariableDeclaration(declaration) && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    const value = isCopy && declaration.end <= node.pos ? declaration.initializer : undefined;
    const mask = value && this.maskOf(value);
    // The owner was evaluated elsewhere, so only its name is left to decide.
    return mask?.kind === "owner" ? { ...mask, owner: [] } : mask;
  }

  /** A variable from `const { name, email } = user`, whose owner is known by its name and by the other keys. */
  private maskOfBinding(element: ts.BindingElement): Mask | undefined {
    const { ts, source } = this;
    const { parent: pattern } = element;
    if (!ts.isObjectBindingPattern(pattern) || element.dotDotDotToken) return undefined;
    const { initializer, type, propertyName } = pattern.parent as Pick<
      ts.ParameterDeclaration,
      "initializer" | "type"
    > & { propertyName?: ts.Node };
    const typeName = type && ts.isTypeReferenceNode(type) ? type.typeName.getText() : undefined;
    return this.maskOfName(originalName(source, element), () => ({
      owner: pattern.elements.map((each) => originalName(source, each)),
      ownerName: typeName ?? nameText(ts, propertyName) ?? (initializer && this.nameOfOwner(initializer)),
    }));
  }
}

/** A call is left as it is if it has a `tostringer-ignore` comment with a reason. */
export function readMarkedReads(source: Source, project: Project, secrets: SecretSyntax): MarkedRead[] {
  const { ts, file } = source;
  const calls: MarkedRead[][] = [];
  if (!mayLog(file.text, project)) return [];
  forEachDescendant(file, (node) => {
    const logged = loggedArguments(ts, node, project);
    if (logged.length === 0) return;
    const finder = new ReadFinder(source, project.marks!, secrets, spanOf(node));
    for (const argument of logged) finder.visit(argument);
    if (finder.reads.length > 0) calls.push(finder.reads);
  });
  for (const { covers } of optOuts(ts, file)) {
    const at = calls.findIndex(([first]) => covers(first!.call));
    if (at >= 0) calls.splice(at, 1);
  }
  return calls.flat();
}
