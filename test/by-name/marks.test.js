/** Where a mark that holds by name reaches, and what the index is read from. */
import { beforeAll, describe, expect, test } from "vitest";
import { Project } from "../support/project.js";

const NAME = { plugin: { match: "name" } };
const PRINTERS = `export { redact, stringify, maskText } from "@tostringer/runtime";`;

/** The index belongs to the process, so each program runs in one of its own. */
async function printed(project, expression) {
  const script = `import * as app from "./dist/main.js"; const { redact, stringify, maskText } = app; process.stdout.write(JSON.stringify(${expression}));`;
  project.write({ "print.js": script });
  return JSON.parse(await project.print("print.js"));
}

describe("the index", () => {
  let project;
  beforeAll(async () => {
    project = Project.of(
      {
        "secrets.ts": `import type { Secret } from "@tostringer/runtime";
          export type { Secret as Hidden } from "@tostringer/runtime";
          export type Last4 = Secret<string, "R4">;`,
        "types.ts": `import { OutputMask, OutputIgnore, OutputProperties, type Secret } from "@tostringer/runtime";
          import { pgTable, text } from "drizzle-orm/pg-core";
          import * as v from "valibot";
          import type { Hidden, Last4 } from "./secrets.js";
          type Again = Last4;
          const Column = (_: object) => (..._all: unknown[]) => {};
          export interface User {
            /** @OutputMask({ prefixLen: 1 }) */ email: string;
            /** @OutputRedact */ name: string;
            /** @OutputIgnore */ avatar: string;
            plan: string; seats: number;
          }
          export interface Bank { iban: Again; sortCode?: Hidden; swift: Secret[]; onSave(branch: Secret): void }
          export interface Lead { /** @OutputRedact("gone") */ phone: string }
          export interface Contact { /** @OutputMask("R2") */ phone: string }
          export const patients = pgTable("patient", { /** @OutputRedact */ diagnosis: text("icd_code").notNull() });
          export const Form = v.object({ /** @OutputRedact */ mood: v.literal("calm") });
          export class Staff {
            @Column({ name: "pay_eur" }) @OutputMask() salary = "5000";
            @OutputProperties({ street: OutputMask() }) home = { street: "Elm", zip: "1" };
            @OutputIgnore() cache = "x";
            extra: unknown;
          }`,
        "main.ts": `${PRINTERS} export { Staff } from "./types.js";`,
      },
      NAME,
    ).write({
      "prisma/schema.prisma": [
        'datasource db { provider = "postgresql" }',
        "enum Role {\n  ADMIN\n}",
        "model Customer {",
        '  id String @id @default("a//b")',
        '  /// The customer\'s tax number.\n  /// @OutputMask("R2")',
        '  taxNumber String @map("vat")',
        "  title String /// @OutputRedact",
        '  @@map("clients")',
        "}",
      ].join("\r\n"),
    });
    await project.build();
  });

  test("has every kind of declaration, and the names of columns", async () => {
    const keys =
      "email iban sortCode swift diagnosis icd_code mood salary pay_eur street taxNumber vat branch calm zip";
    const row = Object.fromEntries(keys.split(" ").map((key) => [key, "0123456789"]));
    expect(await printed(project, `redact(${JSON.stringify(row)})`)).toEqual({
      ...{ email: "0*********", iban: "******6789", sortCode: "***", swift: "***", diagnosis: "***", icd_code: "***" },
      ...{ mood: "***", salary: "**********", pay_eur: "**********", street: "**********" },
      ...{ taxNumber: "********89", vat: "********89", branch: "0123456789", calm: "0123456789", zip: "0123456789" },
    });
  });

  test("compares names whole, ignoring case and separators", async () => {
    const row = `{ SORT_CODE: "a", "sort-code": "b", emailVerified: "yes", workEmail: "c" }`;
    expect(await printed(project, `redact(${row})`)).toEqual({
      SORT_CODE: "***",
      "sort-code": "***",
      emailVerified: "yes",
      workEmail: "c",
    });
  });

  test("hides a name whole if two types mask it differently, and audit says why", async () => {
    expect(await printed(project, `redact({ phone: "0123456789" })`)).toEqual({ phone: "***" });
    const { stdout } = await project.cli("audit");
    expect(stdout).toMatch(
      /Contact\.phone +OutputMask\("R2"\) +every object.*hidden whole, as Lead marks it OutputRedact\("gone"\)/,
    );
    expect(stdout).toMatch(/User\.name +OutputRedact\(\) +objects that resemble User, as it is an everyday name/);
  });

  test("masks an everyday name only in an object that resembles its type", async () => {
    const objects = `[{ name: "Ann", email: null }, { name: "Ann", plan: "gold" }, { users: [{ name: "Ann" }] },
      { clients: { title: "Dr" } }, { name: "Desk", price: 3, sku: "d" }, { name: "Desk" }, { avatar: "a", seats: 1 }, { avatar: "a" }]`;
    expect(await printed(project, `${objects}.map((each) => redact(each))`)).toEqual([
      ...[
        { name: "***", email: null },
        { name: "***", plan: "gold" },
        { users: [{ name: "***" }] },
        { clients: { title: "***" } },
      ],
      ...[{ name: "Desk", price: 3, sku: "d" }, { name: "Desk" }, { seats: 1 }, { avatar: "a" }],
    ]);
    const error = `redact({ name: "TypeError", message: "bad", stack: "", email: "ann" })`;
    expect(await printed(project, error)).toEqual({ name: "TypeError", message: "bad", stack: "", email: "a**" });
  });

  test("holds in text, and inside a marked class", async () => {
    expect(await printed(project, `maskText('email=ann@example.test name=Desk {"iban":"DE89"}')`)).toBe(
      'email=*** name=Desk {"iban":"***"}',
    );
    const staff = `String(Object.assign(new app.Staff(), { extra: { email: "ann@example.test" } }))`;
    expect(await printed(project, staff)).toContain('extra={email="a***************"}');
  });
});

test("a name with letters beyond ASCII holds in text", async () => {
  const names = ["contraseña", "straße", "名前", "пароль", "alias"];
  const members = names.map((name) => `/** @OutputRedact */ ${name}: string;`).join("\n");
  const project = await Project.of({ "main.ts": `export interface User {\n${members}\n}\n${PRINTERS}` }, NAME).build();
  const texts = (value) => [
    ...names.flatMap((name) => [
      `got ${name}=${value} for größe=7`,
      `got ${name}: ${value}`,
      JSON.stringify({ [name]: value, größe: "7" }),
      `/a?${encodeURIComponent(name)}=${value}&b=1`,
    ]),
    `用户alias=${value}`,
    "获取token失败: x7",
  ];
  expect(await printed(project, `${JSON.stringify(texts("PW1"))}.map((text) => maskText(text))`)).toEqual(texts("***"));
});

test("the source of a workspace package counts, and build output does not", async () => {
  const project = Project.of(
    { "main.ts": `import type { Row } from "db"; export type R = Row; ${PRINTERS}` },
    { ...NAME, compiler: { declaration: true } },
  );
  const db = new Project({
    "package.json": { name: "db", types: "src/row.d.ts" },
    "src/row.d.ts": "export interface Row { /** @OutputRedact */ ssn: string }",
    "dist/row.d.ts": "export interface Row { /** @OutputRedact */ old: string }",
  });
  await project.link("db", db).build();
  expect(await printed(project, `redact({ ssn: "1", old: "2" })`)).toEqual({ ssn: "***", old: "2" });
});

test("a class finds its enums, bases and secrets without the checker", async () => {
  const project = Project.of(
    {
      "parts/level.ts": `import type { Secret } from "@tostringer/runtime";
        export enum Level { Low, High = 5, Top } export enum Can { Read = 1 << 0, Write = 1 << 1 }
        export type Code = Secret<string, "R2">;
        export default class Base { id = 7; level = Level.High }
        export const Timed = <T extends new (...all: any[]) => object>(Inner: T) => class extends Inner { at = 3 };`,
      "parts/index.ts": `export * from "./level.js"; export { default as Base } from "./level.js";`,
      "main.ts": `import * as parts from "./parts/index.js"; import { Base, Can, Timed, type Code } from "./parts/index.js";
        ${PRINTERS}
        /** @OptionsToString({ title: "Job {id}" }) */
        export class Job extends Timed(Base) { all: parts.Level[] = [6]; can: Can = Can.Read | Can.Write; voucher = "abcdef" as Code }`,
    },
    NAME,
  );
  const byName = await printed(await project.build(), "String(new app.Job())");
  expect(byName).toBe('Job 7(all=[Top], can=Read | Write, voucher="****ef", at=3, id=7, level=High)');
});

test("a project without the option masks by type alone, and with both by either", async () => {
  const sources = {
    "main.ts": `interface User { /** @OutputRedact */ email: string; /** @OutputRedact */ name: string }
      import { redact } from "@tostringer/runtime";
      const part: Pick<User, "name"> = { name: "Ann" };
      const user: User = { email: "a", name: "Ann" };
      console.log(JSON.stringify([redact(part), redact(JSON.parse('{"email":"a"}'))]), \`\${user.email}\`);`,
  };
  const [type, both] = await Promise.all(
    [{}, { match: "both" }].map(async (plugin) => (await Project.of(sources, { plugin }).build()).print()),
  );
  expect(type).toBe('[{"name":"***"},{"email":"a"}] a');
  expect(both).toBe('[{"name":"***"},{"email":"***"}] ***');
});

test("a tag that is misspelt or has no effect is an error, even in a file that nothing compiles", async () => {
  const project = Project.of(
    {
      "main.ts": "export interface A {\n/** @OutputMsk */ a: string;\n/** @OutputDisplay({ name: 'x' }) */ b: string }",
    },
    NAME,
  ).write({
    "prisma/schema.prisma":
      "model B {\n  /// @OutputRedcat\n  a String\n  // @OutputRedact\n  b String\n}\nenum C {\n  /// @OutputRedact\n  X\n}",
  });
  const { stdout, code } = await project.tspc();
  expect(code).not.toBe(0);
  expect(stdout.match(/^\S+: error TS\d+/gm).sort()).toEqual([
    "prisma/schema.prisma(2,7): error TS91012",
    "prisma/schema.prisma(4,6): error TS91011",
    "prisma/schema.prisma(8,7): error TS91009",
    "src/main.ts(2,5): error TS91012",
    "src/main.ts(3,5): error TS91010",
  ]);
  expect(stdout).toContain("Write /// @OutputRedact,");
});
