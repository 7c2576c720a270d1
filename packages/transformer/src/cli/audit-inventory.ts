/** Reads the tables, models and marked types of a project from syntax, for `audit`. */
import type ts from "typescript";
import type { Compiler } from "../compiler.js";
import { isGenerated } from "../hosts/core/project/mark-search.js";
import { SourceTree } from "../hosts/core/project/source-tree.js";
import { codeIn } from "../hosts/core/script-blocks.js";
import { cached } from "../model/collections.js";
import type { Project } from "../model/options.js";
import { findMarkers } from "../read/markers/find-markers.js";
import { markedDeclarations, readNamedType, type NamedMember } from "../read/names/named-types.js";
import { isPrismaSchema, prismaAsTables } from "../read/names/prisma.js";
import { SecretSyntax } from "../read/names/secret-syntax.js";
import { kyselyDatabases, kyselyTables, objectTypes, spreadLiterals, tableLiterals } from "../read/names/tables.js";
import { mayHoldMarkers } from "../read/prefilter.js";
import { plainTypeName } from "../read/types/tag-placement.js";

export interface DeclaredType {
  name: string;
  /** Its name in the database, if it is a table and has another. */
  table: string | undefined;
  path: string;
  line: number;
  members: NamedMember[];
}

/** The faults of these files are reported by the build's own reading of them. */
const report = (): void => undefined;

class Inventory {
  private readonly tree: SourceTree;
  private readonly parsed = new Map<string, ts.SourceFile>();
  private readonly paths = new Map<ts.SourceFile, string>();

  constructor(
    private readonly ts: Compiler,
    private readonly project: Project,
  ) {
    this.tree = new SourceTree(project);
    this.tree.refresh();
  }

  list(): DeclaredType[] {
    const { ts } = this;
    const aliases = Object.keys(this.project.marks?.aliases ?? {});
    const makesTables = this.filesWith((text, path) => isPrismaSchema(path) || /drizzle-orm|Table\(/.test(text));
    const tables = new Map<ts.Node, string | undefined>(this.kyselyTables());
    for (const literal of makesTables.flatMap((file) => tableLiterals(ts, file))) tables.set(literal, undefined);
    const marking = this.filesWith((text) => mayHoldMarkers(text) || aliases.some((name) => text.includes(name)));
    const files = new Set([...marking, ...[...tables.keys()].map((node) => node.getSourceFile())]);
    return [...files].flatMap((file) => this.read(file, tables));
  }

  private read(file: ts.SourceFile, tables: ReadonlyMap<ts.Node, string | undefined>): DeclaredType[] {
    const { ts } = this;
    const source = { ts, file, report };
    const [found, secrets] = [findMarkers(source), new SecretSyntax(source, this.project.marks?.aliases ?? {})];
    const own = [...tables.keys()].filter((node) => node.getSourceFile() === file);
    const nodes = [...new Set([...own, ...markedDeclarations(ts, found, secrets)])].sort((a, b) => a.pos - b.pos);
    return nodes.map((node) => {
      const [type, ...spread] = [node, ...spreadLiterals(ts, node)].map((each) =>
        readNamedType(ts, each, found, secrets),
      );
      const name = type!.isClass ? type!.names[0]! : plainTypeName(ts, node);
      const table = tables.get(node) ?? type!.names[1];
      return {
        ...{ name, table: table === name ? undefined : table, path: this.paths.get(file)! },
        line: file.getLineAndCharacterOfPosition(node.getStart()).line + 1,
        members: [type!, ...spread].flatMap(({ members }) => members),
      };
    });
  }

  /** A table's type may be declared in another file than the database's. The nearest one of its name counts. */
  private kyselyTables(): [ts.Node, string][] {
    const { ts } = this;
    const declared = (name: string, files: readonly ts.SourceFile[]): ReturnType<typeof objectTypes> =>
      files.flatMap((file) => objectTypes(ts, file)).filter(([each]) => each === name);
    const visibleFrom = (name: string, file: ts.SourceFile): ReturnType<typeof objectTypes> => {
      const reached = this.tree.reachedFrom([this.paths.get(file)!]);
      const imported = this.filesWith((text, path) => reached.has(path) && text.includes(name));
      return declared(name, [file, ...imported]).slice(0, 1);
    };
    const databases = this.filesWith((text) => /kysely/i.test(text)).flatMap((file) =>
      kyselyDatabases(file.text).flatMap((name) => visibleFrom(name, file)),
    );
    return [...new Set(databases.map(([, node]) => node))].flatMap((database) =>
      kyselyTables(ts, database).flatMap(([table, rows]) => {
        const nodes =
          typeof rows === "string" ? visibleFrom(rows, database.getSourceFile()).map(([, node]) => node) : [rows];
        return nodes.map((node): [ts.Node, string] => [node, table]);
      }),
    );
  }

  private filesWith(accepts: (text: string, path: string) => boolean): ts.SourceFile[] {
    const matching = [...this.tree.files].filter(
      ([path, { text }]) => accepts(text, path) && !isGenerated(path, this.tree),
    );
    return matching.map(([path, { text }]) => cached(this.parsed, path, () => this.parse(path, text)));
  }

  private parse(path: string, text: string): ts.SourceFile {
    const script = isPrismaSchema(path) ? prismaAsTables({ fileName: path, text }) : codeIn(path, text);
    const file = this.ts.createSourceFile(
      script?.fileName ?? path,
      script?.text ?? "",
      this.ts.ScriptTarget.Latest,
      true,
    );
    this.paths.set(file, path);
    return file;
  }
}

export function declaredTypes(ts: Compiler, project: Project): DeclaredType[] {
  return new Inventory(ts, project).list();
}
