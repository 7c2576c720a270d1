import { describe, expect, test } from "vitest";
import { Project, tsconfig } from "../support/project.js";
import { leaksOf, projectOf } from "./fixture.js";

const DB = `export class Db { host = "h"; password = "x"; /** @OutputMask */ login = "y"; }\n`;
const USE = `import { Db } from "./db.js";\nconst db = new Db();\n`;

function places({ diagnostics }, name) {
  return diagnostics.filter(({ file }) => file === `src/${name}`).map(({ line, code }) => [line, code]);
}

test("a finding names the place, the member, the path and the fix, and only this command fails", async () => {
  const project = await Project.of({
    "db.ts": DB,
    "log.ts": "export function note(text: string) {\n  console.log(text);\n}",
    "main.ts": `${USE}import { note } from "./log.js";\nconst who = db.login;\nnote(\`as \${who}\`);`,
  }).build();
  const message =
    "The log would show 'Db.login': db.login -> who -> note() -> text -> console.log at src/log.ts:2. " +
    "Log the object that holds it, or put it through a mask such as maskAll().";
  expect(await project.cli("leaks")).toMatchObject({
    code: 1,
    output: `src/main.ts(5,1): error TS91101: ${message}\n  5 | note(\`as \${who}\`);\n    | ~~~~~~~~~~~~~~~~~\n\nFound 1 error.`,
  });
  expect(await leaksOf(project)).toMatchObject({
    code: 1,
    ok: false,
    diagnostics: [{ file: "src/main.ts", line: 5, column: 1, code: 91101, severity: "error", message }],
  });
  expect(await project.cli("check")).toMatchObject({ code: 0 });

  project.edit("src/main.ts", "db.login", "db.host");
  expect(await project.cli("leaks")).toMatchObject({ code: 0, output: "No leaks found in 3 files." });
});

describe("in one project", async () => {
  const found = await leaksOf(
    projectOf({
      "db.ts": DB,
      "comments.ts": `${USE}// tostringer-ignore: the operator asked to see it
        console.log(db.login);
        console.log(db.login); // tostringer-ignore -- as above
        console.log(db.login); console.log(db.password); /* tostringer-ignore: only one */
        // tostringer-ignore
        console.log(db.login);
        console.log(db.login, "// tostringer-ignore: in a string");
        // tostringer-ignore: a call of several lines
        console.log(
          db.login,
        );
        console.log(db.login);`,
      "windows.ts":
        `\uFEFF${USE}// tostringer-ignore: meant\nconsole.log(db.login);\nconsole.log(db.login);`.replaceAll(
          "\n",
          "\r\n",
        ),
      "members.ts": `${USE}/** @OptionsToString */ export class Pool {
        get who() { return db.login; }
        label = "as " + db.login;
        name: string;
        get loose(): object { return { ...db }; }
        constructor(readonly main: Db) { this.name = main.login; }
        /** @OutputMask */ get masked() { return db.login; }
        /** @OutputPlain */ get meant() { return db.login; }
        get named() { return db.password; }
        get size() { return db.login.length; }
        get copy(): Db { return { ...db }; }
        private get unlisted() { return db.login; }
        method() { return db.login; }
      }`,
      "schemas.ts": `import { getModelForClass } from "@typegoose/typegoose";
        import { printAs } from "@tostringer/runtime";
        import { Schema } from "mongoose";
        class User { /** @OutputMask */ pin = ""; }
        class Loaded { /** @OutputMask */ pin = ""; }
        class Lent { /** @OutputMask */ pin = ""; }
        class Unmarked { password = ""; }
        getModelForClass(User);
        new Schema({}).loadClass(Loaded);
        printAs(Lent, getModelForClass(Lent).prototype);
        getModelForClass(Unmarked);`,
      "rows.ts": `import type { HydratedDocument, FlattenMaps } from "mongoose";
        import type { Db } from "./db.js";
        export const a = (row: HydratedDocument<Db>) => console.log(row.login);
        export const b = (row: FlattenMaps<Db>) => console.log(row.login);
        export const c = (row: HydratedDocument<Db>) => console.log(row.host);`,
      "faulty.ts": "export class Faulty { /** @OutputMask({ prefix: 2 }) */ pin = 1; }",
    }),
  );

  test("a comment with a reason silences one finding", () => {
    expect(places(found, "comments.ts").map(([line]) => line)).toEqual([6, 8, 9, 14]);
    const unexplained = found.diagnostics.find(({ file, line }) => file === "src/comments.ts" && line === 8);
    expect(unexplained.message).toContain("give the comment a reason");
    expect(places(found, "windows.ts")).toEqual([[5, 91101]]);
  });

  test("a printed member that holds another class's hidden member is reported", () => {
    expect(places(found, "members.ts")).toEqual([4, 5, 6, 7].map((line) => [line, 91103]));
  });

  test("a marked schema class needs printAs", () => {
    expect(places(found, "schemas.ts")).toEqual([4, 5].map((line) => [line, 91104]));
  });

  test("a document or a row has the hidden members of its class", () => {
    expect(places(found, "rows.ts")).toEqual([3, 4].map((line) => [line, 91101]));
  });

  test("a marker that cannot be read fails the search", () => {
    expect(places(found, "faulty.ts")).toHaveLength(1);
  });
});

test("on Bun, a marked object in an error's property is shown", async () => {
  const source = `${USE}console.log(Object.assign(new Error("y"), { db }));\nconsole.log({ db });`;
  const project = Project.of({ "db.ts": DB, "main.ts": source }).write({ "bunfig.toml": "" });
  expect(places(await leaksOf(project), "main.ts")).toEqual([[3, 91102]]);
});

test("a log in a referenced project is named from the project that calls it", async () => {
  const project = new Project({
    "package.json": { type: "module" },
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/note.ts": "export const note = (text: string) => console.log(text);",
    "tsconfig.json": { ...tsconfig(), references: [{ path: "lib" }] },
    "src/main.ts": `import { note } from "../lib/dist/note.js";
      class Db { /** @OutputMask */ login = "y"; }
      note(new Db().login);`,
  });
  const { diagnostics } = await leaksOf(project);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("console.log at lib/src/note.ts:1.") }]);
});

test("a class keeps its rules in a referenced project and in a compiled package", async () => {
  const use =
    "const db = new Db();\nconsole.log(db, db.host);\nconsole.log(db.login);\nconsole.log(JSON.stringify(db));";
  const project = new Project({
    "package.json": { type: "module" },
    "lib/tsconfig.json": tsconfig({ composite: true }),
    "lib/src/db.ts": `import { OutputMask } from "@tostringer/runtime";
      export class Db { host = "h"; @OutputMask() login = "y"; }`,
    "tsconfig.json": { ...tsconfig(), references: [{ path: "lib" }] },
    "src/main.ts": `import { Db } from "../lib/dist/db.js";\n${use}`,
  });
  const expected = [
    [4, 91101],
    [5, 91102],
  ];
  expect(places(await leaksOf(project), "main.ts")).toEqual(expected);

  await project.build("-p", "lib");
  project.write({ "tsconfig.json": tsconfig() });
  expect(places(await leaksOf(project), "main.ts")).toEqual(expected);
});

test("a comment with a code silences only a finding with that code, and leaves the call masked", async () => {
  const project = Project.of(
    {
      "main.ts": `interface User { /** @OutputRedact */ email: string }
        const user: User = { email: "ann@shop.test" };
        const apiKey = process.env.SHOP_KEY ?? "none";
        // tostringer-ignore TS91105: a public key
        console.log(\`\${apiKey} for \${user.email}\`);
        // tostringer-ignore TS91105: it is no warning
        export const fail = () => new Error(user.email);
        // tostringer-ignore TS91105
        export const unexplained = () => console.log(apiKey);
        // tostringer-ignore (ts91150): a slip
        console.log(\`\${apiKey} for \${user.email}\`);
        // tostringer-ignore TS91101: it is meant
        export const meant = () => new Error(user.email);`,
    },
    { compiler: { types: ["node"] }, plugin: { match: "name" } },
  );
  const { diagnostics } = await leaksOf(project);
  expect(diagnostics).toMatchObject([
    { line: 7, code: 91101 },
    { line: 9, code: 91105 },
    { line: 11, code: 91105 },
  ]);
  expect(await (await project.build()).print()).toBe("none for ***\nnone for ***");
});
