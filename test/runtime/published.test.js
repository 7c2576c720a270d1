/** The runtime as it is published: a few files, which a bundler can still take apart. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as internal from "@tostringer/runtime/internal";
import * as core from "@tostringer/runtime/internal/core";
import { buildSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { BEYOND_CORE } from "../../packages/transformer/src/apply/holes.js";
import { Project, ROOT } from "../support/project.js";

const DIST = join(ROOT, "packages/runtime/dist/esm");

function bundle(contents, options) {
  const stdin = { contents, resolveDir: join(ROOT, "test") };
  return buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false, ...options }).outputFiles[0].text;
}

test("a marked class loads two files", () => {
  const { metafile } = buildSync({
    entryPoints: [join(DIST, "internal-core.js")],
    bundle: true,
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs)).toHaveLength(2);
  expect(readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith(".js")).length).toBeLessThan(20);
});

test.each(["core.js", "extras.js"])("%s has no literal with a Unicode class, which would slow its parsing", (name) => {
  const literals = [];
  const visit = (node) =>
    void (ts.isRegularExpressionLiteral(node) ? literals.push(node.text) : ts.forEachChild(node, visit));
  visit(ts.createSourceFile(name, readFileSync(join(DIST, name), "utf8"), ts.ScriptTarget.Latest));
  expect(literals.length).toBeGreaterThan(50);
  expect(literals.filter((literal) => literal.includes("\\p{"))).toEqual([]);
});

test("the transformer knows what the smaller entry point lacks", () => {
  expect(
    Object.keys(internal)
      .filter((name) => !(name in core))
      .sort(),
  ).toEqual(BEYOND_CORE);
});

test("a bundler keeps no statement that an app does not use", () => {
  expect(bundle('import { describe } from "@tostringer/runtime/internal"; console.log(describe);').length).toBeLessThan(
    80,
  );
});

test.each(["core.js", "extras.js"])("nothing is left of %s without its exports", (name) => {
  const contents = readFileSync(join(DIST, name), "utf8").replace(/^export \{.*\};$/m, "");
  expect(bundle("", { stdin: { contents, resolveDir: DIST }, treeShaking: true })).toBe("");
});

test("maskAll alone is under 1 kB", () => {
  const code = bundle('import { maskAll } from "@tostringer/runtime"; console.log(maskAll("abc"));');
  expect(gzipSync(code).length).toBeLessThan(1000);
});

test.each(["full", "minimal"])(
  "ES modules and CommonJS hold and extend each other, for the %s runtime",
  async (runtime) => {
    const sources = {
      "base.cts": `export class Base { /** @OutputMask */ pin = "PW"; held: unknown = null; }`,
      "main.ts": `import { optionsToString } from "@tostringer/runtime";
      import { Base } from "./base.cjs";
      /** @OptionsToString */ class Child extends Base { password = "PW"; }
      const base = Object.assign(new Base(), { held: new Child() });
      console.log(\`\${Object.assign(new Child(), { held: [base] })}\`);
      console.log(optionsToString(base));`,
    };
    const project = await Project.of(sources, { plugin: { runtime } }).build();
    expect((await project.print()).split("\n")).toEqual([
      'Child(password="***", pin="**", held=[Base(pin="**", held=Child(password="***", pin="**", held=null))])',
      "Base:",
      '  pin  : "**"',
      "  held : Child:",
      '    password : "***"',
      '    pin      : "**"',
      "    held     : null",
    ]);
  },
);

test.each([
  ["full", 27_500],
  ["minimal", 2_000],
])("a flat class bundles at most its budget of the %s runtime, %i gzipped bytes", async (runtime, budget) => {
  const source = `/** @OptionsToString */
    class Db { host = "h"; port = 1; ssl = true; password = "PW"; /** @OutputRedact */ pin = "PW"; }
    console.log(\`\${new Db()}\`);`;
  const app = (await Project.of({ "main.ts": source }, { plugin: { runtime } }).build()).read("dist/main.js");
  const bytes = (options) => gzipSync(bundle(app, options), { level: 9 }).length;
  expect(bytes() - bytes({ external: ["@tostringer/runtime"] })).toBeLessThanOrEqual(budget);
});
