import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { Project } from "../support/project.js";

const MAIN = `import { OptionsToString, OutputMask, type ClassOptions, optionsToString } from "@tostringer/runtime";
import { Level, type Shape } from "./level.js";

const seen: string[] = [];
const Other = (name: string): any => () => void seen.push(name);

@Other("class")
@OptionsToString()
export class Db {
  static instance = new Db();
  level = Level.High;
  @Other("member") @OutputMask({ prefixLen: 2 }) login = "operator";
  /** @OutputRedact */ pin: Shape | ClassOptions = {};
}

@OptionsToString()
class Lone {
  static self = Lone;
  static text = String(new Lone());
  id = 1;
}
console.log(Db.instance, Lone.text, Lone.self === Lone, optionsToString(new Lone(), "json"), seen.join());
`;
const LEVEL = "export enum Level { Low, High }\nexport interface Shape { id: number }\n";

test.each([
  ["module", { target: "es2017" }],
  ["module", { target: "esnext", verbatimModuleSyntax: true, experimentalDecorators: true }],
  [
    "module",
    { target: "es2022", module: "esnext", moduleResolution: "bundler", isolatedModules: true, removeComments: true },
  ],
  ["commonjs", { target: "es2017", module: "commonjs", experimentalDecorators: true, emitDecoratorMetadata: true }],
  ["commonjs", { target: "es2020", useDefineForClassFields: false, noUnusedLocals: true }],
])("%s with %o", async (type, compiler) => {
  const project = await Project.of({ "main.ts": MAIN, "level.ts": LEVEL }, { type, compiler }).build();
  expect(await project.print()).toBe(
    `Db { level: High, login: 'op******', pin: '***' } Lone(id=1) true {"Lone":{"id":1}} member,class`,
  );
});

test.each([
  ["module", { target: "esnext" }],
  ["commonjs", {}],
  ["commonjs", { module: "commonjs" }],
])("a file with no import or export, as %s with %o", async (type, compiler) => {
  const source = 'class A { /** @OutputMask */ pin = "PW"; }\nconsole.log(`${new A()}`);';
  expect(await (await Project.of({ "main.ts": source }, { type, compiler }).build()).print()).toBe('A(pin="**")');
});

test("a parameter property takes a legacy decorator", async () => {
  const source = `import { OutputMask } from "@tostringer/runtime";
    class A { constructor(@OutputMask() private pin: string) {} }
    console.log(\`\${new A("PW")}\`);`;
  const project = await Project.of({ "main.ts": source }, { compiler: { experimentalDecorators: true } }).build();
  expect(await project.print()).toBe('A(pin="**")');
});

const DB = `import { OptionsToString, OutputMask, OutputRegex } from "@tostringer/runtime";

@OptionsToString()
export class Db {
  host = "db.test";
  port = 5432;
  password = "hunter2";
  @OutputMask({ prefixLen: 2 }) login = "operator";
  @OutputRegex(/id=(\\d+)/) note?: string;
  fail(): never {
    throw new Error("here");
  }
}
`;
const UNMARKED = `import { maskAll } from "@tostringer/runtime";
/** A comment. */
export class Plain {   text = maskAll("a"); /* kept */ }
`;
const compiler = { declaration: true, declarationMap: true, sourceMap: true };
const project = await Project.of({ "db.ts": DB, "unmarked.ts": UNMARKED, "level.ts": LEVEL }, { compiler }).build();

test("the emitted code is plain to read", async () => {
  const code = project.read("dist/db.js").replace(/ts1-\w+/g, "ts1-<digest>");
  await expect(code).toMatchFileSnapshot("../snapshots/db.js.snap");
});

test("the declaration file has the method", () => {
  expect(project.read("dist/db.d.ts")).toMatch(/fail\(\): never;\n {4}optionsToString\(\): string;\n}/);
});

test("the source map is true", () => {
  const lines = project.read("dist/db.js").split("\n");
  const line = lines.findIndex((text) => text.includes("throw new"));
  const map = new TraceMap(project.read("dist/db.js.map"));
  const found = originalPositionFor(map, { line: line + 1, column: lines[line].indexOf("throw") });
  expect(found).toMatchObject({ source: "../src/db.ts", line: 11, column: 4 });
});

test("a file without markers is emitted byte for byte as tsc emits it", async () => {
  await project.tsc("--outDir", "bare");
  for (const name of ["unmarked.js", "unmarked.js.map", "unmarked.d.ts", "level.js"]) {
    expect(project.read(`dist/${name}`)).toBe(project.read(`bare/${name}`));
  }
});

test("built without the transformer, a decorator throws as its module loads", async () => {
  await project.tsc("--outDir", "bare");
  const { code, output } = await project.node("bare/db.js");
  expect([code, output]).toEqual([1, expect.stringMatching(/the transformer did not run .* build with tspc/)]);
});

test.each(["full", "minimal"])("a class of many numbers is printed in parts, for the %s runtime", async (runtime) => {
  const members = Array.from({ length: 301 }, (_, at) => `m${at}=${at}`);
  const main = `/** @OptionsToString */ export class Wide { ${members.join("; ")} }`;
  const built = await Project.of({ "main.ts": main }, { plugin: { runtime } }).build();
  expect(built.read("dist/main.js")).toContain(")) + ((");
  expect(`${new (built.load("main.js").Wide)()}`).toBe(`Wide(${members.join(", ")})`);
});
