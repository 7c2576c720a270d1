import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { examplesOf, optionsOf, readPage } from "../docs/manual.js";
import { Project } from "../support/project.js";
import { leaksOf } from "./fixture.js";

const PAGE = "docs/leaks.md";

function blocksOf(language) {
  return [...readPage(PAGE).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, text]) => text);
}

const examples = examplesOf(PAGE).map(({ source }) =>
  Project.of({ "main.ts": source }, { plugin: optionsOf(PAGE).plugins[0] }).write({
    "eslint.config.js": blocksOf("js")[0],
  }),
);

test.each(examples.map((project, index) => [index + 1, project]))(
  "the command says of example %i what the manual shows",
  async (number, project) => {
    const { output } = await project.cli("leaks");
    expect(`$ npx tostringer leaks\n${output}\n`).toBe(blocksOf("console")[number - 1]);
  },
);

test("the manual's ESLint config gives the same findings", async () => {
  const results = await new ESLint({ cwd: examples[1].folder }).lintFiles(".");
  expect(results.flatMap(({ messages }) => messages)).toMatchObject(
    [10, 11].map((line) => ({ line, ruleId: "tostringer/no-leaks" })),
  );
});

test("each way to name a sink matches what the manual says", async () => {
  const source = `class Db { /** @OutputMask */ login = ""; /** @OutputMask */ keys = new Map<string, string>(); }
    declare function track(value: unknown): void;
    interface Audit { record(value: unknown): void; save(value: unknown): void }
    interface Trail { add(value: unknown): void }
    export class Job {
      declare bus: { send(value: unknown): void };
      run(db: Db, books: Audit, steps: Trail) {
        track(db.keys);
        this.bus.send(db.login);
        books.record(db.login);
        steps.add(db.login);
        books.save(db.login);
      }
    }`;
  const sinks = ["track", "bus.send", "Audit.record", "Trail"];
  const { diagnostics } = await leaksOf(Project.of({ "main.ts": source }, { plugin: { leaks: { sinks } } }));
  expect(diagnostics.map(({ line }) => line)).toEqual([8, 9, 10, 11]);
});
