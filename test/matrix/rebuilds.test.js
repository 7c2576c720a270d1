import { expect, onTestFinished, test } from "vitest";
import { eventually } from "../support/process.js";
import { PLUGIN, Project, tsconfig } from "../support/project.js";

const SOURCES = {
  "base.ts": '/** @OptionsToString */ export class Base { login = "ann"; }',
  "loose.ts": 'export class Loose { region = "eu"; }',
  "main.ts": `import { Base } from "./base.js";
    import { Loose } from "./loose.js";
    /** @OptionsToString */ class Child extends Base { ssn = "1"; iban = "2"; }
    /** @OptionsToString */ class Other extends Loose {}
    console.log(\`\${new Child()} \${new Other()}\`);`,
};

function create(compiler) {
  return Project.of(SOURCES, { compiler, plugin: { extends: "./rules.json" } }).write({ "rules.json": {} });
}

/** Changes that the compiler would not re-emit `main.ts` for, each with what must be printed after it. */
const CHANGES = [
  [() => {}, 'Child(ssn="1", iban="2", login="ann") Other(region="eu")'],
  [(project) => project.edit("src/base.ts", "login", "/** @OutputMask */ login"), 'login="***"'],
  [(project) => project.edit("src/loose.ts", "region", "/** @OutputMask */ region"), 'region="**"'],
  [(project) => project.write({ "rules.json": { secretNames: ["ssn"] } }), 'ssn="***"'],
  [(project) => project.edit("tsconfig.json", '"extends"', '"secretNames": ["iban"], "extends"'), 'iban="***"'],
];

test.each([
  ["--incremental", { incremental: true }, []],
  ["-b", { composite: true }, ["-b"]],
])("%s leaves no old rule behind", async (_, compiler, flags) => {
  const project = create(compiler);
  for (const [change, expected] of CHANGES) {
    change(project);
    expect(await (await project.build(...flags)).print()).toContain(expected);
  }
});

test.each([
  ["tspc", ["--watch"]],
  ["cli", ["build", "--watch"]],
])("%s %s leaves no old rule behind", async (tool, flags) => {
  const project = create();
  const watcher = project.watch(tool, ...flags);
  onTestFinished(watcher.stop);
  await eventually(() => expect(watcher.output).toMatch(/Watching for/));
  for (const [change, expected] of CHANGES) {
    change(project);
    await eventually(async () => expect(await project.print()).toContain(expected));
  }
  project.edit("src/base.ts", "@OutputMask", "@OutputMsk");
  await eventually(() => expect(watcher.output).toContain("TS91012"));
});

test("an incremental build repeats an error until it is corrected, and replaces what plain tsc left", async () => {
  const project = create({ incremental: true });
  await project.tsc();
  project.edit("src/loose.ts", "region", "/** @OutputMsk */ region");
  expect((await project.tspc()).output).toContain("TS91012");
  expect((await project.tspc()).output).toContain("TS91012");
  await project.edit("src/loose.ts", "Msk", "Mask").build();
  expect(await project.print()).toBe('Child(ssn="1", iban="2", login="ann") Other(region="**")');
});

test.each([
  ["-b", { composite: true }, ["-b"]],
  ["--incremental", { incremental: true }, []],
])("plain tsc %s, with nothing changed, takes no mask away", async (_, compiler, flags) => {
  const source = 'export class Db { /** @OutputMask */ login = "PW"; } console.log(`${new Db()}`);';
  const project = await Project.of({ "main.ts": source }, { compiler }).build(...flags);
  await project.tsc(...flags);
  expect(await project.print()).toBe('Db(login="**")');
});

test("check names the build info by which tspc takes the output of tsc for up to date", async () => {
  const project = create({ incremental: true });
  await project.tsc();
  await project.build();
  expect(await project.cli("check")).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("Delete tsconfig.tsbuildinfo"),
  });
});

test("watch mode follows a type through declaration files, which the compiler emits nothing for", async () => {
  const project = Project.of({
    "level.d.ts": "export declare enum Level { Low = 1 }",
    "index.d.ts": 'export type { Level } from "./level.js";',
    "main.ts": `import type { Level } from "./index.js";
      /** @OptionsToString */ class Log { level = 1 as Level; } console.log(\`\${new Log()}\`);`,
  });
  const watcher = project.watch("tspc", "--watch");
  onTestFinished(watcher.stop);
  await eventually(() => expect(watcher.output).toMatch(/Watching for/));
  project.edit("src/level.d.ts", "Low", "Quiet");
  await eventually(async () => expect(await project.print()).toBe("Log(level=Quiet)"));
});

test.each([
  ["tspc", ["--watch"]],
  ["cli", ["build", "--watch"]],
])("%s in watch mode follows the rules in a package's JavaScript", async (tool, flags) => {
  const card = (shown, hidden) => `export class Card { ${shown} = ""; /** @OutputRedact */ ${hidden} = ""; }`;
  const library = await Project.of({ "a.ts": card("holder", "cvv"), "b.ts": card("cvv", "holder") }).build();
  const project = Project.of({
    "main.ts": `import type { Card } from "cards";
      /** @OptionsToString */ class Order { card: Card = { holder: "ann", cvv: "1" }; } console.log(\`\${new Order()}\`);`,
  }).write({
    "node_modules/cards/package.json": { name: "cards", type: "module", main: "index.js" },
    "node_modules/cards/index.d.ts": "export declare class Card { holder: string; cvv: string; }",
    "node_modules/cards/index.js": library.read("dist/a.js"),
  });
  const watcher = project.watch(tool, ...flags);
  onTestFinished(watcher.stop);
  await eventually(() => expect(watcher.output).toMatch(/Watching for/));
  expect(await project.print()).toContain('holder="ann"');
  project.write({ "node_modules/cards/index.js": library.read("dist/b.js") });
  await eventually(async () => expect(await project.print()).toContain('holder="***"'));
});

test.each(["tspc", "cli"])("%s -b builds referenced projects, whose declarations have the method", async (tool) => {
  const project = new Project({
    "package.json": { type: "module" },
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "lib/tsconfig.json": tsconfig({ composite: true, plugins: [{ ...PLUGIN, secretNames: ["login"] }] }),
    "lib/src/base.ts": SOURCES["base.ts"],
    "app/tsconfig.json": { ...tsconfig({ composite: true }), references: [{ path: "../lib" }] },
    "app/src/main.ts": `import { Base } from "../../lib/dist/base.js";
      /** @OptionsToString({ layout: "line" }) */ class Child extends Base { id = 1; }
      console.log(new Child().optionsToString());`,
  });
  expect(await (tool === "cli" ? project.cli("build", "-b") : project.tspc("-b"))).toMatchObject({ code: 0 });
  expect(await project.print("app/dist/main.js")).toBe('Child(id=1, login="***")');
});
