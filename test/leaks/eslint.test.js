import { expect, test } from "vitest";
import { Project } from "../support/project.js";
import { lint } from "./fixture.js";

const USE = 'import { Db } from "./db.js";\nconst db = new Db();\n';

const SUGGESTIONS = [
  ["console.log(db.login.trim());", "maskAll", "console.log(maskAll(db.login).trim());"],
  ["console.log(JSON.stringify({ db }));", "redact", "console.log(JSON.stringify({ db: redact(db) }));"],
  ["console.dir(db);", "redact", "console.dir(redact(db));"],
];

const project = Project.of({
  "db.ts": 'export class Db { host = "h"; /** @OutputMask */ login = "y"; }',
  "faulty.ts": 'export class Faulty {\n  /** @OutputMsak */ pin = "";\n}',
  "unclear.ts": `${USE}const who = db.login;\nconsole.log(who);`,
  "parsed.ts": `${USE}\nconsole.log(new URL(db.login).href);`,
  "used.ts": `${USE}const signIn = (who: string) => (void fetch(who), who);\nconsole.log(signIn(db.login));`,
  "kept.ts": `${USE}let who = "";\nconsole.log((who = db.login));`,
  "taken.ts": `${USE}const maskAll = 1;\nconsole.log(db.login, maskAll);`,
  ...Object.fromEntries(SUGGESTIONS.map(([line], index) => [`leak${index}.ts`, USE + line])),
});

/** Without a program from the parser, the plugin makes its own, which follows files as they change. */
const UNTYPED = {};

test("a bad tag is an error at the tag", async () => {
  expect(await lint(project, "src/faulty.ts", UNTYPED)).toMatchObject([
    { ruleId: "tostringer/markers", severity: 2, line: 2, message: expect.stringContaining("OutputMask") },
  ]);
});

test.each(SUGGESTIONS.map((row, index) => [...row, `src/leak${index}.ts`]))(
  "the suggestion for %s ends the leak",
  async (_, name, fixed, file) => {
    const [{ ruleId, suggestions }] = await lint(project, file, UNTYPED);
    const [{ range, text }] = suggestions.map(({ fix }) => fix);
    const source = project.read(file);
    project.write({ [file]: source.slice(0, range[0]) + text + source.slice(range[1]) });

    expect(ruleId).toBe("tostringer/no-leaks");
    expect(project.read(file)).toBe(USE.replace("\n", `\nimport { ${name} } from "@tostringer/runtime";\n`) + fixed);
    expect(await lint(project, file, UNTYPED)).toEqual([]);
  },
);

test.each(["unclear", "parsed", "used", "kept", "taken"])("there is no suggestion in %s.ts", async (name) => {
  const messages = await lint(project, `src/${name}.ts`, UNTYPED);
  expect(messages.map(({ line, suggestions }) => [line, suggestions])).toEqual([[4, undefined]]);
});
