/** What a class takes from other declarations, found without a checker: its enums, its secrets and its bases. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { NO_SPAN } from "../../model/diagnostics.js";
import type { SecretAliases } from "../../model/mark-index.js";
import type { InstantiatedMember, MemberModel } from "../../model/source-model.js";
import { readBodies } from "../classes/bodies.js";
import { noBases, type Bases, type ClassReader } from "../classes/class.js";
import { baseExpression } from "../classes/hierarchy.js";
import { readMembers, readWritten, type ReadMember } from "../classes/members.js";
import { markersInFileOf } from "../markers/find-markers.js";
import { forEachDescendant, nameText, unwrap } from "../source.js";
import { namesOfEnums } from "../types/enums.js";
import { needsChecker } from "../types/hints.js";
import { withSecret } from "../types/marks.js";
import { kindsOfSyntax } from "../types/value-kinds.js";
import type { Declarations } from "./declarations.js";
import { endingName, isAccess } from "./log-syntax.js";
import { secretsInFileOf } from "./secret-syntax.js";

const OPERATORS: Record<string, (left: number, right: number) => number> = {
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "<<": (left, right) => left << right,
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "**": (left, right) => left ** right,
};

const ERROR_MEMBERS = ["name", "message", "stack", "cause"];

/** The value of an enum's member, if it is made of literals and earlier members. */
function enumValue(ts: Compiler, member: ts.EnumMember): string | number | undefined {
  const earlier = member.parent.members.slice(0, member.parent.members.indexOf(member));
  const evaluate = (written: ts.Expression): string | number | undefined => {
    const node = unwrap(ts, written);
    if (ts.isLiteralExpression(node)) return ts.isNumericLiteral(node) ? Number(node.text) : node.text;
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken)
      return -Number(evaluate(node.operand));
    if (ts.isBinaryExpression(node))
      return OPERATORS[node.operatorToken.getText()]?.(Number(evaluate(node.left)), Number(evaluate(node.right)));
    const named = earlier.find(({ name }) => nameText(ts, name) === endingName(ts, node));
    return named && enumValue(ts, named);
  };
  const from = earlier.findLastIndex(({ initializer }) => initializer);
  const counted = (): number =>
    from < 0 ? earlier.length : Number(enumValue(ts, earlier[from]!)) + earlier.length - from;
  const value = member.initializer ? evaluate(member.initializer) : counted();
  return Number.isNaN(value) ? undefined : value;
}

export class ClassSyntax implements ClassReader {
  constructor(
    private readonly ts: Compiler,
    private readonly declarations: Declarations,
    private readonly aliases: SecretAliases,
  ) {}

  members(members: readonly ReadMember[]): MemberModel[] {
    const { ts } = this;
    const [first] = members;
    const secrets = first && secretsInFileOf(ts, first.declaration.node, this.aliases);
    return members.map(({ member, declaration }) => {
      const secret = secrets!.markerOf(declaration.node);
      const isOpen = needsChecker(ts, declaration) && !secret;
      const enums = isOpen ? this.enumsIn(declaration.type ?? declaration.value!, new Set()) : [];
      return {
        ...member,
        markers: withSecret(member.markers, secret && { ...secret, start: member.start, end: member.end }),
        type: { names: namesOfEnums(ts, enums, (each) => enumValue(ts, each)) },
        kinds: isOpen || secret ? undefined : kindsOfSyntax(ts, declaration),
      };
    });
  }

  bases(node: ts.ClassLikeDeclaration): Bases {
    const { ts } = this;
    const bases = noBases();
    const classes = new Set([node]);
    for (const current of classes) {
      const written = baseExpression(ts, current)?.expression;
      const found = written ? this.classesOf(written) : [];
      for (const each of found) classes.add(each);
      bases.hasUnreadBase ||= written !== undefined && (found.length === 0 || ts.isCallExpression(unwrap(ts, written)));
      if (written && found.length === 0 && /(?:Error|Exception)$/.test(written.getText()))
        bases.inherited.push(...ERROR_MEMBERS);
    }
    for (const base of [...classes].slice(1)) this.addBase(bases, base);
    return { ...bases, declaresMethod: bases.inherited.includes("optionsToString") };
  }

  instantiatedMembers(): InstantiatedMember[] {
    return [];
  }

  /** A marked base has generated code, which prints its own members and those of its bases. */
  private addBase(bases: Bases, base: ts.ClassLikeDeclaration): void {
    const { ts } = this;
    const file = base.getSourceFile();
    const members = readMembers(ts, base, new Map()).filter(({ member }) => member.access !== "#private");
    bases.inherited.push(...members.map(({ member }) => member.name), ...readWritten(ts, base).keys());
    if (file.isDeclarationFile || bases.markedBases.length > 0) return;
    if (markersInFileOf({ ts }, base).classes.has(base)) {
      bases.markedBases.push({ fileName: file.fileName, start: base.getStart() });
      return;
    }
    const unmarkedBase = base.name?.text ?? "a mixin";
    bases.members.push(...this.members(members).map((member) => ({ ...member, ...NO_SPAN, unmarkedBase })));
    bases.reads.push(...readBodies(ts, base));
  }

  /** The class that an expression names. For a mixin, it is the class inside the function and those that are passed. */
  private classesOf(written: ts.Expression, depth = 0): ts.ClassLikeDeclaration[] {
    const { ts } = this;
    const node = unwrap(ts, written);
    if (ts.isClassExpression(node)) return [node];
    const declaration = this.declarations.of(ts.isCallExpression(node) ? node.expression : node);
    if (!declaration || depth > 8 || ts.isSourceFile(declaration)) return [];
    if (!ts.isCallExpression(node)) {
      const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
      return ts.isClassLike(declaration) ? [declaration] : value ? this.classesOf(value, depth + 1) : [];
    }
    const inside: ts.ClassLikeDeclaration[] = [];
    forEachDescendant(declaration, (each) => void (ts.isClassLike(each) && inside.push(each)));
    return inside.length === 1 ? [...inside, ...node.arguments.flatMap((each) => this.classesOf(each, depth + 1))] : [];
  }

  /** The enums that a type or a value names, as in `Level | undefined`, `Level[]` and `Level.High`. */
  private enumsIn(node: ts.Node, seen: Set<ts.Node>): ts.EnumDeclaration[] {
    const { ts } = this;
    const name = ts.isTypeReferenceNode(node) ? node.typeName : node;
    const declaration = this.declarations.of(name);
    if (declaration && seen.size < seen.add(declaration).size) {
      if (ts.isTypeAliasDeclaration(declaration)) return this.enumsIn(declaration.type, seen);
      if (ts.isVariableDeclaration(declaration))
        return [declaration.type ?? declaration.initializer ?? []].flat().flatMap((each) => this.enumsIn(each, seen));
      return [ts.isEnumMember(declaration) ? declaration.parent : declaration].filter(ts.isEnumDeclaration);
    }
    const enums: ts.EnumDeclaration[] = [];
    const isClosed = [
      ts.isTypeLiteralNode,
      ts.isObjectLiteralExpression,
      ts.isCallExpression,
      ts.isFunctionLike,
      isAccess.bind(null, ts),
    ];
    if (!declaration && !isClosed.some((is) => is(node)))
      node.forEachChild((child) => void (child !== name && enums.push(...this.enumsIn(child, seen))));
    return enums;
  }
}
