/** Publishes the runtime as one file for each entry point and three that they share, since each file adds to start-up. */
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { rolldown, type Plugin } from "rolldown";
import ts from "typescript";

interface Manifest {
  exports: Record<string, string | { import: { default: string } }>;
}

const { exports } = JSON.parse(readFileSync("package.json", "utf8")) as Manifest;
const entries: string[] = Object.values(exports).flatMap((target) =>
  typeof target === "string" ? [] : target.import.default.replace(/^\.\/dist\/esm\/(.*)\.js$/, "$1"),
);

/** Whether a bundler must assume that evaluating an expression has an effect. */
function mayHaveEffect(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  const kinds = [
    ...[ts.isCallLikeExpression, ts.isPropertyAccessExpression, ts.isElementAccessExpression],
    ...[ts.isSpreadAssignment, ts.isSpreadElement, ts.isTemplateExpression, ts.isBinaryExpression],
  ];
  return kinds.some((is) => is(node)) || (ts.forEachChild(node, mayHaveEffect) ?? false);
}

/**
 * No module of ours has an effect, but `sideEffects: false` says so only of whole files. This says it of each constant,
 * so that an app's bundler still drops the tables that the app does not use.
 */
const pureConstants: Plugin = {
  name: "pure-constants",
  transform(source, fileName) {
    const file = ts.createSourceFile(fileName, source, ts.ScriptTarget.Latest, true);
    const values = file.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations.flatMap(({ initializer }) => initializer ?? []));
    const annotate = (text: string, value: ts.Node): string =>
      `${text.slice(0, value.getStart())}/* @__PURE__ */ (() => (${value.getText()}))()${text.slice(value.end)}`;
    return values.filter(mayHaveEffect).reduceRight(annotate, source);
  },
};

/** Only a number that is exported is written in where it is used, which makes an app's bundle smaller. */
const exportedNumbers: Plugin = {
  name: "exported-numbers",
  transform: (source) => source.replace(/^const [A-Z_]+ = [\da-fx_]+;$/gm, "export $&"),
};

/** The one use of a constant, if it is in the value of another constant and is evaluated along with that. */
function soleUse(file: ts.SourceFile, name: ts.BindingName): ts.Node | undefined {
  const uses: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node) && node !== name && node.text === name.getText()) uses.push(node);
    ts.forEachChild(node, visit);
  };
  visit(file);
  const [use] = uses;
  // None of these is inside a plain table, so no two edits overlap.
  const holders = [ts.isCallExpression, ts.isSpreadElement, ts.isPropertyAccessExpression];
  if (!use || uses.length > 1 || !holders.some((is) => is(use.parent))) return undefined;
  const isCalledLater = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) && !(ts.isParenthesizedExpression(node.parent) && ts.isCallExpression(node.parent.parent));
  return ts.findAncestor(use, isCalledLater) ? undefined : use;
}

/** Most tables are only compiled into one pattern. No minifier writes them in there, which saves an app their names. */
const inlinedTables: Plugin = {
  name: "inlined-tables",
  renderChunk(code, { fileName }) {
    const file = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
    const edits = file.statements.filter(ts.isVariableStatement).flatMap((statement) => {
      const { name, initializer: table } = statement.declarationList.declarations[0]!;
      const isTable =
        table && (ts.isArrayLiteralExpression(table) || ts.isRegularExpressionLiteral(table)) && !mayHaveEffect(table);
      const use = isTable && soleUse(file, name);
      return use ? [[statement, ""] as const, [use, table.getText()] as const] : [];
    });
    return edits
      .sort(([first], [second]) => second.pos - first.pos)
      .reduce((text, [node, written]) => text.slice(0, node.getStart()) + written + text.slice(node.end), code);
  },
};

/** An import that only orders two files does nothing here, and esbuild would warn every app about it. */
const noBareImports: Plugin = {
  name: "no-bare-imports",
  renderChunk: (code) => code.replace(/^(?:import "\.[^"]+"|require\("\.[^"]+"\));\n/gm, ""),
};

/** The shared files, by the folders that go into each. A marked class loads only the last. */
const SHARED_FILES: [name: string | null, path: RegExp][] = [
  ["redactor", /src\/loggers\/(?:redactor|arguments)\./],
  [null, /src\/(?:loggers|node|console|telemetry|markers|known)\//],
  ["extras", /src\/(?:copy|plain|api|marks|policy)\/|src\/detect\/stacks\./],
  ["extras", /src\/(?:rules\/(?:typed|mapped-types|attach)\.|masks\/documents\/|layouts\/names\.)/],
  ["core", /./],
];

function sharedFileOf(path: string): string | null {
  if (entries.some((entry) => path.endsWith(`src/${entry}.ts`))) return null;
  return SHARED_FILES.find(([, pattern]) => pattern.test(path))![0];
}

rmSync("dist", { recursive: true, force: true });
const tsc: string = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
execFileSync(process.execPath, [tsc, "--emitDeclarationOnly"], { stdio: "inherit" });
cpSync("dist/esm", "dist/cjs", { recursive: true });
writeFileSync("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: false }));

const bundle = await rolldown({
  input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  external: (specifier) => !specifier.startsWith(".") && !specifier.includes("src/"),
  plugins: [exportedNumbers, pureConstants, inlinedTables, noBareImports],
  platform: "neutral",
  optimization: { inlineConst: { mode: "all", pass: 2 } },
  experimental: { attachDebugInfo: "none" },
  preserveEntrySignatures: "allow-extension",
});
for (const format of ["esm", "cjs"] as const) {
  await bundle.write({
    format,
    dir: `dist/${format}`,
    chunkFileNames: "[name].js",
    minifyInternalExports: false,
    strict: format === "cjs",
    esModule: true,
    comments: { jsdoc: false },
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ debugName: "shared", name: (path) => sharedFileOf(path.replaceAll("\\", "/")) }],
    },
  });
}
await bundle.close();
