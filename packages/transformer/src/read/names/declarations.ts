/** Follows a name through imports and exports to its declaration, by parsing the files on the way and no others. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { cached } from "../../model/collections.js";
import type { Project } from "../../model/options.js";
import { lookUpName } from "../scope.js";
import { hasModifier, nameText } from "../source.js";

const optionsByProject = new WeakMap<readonly string[], ts.CompilerOptions>();
const parsed = new WeakMap<Compiler, Map<string, ts.SourceFile>>();

/** The options that say where modules are. The project's files are not listed, which would take longer. */
function resolutionOptions(ts: Compiler, { files }: Project): ts.CompilerOptions {
  return cached(optionsByProject, files, () => {
    const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
    const stated = files[0] === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(files[0], undefined, host);
    // A bundler's resolution finds all that the others do, with or without a file's extension.
    const { Bundler } = ts.ModuleResolutionKind;
    return { ...stated?.options, allowJs: true, module: ts.ModuleKind.ESNext, moduleResolution: Bundler };
  });
}

export class Declarations {
  constructor(
    private readonly ts: Compiler,
    private readonly project: Project,
    private readonly dependOnFile: (fileName: string) => void,
  ) {}

  /** What `Name` or `namespace.Name` stands for, as a type or as a value. */
  of(name: ts.Node, seen = new Set<string>()): ts.Node | undefined {
    const { ts } = this;
    if (ts.isIdentifier(name)) return this.throughImport(lookUpName(ts, name.text, name), seen);
    if (!ts.isQualifiedName(name) && !ts.isPropertyAccessExpression(name)) return undefined;
    const [left, right] = ts.isQualifiedName(name) ? [name.left, name.right] : [name.expression, name.name];
    const owner = this.of(left, seen);
    if (owner && ts.isEnumDeclaration(owner))
      return owner.members.find((each) => nameText(ts, each.name) === right.text);
    const scope = owner && ts.isModuleDeclaration(owner) ? owner.body : owner;
    return scope && (ts.isSourceFile(scope) || ts.isModuleBlock(scope))
      ? this.exported(scope, right.text, seen)
      : undefined;
  }

  private throughImport(declaration: ts.Node | undefined, seen: Set<string>): ts.Node | undefined {
    const { ts } = this;
    const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
    const file = statement && this.fileAt(statement.moduleSpecifier);
    if (!statement || !file) return statement ? undefined : declaration;
    if (ts.isNamespaceImport(declaration!)) return file;
    const { propertyName, name } = declaration as ts.ImportSpecifier;
    return this.exported(file, ts.isImportClause(declaration!) ? "default" : (propertyName ?? name).text, seen);
  }

  private exported(scope: ts.SourceFile | ts.ModuleBlock, name: string, seen: Set<string>): ts.Node | undefined {
    const { ts } = this;
    if (seen.size === seen.add(`${scope.getSourceFile().fileName}:${scope.pos}:${name}`).size) return undefined;
    const exports = scope.statements.filter(ts.isExportDeclaration);
    const from = (specifier: ts.Expression, original: string): ts.Node | undefined => {
      const file = this.fileAt(specifier);
      return file && this.exported(file, original, seen);
    };
    for (const { exportClause: clause, moduleSpecifier } of exports) {
      if (clause && ts.isNamespaceExport(clause) && clause.name.text === name) return this.fileAt(moduleSpecifier!);
      const element = clause && ts.isNamedExports(clause) && clause.elements.find((each) => each.name.text === name);
      const original = element && (element.propertyName ?? element.name);
      if (original) return moduleSpecifier ? from(moduleSpecifier, original.text) : this.of(original, seen);
    }
    const own = name === "default" ? this.defaultExport(scope, seen) : lookUpName(ts, name, scope);
    if (own && !ts.findAncestor(own, ts.isImportDeclaration)) return own;
    for (const { exportClause, moduleSpecifier } of exports) {
      const found = exportClause ? undefined : from(moduleSpecifier!, name);
      if (found) return found;
    }
    return undefined;
  }

  private defaultExport({ statements }: ts.SourceFile | ts.ModuleBlock, seen: Set<string>): ts.Node | undefined {
    const { ts } = this;
    const assigned = statements.find(ts.isExportAssignment);
    if (assigned) return this.of(assigned.expression, seen);
    return statements.filter(ts.isClassDeclaration).find((each) => hasModifier(ts, each, ts.ModifierFlags.Default));
  }

  /** If an import leads to no file, the result depends on each one of the project's that it could come to lead to. */
  private resolve(specifier: ts.Expression): string | undefined {
    const { ts } = this;
    const tried: string[] = [];
    const fileExists = (name: string): boolean => {
      tried.push(name);
      return ts.sys.fileExists(name);
    };
    // Without `directoryExists`, the files of a folder that is missing are tried too.
    const host = { ...ts.sys, fileExists, directoryExists: undefined };
    const [name, importer] = [nameText(ts, specifier) ?? "", specifier.getSourceFile().fileName];
    const found = ts.resolveModuleName(name, importer, resolutionOptions(ts, this.project), host).resolvedModule;
    if (!found) for (const each of tried) if (!each.includes("/node_modules/")) this.dependOnFile(each);
    return found?.resolvedFileName;
  }

  private fileAt(specifier: ts.Expression): ts.SourceFile | undefined {
    const { ts } = this;
    const fileName = this.resolve(specifier);
    const text = fileName && ts.sys.readFile(fileName);
    if (fileName === undefined || text === undefined) return undefined;
    this.dependOnFile(fileName);
    const files = cached(parsed, ts, () => new Map());
    if (files.get(fileName)?.text !== text)
      files.set(fileName, ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true));
    return files.get(fileName);
  }
}
