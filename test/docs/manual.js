import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as runtime from "@tostringer/runtime";
import { expect } from "vitest";
import { PLUGIN, Project, ROOT } from "../support/project.js";

const IMPORTS = `import { ${Object.keys(runtime).join(", ")} } from "@tostringer/runtime"; `;

/** A `ts` block, and the `text` block of what it prints. */
const EXAMPLE = /^```ts\n((?:(?!```)[^])*)```\n\n```text\n([^]*?)^```/gm;

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));

export const PAGES = [...pagesIn("."), ...pagesIn("docs")];

/** Examples in the manual's form, of corner cases that a user need not read about. */
export const CASES = pagesIn("test/docs/cases");

export function readPage(page) {
  return readFileSync(join(ROOT, page), "utf8");
}

export function examplesOf(page) {
  return [...readPage(page).matchAll(EXAMPLE)].map(([, code, printed], index) => ({
    name: `example${index + 1}`,
    source: code.startsWith("import ") ? code : IMPORTS + code,
    printed: printed.trimEnd(),
  }));
}

/** The options of the page's own tsconfig.json, or else those that `init` writes. */
export function optionsOf(page) {
  const [, config] = /^```json\n(\{\s*"compilerOptions"[^]*?)^```/m.exec(readPage(page)) ?? [];
  return config ? JSON.parse(config).compilerOptions : { plugins: [{ ...PLUGIN, match: "name" }] };
}

/** Builds and runs the examples of a page. */
export async function expectExamples(page) {
  const examples = examplesOf(page);
  expect(examples).toHaveLength(readPage(page).match(/^```ts$/gm).length);
  const sources = Object.fromEntries(examples.map(({ name, source }) => [`${name}.ts`, source]));
  const project = await Project.of(sources, { compiler: optionsOf(page) }).build();
  for (const { name, printed } of examples) expect.soft(await project.print(`dist/${name}.js`)).toBe(printed);
}

export function headingsOf(page) {
  return readPage(page).match(/(?<=^#+ ).*/gm);
}

/** The anchors that GitHub gives a page's headings. It numbers those that would be the same. */
export function anchorsOf(page) {
  const slugs = headingsOf(page).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}
