import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { Project, ROOT } from "../support/project.js";
import { anchorsOf, examplesOf, expectExamples, PAGES, readPage } from "./manual.js";

test.each(PAGES.filter((page) => readPage(page).includes("```ts")))(
  "the examples of %s print what it shows",
  expectExamples,
);

test("the README's project is protected, prints what it shows, and has the code that it shows", async () => {
  const page = readPage("README.md");
  const files = [...page.matchAll(/cat > (\S+) <<'END'\n([^]*?)^END$/gm)].map(([, name, text]) => [name, text]);
  const [{ source }] = examplesOf("README.md");
  const project = await Project.of({ "db.ts": source }).write(Object.fromEntries(files)).build();

  expect((await project.cli("check")).output).toMatch(/^Protected/);
  expect(await project.print("dist/main.js")).toBe(page.match(/(?<=^# )\{.*/gm).join("\n"));
  expect(project.read("dist/db.js").replace(/^ {16}/gm, "")).toContain(/^```js\n([^]*?)^```/m.exec(page)[1]);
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
