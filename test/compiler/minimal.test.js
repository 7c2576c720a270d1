import { inspect } from "node:util";
import { optionsToString, redact, stringify } from "@tostringer/runtime";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project, tsconfig } from "../support/project.js";

const CLASSES = `${IMPORTS}
  export enum Level { Low, High }
  @OptionsToString() export class Db { host = 'db "1"'; port = 5432; ssl = true; password = "PW"; @OutputMask({ prefixLen: 1 }) pin = "PW12"; }
  export class Marked {
    @OutputMask({ suffixLen: 1 }) account = 1234;
    @OutputMask() codes = ["PW", "PW1"];
    @OutputLengthOnly() note = "PW";
    @OutputRedact("gone") gone = "PW";
    @OutputIgnore() ignored = "PW";
    @OutputFormatToString("N1") amount = 1234.56;
    @OutputFormatProvider((text: string) => text.length) size = "PW";
    @OutputDisplay({ name: "took", suffix: " ms" }) time = 3;
    @OutputDisplay({ maxItems: 1 }) few = [1, 2];
    @OutputMask() #sealed = "PW";
    ssn = "PW";
    phone = "PW1234";
    get length() { return this.ssn.length; }
  }
  @OptionsToString() export class App {
    level = Level.High;
    started = new Date(0);
    optional?: number;
    ratio = NaN;
    db = new Db();
    credentials = new Db();
    replicas: (Db | null)[] = [new Db(), null];
    matrix = [[1], [2, 3]];
    tags = ["a", "b"];
    none: string[] = [];
  }
  @OptionsToString() export class Pool extends Db { size = 1; }
  @OptionsToString({ sort: true, keys: "snake" }) export class Redeclared extends Db { maxSize = 1; override pin = "PW34"; }
  @OptionsToString() export class Reader extends Db { get hint() { return this.pin; } }
  @OptionsToString({ title: "Job {name}" }) export class Titled { name = "a"; @OutputDisplay({ when: Boolean }) tries = 0; }
  @OptionsToString({ title: false }) export class Untitled { jobs = [new Titled()]; db = new Db(); }
  @OptionsToString() export class Empty {}
  export class Replaced extends Db { @OutputRedact("gone") override host = "PW"; }
  @OptionsToString() class Salted { salt = "s"; name = "API_KEY"; }
  @OptionsToString() export class Neighbours extends Salted { hash = "PW"; value = "PW"; }
  export class Failure extends Error { @OutputMask() pin = "PW12"; constructor() { super("wrong pin PW12"); } }

  @OptionsToString() export class Loose { url = "https://ann:PW@a.test"; any: unknown; }
  export class Copies { db?: Db; @OutputProperties({ pin: OutputMask() }) stated = { pin: "PW" }; }
  @OptionsToString() export class Pair { name = "token"; value = "PW"; }
  @OptionsToString({ maxItems: 2, maxLength: 300, maxStringLength: 9 }) export class Small { text = ""; next: Small[] = []; }`;

const POLICY = { secretNames: ["ssn"], rules: [{ name: "phone", format: "*R2" }] };
const project = Project.of(
  {
    "classes.ts": CLASSES,
    "flat.ts": `/** @OptionsToString */ class Db { host = "h"; port = 1; password = "PW"; }\nconsole.log(\`\${new Db()}\`, new Db());`,
    "app.ts": `import { App, Failure, Marked, Redeclared } from "./classes.js";
      for (const Class of [App, Failure, Marked, Redeclared]) console.log(\`\${new Class()}\`);`,
  },
  { plugin: { ...POLICY, runtime: "minimal" } },
).write({ "full.json": tsconfig({ outDir: "dist/full" }, POLICY) });
await Promise.all([project.build(), project.build("-p", "full.json")]);
const minimal = project.load("classes.js");
const full = project.load("full/classes.js");

const layouts = (value) => ["line", "block", "json"].map((layout) => optionsToString(value, layout));
const make = (Class, fields) => Object.assign(new Class(), fields);

test.each([
  "Db",
  "Marked",
  "App",
  "Pool",
  "Redeclared",
  "Reader",
  "Titled",
  "Untitled",
  "Empty",
  "Replaced",
  "Neighbours",
  "Failure",
])("%s, which has only values that the compiler knew of, prints as it does for the full runtime", (name) => {
  const value = new minimal[name]();
  expect(layouts(value)).toEqual(layouts(new full[name]()));
  expect([String(value), value.optionsToString()]).toEqual(layouts(value).slice(0, 2));
  expect(allText(value)).not.toContain("PW");
});

test("its own methods search no string, and the functions of the full runtime do", () => {
  const value = new minimal.Loose();
  expect(String(value)).toBe('Loose(url="https://ann:PW@a.test", any=undefined)');
  expect(redact(value).url).toBe("https://ann:***@a.test");
  expect(stringify([value])).toBe('[Loose(url="https://ann:***@a.test", any=undefined)]');
});

describe("what the compiler could not know is hidden", () => {
  class Unmarked {
    toString = () => "PW";
  }

  test.each([[{ a: "PW" }], [new Map([[1, "PW"]])], [new Unmarked()], [new Error("PW")], [new URL("x:PW")]])(
    "%o",
    (any) => {
      const value = make(minimal.Loose, { url: "", any });
      expect(String(value)).toBe('Loose(url="", any="***")');
      expect(String(make(minimal.Loose, { url: "", any: [1, any] }))).toBe('Loose(url="", any=[1, "***"])');
      expect(allText(value)).not.toContain("PW");
    },
  );

  test("a value that is not of its declared type", () => {
    const db = make(minimal.Db, { host: { a: "PW" }, port: "PW", ssl: "PW", pin: 7 });
    expect(String(db)).toBe('Db(host="***", port="***", ssl="***", password="***", pin="***")');
    const app = make(minimal.App, { level: "PW", started: "PW", optional: "PW", db: "PW", replicas: ["PW", db] });
    expect(JSON.parse(layouts(app)[2]).App).toMatchObject({
      level: "***",
      db: "***",
      replicas: ["***", { port: "***" }],
    });
    expect(allText(app)).not.toContain("PW");
  });

  test("a plain copy, another class in a marked one's place, and a pair's value", () => {
    for (const db of [{ ...new minimal.Db() }, make(minimal.Loose, { url: "" }), make(full.Titled, {})]) {
      expect(allText(make(minimal.Copies, { db }))).not.toContain("PW");
    }
    expect(String(make(minimal.Copies, { db: { pin: "PW" } }))).toBe('Copies(db="***", stated="***")');
    expect(String(make(minimal.Pair, { name: "colour" }))).toBe('Pair(name="colour", value="***")');
  });

  test("a cycle, a long string and a graph that is too large", () => {
    const small = make(minimal.Small, { text: "0123456789" });
    small.next = [small, 1, 2];
    expect(String(small)).toBe('Small(text="***", next=["***", "***", ... and 1 more])');
    let graph = new minimal.Small();
    for (let level = 0; level < 100; level++) graph = make(minimal.Small, { next: [graph, graph] });
    expect(layouts(graph).map((text) => text.length <= 300)).toEqual([true, true, true]);
  });
});

test("objects of both kinds nest in each other and extend each other", () => {
  const inMinimal = make(minimal.Loose, { url: "", any: [new full.Loose(), new full.Db()] });
  const inFull = make(full.Loose, { url: "", any: [new minimal.Loose(), new minimal.Db()] });
  const allFull = make(full.Loose, { url: "", any: [new full.Loose(), new full.Db()] });
  expect(layouts(inMinimal)).toEqual(layouts(allFull));
  expect(layouts(inFull)).toEqual(layouts(allFull));
});

test("the console gets the line layout, and an error's stack", () => {
  expect(inspect(new minimal.Db())).toBe(String(new minimal.Db()));
  expect(inspect(new minimal.Failure())).toMatch(/^Failure\(message="wrong pin \*\*\*", pin="\*{4}"\)\n {4}at /);
});

test.each(["flat", "app"])(
  "a bundle of %s.js has neither the scanner nor the general path, and prints the same",
  async (name) => {
    const partsIn = (from) => {
      const outfile = project.path(`bundle/${name}.js`);
      buildSync({
        entryPoints: [project.path(`${from}/${name}.js`)],
        bundle: true,
        minify: true,
        format: "esm",
        outfile,
      });
      return [/\[Circular]/, /bearer/i, /mnemonic/].map((part) => part.test(project.read(`bundle/${name}.js`)));
    };
    expect(partsIn("dist/full")).toEqual([true, true, true]);
    expect(partsIn("dist")).toEqual([false, false, false]);
    expect(await project.print(`bundle/${name}.js`)).toBe(await project.print(`dist/${name}.js`));
  },
);

test("audit says what it changes for each member", async () => {
  const { types } = JSON.parse((await project.cli("audit", "--json")).stdout);
  const changes = (name) =>
    Object.fromEntries(types.find((type) => type.name === name).members.map((row) => [row.member, row.minimal]));
  expect(changes("Loose")).toEqual({
    url: "strings are not searched",
    any: "strings are not searched; any plain or unmarked object is hidden",
  });
  expect(changes("Copies")).toEqual({ db: "any plain or unmarked object is hidden", stated: "hidden whole" });
  expect(changes("Pair").value).toBe("always hidden");
  expect(changes("Db")).toMatchObject({ port: "no change", pin: "no change" });
});
