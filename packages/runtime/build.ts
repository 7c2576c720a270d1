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

function initializersOf(statement: ts.Statement): ts.Expression[] {
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ initializer }) => initializer ?? []);
}

/** Whether a bundler must assume that evaluating an expression has an effect. */
function mayHaveEffect(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isTypeNode(node)) return false;
  const kinds = [
    ...[ts.isCallLikeExpression, ts.isPropertyAccessExpression, ts.isElementAccessExpression],
    ...[ts.isSpreadAssignment, ts.isSpreadElement, ts.isTemplateExpression, ts.isBinaryExpression],
  ];
  return kinds.some((is) => is(node)) || (ts.forEachChild(node, mayHaveEffect) ?? false);
}

/** Marks an expression as free of effects. A mark on a call covers all but its arguments; anything else needs a function around it. */
function asPure(value: ts.Expression): string {
  const isCall = ts.isCallExpression(value) || ts.isNewExpression(value);
  const needsFunction = !isCall || value.arguments?.some(mayHaveEffect);
  return `/* @__PURE__ */ ${needsFunction ? `(() => (${value.getText()}))()` : value.getText()}`;
}

/**
 * No module of ours has an effect, but `sideEffects: false` says so only of whole files. This says it of each constant,
 * so that an app's bundler still drops the tables that the app does not use.
 */
const pureConstants: Plugin = {
  name: "pure-constants",
  transform(source, fileName) {
    const file = ts.createSourceFile(fileName, source, ts.ScriptTarget.Latest, true);
    const values = file.statements.flatMap(initializersOf);
    const annotate = (text: string, value: ts.Expression): string =>
      text.slice(0, value.getStart()) + asPure(value) + text.slice(value.end);
    return values.filter(mayHaveEffect).reduceRight(annotate, source);
  },
};

/** Only a number that is exported is written in where it is used, which makes an app's bundle smaller. */
const exportedNumbers: Plugin = {
  name: "exported-numbers",
  transform: (source) => source.replace(/^const [A-Z_]+ = [\da-fx_]+;$/gm, "export $&"),
};

function holds(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => holds(child, test)) ?? false);
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** After a file's head, patterns that use no name can stand anywhere. So can declared functions, which are hoisted. */
function rankOf(statement: ts.Statement): number {
  if (ts.isImportDeclaration(statement) || isDirective(statement)) return -2;
  if (ts.isFunctionDeclaration(statement)) return 1;
  const values = initializersOf(statement);
  const isPatterns = (value: ts.Node): boolean =>
    holds(value, ts.isRegularExpressionLiteral) && !holds(value, ts.isIdentifier);
  return values.length > 0 && values.every(isPatterns) ? -1 : 0;
}

/** Text compresses better beside its like, so this makes an app's bundle smaller. */
const likeWithLike: Plugin = {
  name: "like-with-like",
  renderChunk(code, { fileName }) {
    const { statements } = ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true);
    const ordered = [...statements].sort((a, b) => rankOf(a) - rankOf(b));
    return `${ordered.map((statement) => statement.getFullText().trim()).join("\n")}\n`;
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
  ["core", /src\/(?:policy\/hooks|masks\/documents\/rules)\./],
  [null, /src\/(?:loggers|node|console|telemetry|markers|known)\//],
  ["extras", /src\/(?:copy|plain|api|marks|policy)\/|src\/detect\/(?:stacks|statements)\./],
  ["extras", /src\/(?:rules\/(?:typed|mapped-types|attach)\.|masks\/documents\/|layouts\/names\.|text\/percent\.)/],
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
  plugins: [exportedNumbers, pureConstants, likeWithLike, noBareImports],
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
