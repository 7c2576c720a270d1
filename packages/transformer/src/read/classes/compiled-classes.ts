/** A declaration file keeps no decorators, so the rules of a package's class are read back from its JavaScript. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type * as ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import type { ClassRules } from "../../model/source-model.js";
import { tagCandidates } from "../markers/tag-syntax.js";
import { forEachDescendant, nameText } from "../source.js";
import { qualifiedName } from "./own-class.js";

const SCRIPT = /\.[cm]?jsx?$/;
const STAMP = /^ts\d+-/;
const HOLDS_STAMP = /["'`]ts\d+-[\da-f]{12}/;

export interface CompiledClass {
  fileName: string;
  /**
   * Its class name and its title. Either may identify it, since a minifier changes the name and an option can change
   * the title.
   */
  names: (string | undefined)[];
  rules: ClassRules;
}

function field(ts: Compiler, node: ts.Node | undefined, name: string): ts.Expression | undefined {
  if (!node || !ts.isObjectLiteralExpression(node)) return undefined;
  return node.properties.filter(ts.isPropertyAssignment).find((each) => nameText(ts, each.name) === name)?.initializer;
}

function textOf(ts: Compiler, node: ts.Node | undefined): string | undefined {
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

function arrayItemsOf(ts: Compiler, node: ts.Node | undefined): readonly ts.Expression[] {
  return node && ts.isArrayLiteralExpression(node) ? node.elements : [];
}

function textsOf(ts: Compiler, node: ts.Node | undefined): string[] {
  return arrayItemsOf(ts, node).flatMap((item) => textOf(ts, item) ?? []);
}

function readRules(ts: Compiler, definition: ts.Node): ClassRules {
  const inherit = field(ts, definition, "inherit");
  const inheritance = inherit && ts.isCallExpression(inherit) ? inherit.arguments[0] : undefined;
  const include = field(ts, inheritance, "include");
  const members = arrayItemsOf(ts, field(ts, definition, "members")).map((member) => {
    const has = (name: string): boolean => field(ts, member, name) !== undefined;
    return {
      name: textOf(ts, field(ts, member, "name")) ?? "",
      listed: !has("skip") && !/\bignored\)?\(\)$/.test(field(ts, member, "hide")?.getText() ?? ""),
      marked: ["hide", "format", "pattern", "display"].some(has),
      formatted: has("format"),
    };
  });
  return {
    members,
    hidden: textsOf(ts, field(ts, definition, "hidden")),
    uses: arrayItemsOf(ts, field(ts, definition, "uses")).map((each) => textsOf(ts, each)),
    inheritance: {
      excludeParents: /^(?:true|!0)$/.test(field(ts, inheritance, "excludeParents")?.getText() ?? ""),
      include: include && (textOf(ts, include) === undefined ? textsOf(ts, include) : "marked"),
    },
  };
}

function classesIn(ts: Compiler, fileName: string): CompiledClass[] {
  const text = existsSync(fileName) ? readFileSync(fileName, "utf8") : "";
  if (!HOLDS_STAMP.test(text)) return [];
  const found: CompiledClass[] = [];
  forEachDescendant(ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true), (node) => {
    if (!STAMP.test(textOf(ts, field(ts, node, "build")) ?? "") || !field(ts, node, "members")) return;
    const owner = ts.findAncestor(node, ts.isClassLike);
    const names = [
      owner && qualifiedName(ts, owner),
      textOf(ts, field(ts, node, "title"))
        ?.split(".")
        .at(-1),
    ];
    found.push({ fileName, names, rules: readRules(ts, node) });
  });
  return found;
}

export function scriptBeside(declarationFile: string): string {
  return declarationFile.replace(/\.d\.([cm]?)ts$/, ".$1js");
}

function scriptsUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (!entry.isDirectory()) return SCRIPT.test(entry.name) ? join(folder, entry.name) : [];
    return /^(?:node_modules$|\.)/.test(entry.name) ? [] : scriptsUnder(join(folder, entry.name));
  });
}

function installedFolder(folder: string): string | undefined {
  if (existsSync(join(folder, "package.json")) && /"name"\s*:/.test(readFileSync(join(folder, "package.json"), "utf8")))
    return folder;
  return dirname(folder) === folder ? undefined : installedFolder(dirname(folder));
}

function memo<Result>(derive: (key: string) => Result): (key: string) => Result {
  const known = new Map<string, Result>();
  return (key) => cached(known, key, () => derive(key));
}

/** The compiled classes that one program's declaration files stand for. Each file is read once. */
export class CompiledClasses {
  constructor(private readonly ts: Compiler) {}

  private readonly inFile = memo((fileName) => classesIn(this.ts, fileName));

  /** The package that a folder is in, if that package uses tostringer. */
  private readonly userPackage = memo((folder) => {
    const root = installedFolder(folder);
    return root && readFileSync(join(root, "package.json"), "utf8").includes("tostringer") ? root : undefined;
  });

  private readonly inPackage = memo((root) => scriptsUnder(root).flatMap(this.inFile));

  /** False for the declarations of a library that has nothing to do with us, which need no further look. */
  mayBeIn({ fileName, text }: ts.SourceFile): boolean {
    const declaresOurs = text.includes("optionsToString") || !tagCandidates(text).next().done;
    return (
      declaresOurs ||
      this.userPackage(dirname(fileName)) !== undefined ||
      this.inFile(scriptBeside(fileName)).length > 0
    );
  }

  /** The JavaScript beside the declaration is tried first, and then the whole package, which may be bundled. */
  find(declaration: ts.ClassLikeDeclaration): CompiledClass[] {
    const { fileName } = declaration.getSourceFile();
    const beside = this.matching(declaration, this.inFile(scriptBeside(fileName)));
    if (beside.length > 0 || this.definesClass(declaration)) return beside;
    const root = this.userPackage(dirname(fileName));
    return root ? this.matching(declaration, this.inPackage(root)) : [];
  }

  /** Whether the JavaScript beside a declaration has a class of that name, so that no other file can be meant. */
  private definesClass({ name, parent }: ts.ClassLikeDeclaration): boolean {
    const script = scriptBeside(parent.getSourceFile().fileName);
    return !!name && existsSync(script) && readFileSync(script, "utf8").includes(`class ${name.text} `);
  }

  private matching(declaration: ts.ClassLikeDeclaration, candidates: CompiledClass[]): CompiledClass[] {
    const { ts } = this;
    // A bundler of declarations tells two classes of one name apart by a suffix.
    const name = declaration.name?.text.replace(/\$\d+$/, "") ?? "default";
    const named = candidates.filter(({ names }) => names.includes(name));
    if (named.length > 0) return named;
    const declared = declaration.members
      .filter((member) => ts.isPropertyDeclaration(member) || ts.isGetAccessor(member))
      .map((member) => nameText(ts, member.name))
      .filter((each) => each !== "#private" && each !== "optionsToString");
    const hasAll = ({ rules }: CompiledClass): boolean =>
      declared.every((each) => rules.members.some(({ name }) => name === each));
    return declared.length > 0 && !this.definesClass(declaration) ? candidates.filter(hasAll) : [];
  }
}
