import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as runtime from "@tostringer/runtime";
import { ROOT } from "../support/project.js";

const IMPORTS = `import { ${Object.keys(runtime).join(", ")} } from "@tostringer/runtime"; `;

/** A `ts` block, and the `text` block of what it prints. */
const EXAMPLE = /^```ts\n((?:(?!```)[^])*)```\n\n```text\n([^]*?)^```/gm;

export const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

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

/** The options of the page's own tsconfig.json, if it shows one. */
export function optionsOf(page) {
  const [, config] = /^```json\n(\{\s*"compilerOptions"[^]*?)^```/m.exec(readPage(page)) ?? [];
  return config && JSON.parse(config).compilerOptions;
}
