/**
 * Keeps the tags of plain types in a declaration file, which is all that another package sees of them. The compiler
 * drops them from a type that it infers, such as a table or a parsed schema, and from all types under `removeComments`.
 */
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { CLASS_MARKER } from "../../model/marker-names.js";
import type { MarkerUse, Value } from "../../model/source-model.js";
import { nameText } from "../source.js";
import { marksOf, withSecret, type Marks } from "../types/marks.js";
import { HIDDEN_WHOLE } from "../types/secret.js";

/** A comment and its position. It is no JSDoc comment, which would take the place of the member's own in an editor. */
export type TagComment = [position: number, comment: string];

/** A string that cannot end the comment that it stands in. */
function quote(text: string): string {
  return JSON.stringify(text).replaceAll("*/", "*\\/");
}

/** Constants are written out, since a declaration file lacks their values. Not set for a function. */
function spell(value: Value): string | undefined {
  const join = (parts: (string | undefined)[]): string | undefined =>
    parts.includes(undefined) ? undefined : parts.join(", ");
  const between = (open: string, inner: string | undefined, close: string): string | undefined =>
    inner === undefined ? undefined : open + inner + close;
  switch (value.kind) {
    case "literal":
      return typeof value.value === "string" ? quote(value.value) : String(value.value);
    case "regex":
      return `new RegExp(${quote(value.source)}, ${quote(value.flags)})`;
    case "list":
      return between("[", join(value.items.map(spell)), "]");
    case "record":
      return between(
        "{ ",
        join(value.entries.map((each) => between(`${quote(each.key)}: `, spell(each.value), ""))),
        " }",
      );
    case "marker":
      return between(`${value.marker.name}(`, join(value.marker.arguments.map(spell)), ")");
    case "expression":
      return undefined;
  }
}

/** A function cannot be carried over, so its member is hidden whole. */
function spellTags(markers: readonly MarkerUse[]): string {
  const spelt = markers.map((marker) => spell({ ...marker, kind: "marker", marker }));
  return spelt.includes(undefined) ? spellTags([HIDDEN_WHOLE]) : spelt.map((each) => `@${each}`).join(" ");
}

function moduleBlockOf(ts: Compiler, { body }: ts.ModuleDeclaration): ts.ModuleBlock | undefined {
  return body && ts.isModuleDeclaration(body) ? moduleBlockOf(ts, body) : (body as ts.ModuleBlock | undefined);
}

/** Walks the types that a declaration file spells out, beside the checker's types that they were printed from. */
class TagFinder {
  readonly comments: TagComment[] = [];

  constructor(private readonly marks: Marks) {}

  /** `scope` is the source file or the namespace body that the statements were made from. */
  statements(statements: readonly ts.Statement[], scope: ts.SourceFile | ts.ModuleBlock): void {
    const { ts, checker } = this.marks;
    const values = (name: ts.Node | undefined): ts.Type[] =>
      this.symbolsNamed(name, scope, ts.SymbolFlags.Value).map((each) => checker.getTypeOfSymbol(each));
    const declared = (name: ts.Node | undefined): ts.Type[] =>
      this.symbolsNamed(name, scope, ts.SymbolFlags.Type).map((each) => checker.getDeclaredTypeOfSymbol(each));
    for (const node of statements) {
      if (ts.isVariableStatement(node))
        node.declarationList.declarations.forEach((each) => this.type(each.type, values(each.name)));
      else if (ts.isFunctionDeclaration(node)) this.signature(node, values(node.name));
      else if (ts.isTypeAliasDeclaration(node)) this.type(node.type, declared(node.name));
      else if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) this.members(node, declared(node.name));
      else if (ts.isModuleDeclaration(node)) {
        const written = scope.statements
          .filter(ts.isModuleDeclaration)
          .filter(({ name }) => name.text === node.name.text);
        const own = moduleBlockOf(ts, node)?.statements ?? [];
        for (const body of written.flatMap((each) => moduleBlockOf(ts, each) ?? [])) this.statements(own, body);
      }
    }
  }

  /** A default export has no name, or one that the compiler made up. */
  private symbolsNamed(name: ts.Node | undefined, scope: ts.Node, meaning: ts.SymbolFlags): ts.Symbol[] {
    const { ts, checker } = this.marks;
    const text = nameText(ts, name) ?? "_default";
    const local = checker.resolveName(text, scope, meaning, false);
    const module = local || !text.startsWith("_default") ? undefined : checker.getSymbolAtLocation(scope);
    const symbol = local ?? (module && checker.tryGetMemberInModuleExports("default", module));
    return symbol ? [checker.getExportSymbolOfSymbol(symbol)] : [];
  }

  private type(node: ts.Node | undefined, given: readonly ts.Type[]): void {
    const { ts, checker } = this.marks;
    if (!node || given.length === 0) return;
    const types = [...new Set(given.flatMap((type) => (type.isUnion() ? [type, ...type.types] : type)))];
    const argumentsOf = (type: ts.Type): readonly ts.Type[] =>
      (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference
        ? checker.getTypeArguments(type as ts.TypeReference)
        : [];
    if (ts.isTypeLiteralNode(node)) this.members(node, types);
    else if (ts.isFunctionTypeNode(node)) this.signature(node, types);
    else if (ts.isArrayTypeNode(node) || ts.isTupleTypeNode(node))
      node.forEachChild((item) => this.type(item, types.flatMap(argumentsOf)));
    else if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) {
      const parts = types.flatMap((type) => (type.isIntersection() ? [type, ...type.types] : type));
      node.typeArguments?.forEach((argument, index) => {
        const filled = parts.flatMap((type) =>
          [type.aliasTypeArguments?.[index] ?? [], argumentsOf(type)[index] ?? []].flat(),
        );
        // A conditional alias, such as `z.infer<T>`, leaves no trace of its arguments, and has the same members.
        this.type(argument, filled.length > 0 ? filled : types);
      });
    } else node.forEachChild((child) => this.type(child, types));
  }

  private signature(node: ts.SignatureDeclaration, types: readonly ts.Type[]): void {
    const { checker } = this.marks;
    const signatures = types.flatMap((type) => type.getNonNullableType().getCallSignatures());
    this.type(
      node.type,
      signatures.map((each) => each.getReturnType()),
    );
    node.parameters.forEach((parameter, index) => {
      const symbols = signatures.flatMap(({ parameters }) => parameters[index] ?? []);
      this.type(
        parameter.type,
        symbols.map((each) => checker.getTypeOfSymbol(each)),
      );
    });
  }

  private members(
    node: ts.TypeLiteralNode | ts.InterfaceDeclaration | ts.ClassDeclaration,
    types: readonly ts.Type[],
  ): void {
    const { marks } = this;
    const { ts, checker } = marks;
    const objects = types.filter(({ flags }) => flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection));
    const isPlain = !ts.isClassDeclaration(node);
    if (isPlain && objects.some((type) => marks.originsOf(type).some((origin) => marks.isMarked(origin))))
      this.comments.push([node.getStart(), `/* @${CLASS_MARKER} */ `]);
    for (const member of node.members) {
      const name = nameText(ts, member.name);
      const properties = name === undefined ? [] : objects.flatMap((type) => type.getProperty(name) ?? []);
      const held = ts.isIndexSignatureDeclaration(member)
        ? objects.flatMap((type) => checker.getIndexInfosOfType(type).map((index) => index.type))
        : properties.map((each) => checker.getTypeOfSymbol(each));
      if (ts.isMethodSignature(member) || ts.isMethodDeclaration(member)) this.signature(member, held);
      else this.type((member as ts.PropertySignature).type, held);
      const tags = isPlain && this.tagsOf(properties);
      if (tags) this.comments.push([member.getStart(), `/* ${tags} */ `]);
    }
  }

  /**
   * If the declarations disagree, the member is hidden whole. `OutputPlain` is kept only if every one of the properties
   * has a tag.
   */
  private tagsOf(properties: readonly ts.Symbol[]): string {
    const { marks } = this;
    const stated = properties.map((each) => {
      const secret = marks.inheritedSecret(each);
      const tagged = marks.sources
        .of(each)
        .map((node) => marks.tagsOn(node))
        .filter((tags) => tags.length > 0);
      return secret && tagged.length === 0 ? [[secret]] : tagged.map((tags) => withSecret(tags, secret));
    });
    const isEverywhere = stated.every((lists) => lists.length > 0);
    const kept = stated.flat().map((tags) => tags.filter(({ name }) => isEverywhere || name !== "OutputPlain"));
    const [first = "", second] = new Set(kept.map(spellTags));
    return second === undefined ? first : spellTags([HIDDEN_WHOLE]);
  }
}

/** The comments that the declarations of `sourceFileName` need. `declarations` is the parsed output. */
export function tagComments(
  ts: Compiler,
  program: ts.Program,
  sourceFileName: string,
  declarations: ts.SourceFile,
): TagComment[] {
  const source = program.getSourceFile(sourceFileName);
  const finder = new TagFinder(marksOf(ts, program));
  if (source) finder.statements(declarations.statements, source);
  return finder.comments;
}
