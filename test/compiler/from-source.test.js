import { format } from "node:util";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ProjectScan } from "../../packages/transformer/src/hosts/core/project-scan.ts";
import { examplesOf } from "../docs/manual.js";
import { Project } from "../support/project.js";

// The transformer's source runs in this process, so `npm run test:quick` sees an edit to it with no build.
describe.each(["docs/classes.md", "docs/markers.md"])("%s, as edits to text", (page) => {
  const examples = examplesOf(page);
  const project = Project.of(Object.fromEntries(examples.map(({ name, source }) => [`${name}.ts`, source])));
  const scan = new ProjectScan(project.path("tsconfig.json"));
  const results = scan.compile(scan.sources);

  test.each(examples)("$name prints what the manual shows", async ({ name, source, printed }) => {
    const result = results.get(project.path(`src/${name}.ts`));
    expect(result?.diagnostics ?? []).toEqual([]);
    project.write({ [`edited/${name}.ts`]: result?.apply({ keepLines: false }).toString() ?? source });

    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    await import(project.path(`edited/${name}.ts`));
    expect(log.mock.calls.map((call) => format(...call)).join("\n")).toBe(printed);
  });
});
