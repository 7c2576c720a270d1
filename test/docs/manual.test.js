import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { Project, ROOT } from "../support/project.js";
import { anchorsOf, examplesOf, optionsOf, PAGES, readPage } from "./manual.js";

test.each(PAGES.filter((page) => readPage(page).includes("```ts")))(
  "the examples of %s print what it shows",
  async (page) => {
    const examples = examplesOf(page);
    expect(examples).toHaveLength(readPage(page).match(/^```ts$/gm).length);
    const sources = Object.fromEntries(examples.map(({ name, source }) => [`${name}.ts`, source]));
    const project = await Project.of(sources, { compiler: optionsOf(page) }).build();
    for (const { name, printed } of examples) expect(await project.print(`dist/${name}.js`)).toBe(printed);
  },
);

test("the README shows the code that is generated", async () => {
  const page = readPage("README.md");
  const [{ source }] = examplesOf("README.md");
  const project = await Project.of({ "main.ts": source }).build();
  const method = /^```js\n([^]*?)^```/m.exec(page)[1];
  expect(project.read("dist/main.js").replace(/^ {16}/gm, "")).toContain(method);
});

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const broken = readPage(page)
    .match(/(?<=\]\()[\w./#-]+(?=\))/g)
    ?.filter((link) => {
      const [path, anchor] = link.split("#");
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      return anchor && !anchorsOf(target).includes(anchor);
    });
  expect(broken ?? []).toEqual([]);
});

test("the source files that the architecture names exist", () => {
  const named = readPage("docs/architecture.md").match(/(?<=`)[\w/-]+\.ts(?=`)/g);
  const exists = (file) =>
    ["runtime", "transformer"].some((name) => existsSync(join(ROOT, "packages", name, "src", file)));
  expect(named.filter((file) => !exists(file))).toEqual([]);
});
