import { createRequire } from "node:module";
import { redact } from "@tostringer/runtime";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { PROJECT_OPTIONS } from "../../packages/transformer/src/validate/options/project-options.ts";
import { compile, PLUGIN, Project, tsconfig } from "../support/project.js";

const schema = createRequire(import.meta.url)("@tostringer/transformer/schema.json");
const fitsSchema = new Ajv({ allowUnionTypes: true }).compile(schema);

const OPTIONS = {
  toStringLayout: "pairs",
  revealShort: true,
  leaks: { sinks: ["audit.record"] },
  secretNames: ["ssn"],
  formats: { card: "*4R4" },
  rules: [
    { name: "^card", value: "^\\d{16}$", format: "card" },
    { name: "mail", format: "L1*@" },
  ],
};

test("class defaults, names, formats and rules hold for members and inside plain data", async () => {
  const { A } = await compile(
    `export class A {
      customerSsn = "PW"; cardNumber = "4111111111111234"; cardHolder = "PW"; email = "ann@example.test";
      @OutputMask("card") iban = "DE001234"; @OutputMask("L4*") short = "ab";
      data = { SSN: "PW", cardNumber: "4111111111111234", query: "mail=ann@example.test" };
    }`,
    { plugin: OPTIONS },
  );
  expect(`${new A()}`).toBe(
    'customerSsn="***" cardNumber="****1234" cardHolder="***" email="a**@example.test" iban="****1234" short="ab" ' +
      'data.SSN="***" data.cardNumber="****1234" data.query="mail=a**@example.test"',
  );
});

test("autoMask: false turns off names and credentials, but not markers or getters", async () => {
  const { A } = await compile(
    'export class A { token = "t"; url = "a://u:p@h"; @OutputMask() pin = "1"; get copy() { return this.pin; } }',
    { plugin: { autoMask: false } },
  );
  expect(redact(new A())).toEqual({ token: "t", url: "a://u:p@h", pin: "*", copy: "***" });
});

test("strict refuses a printed member without a marker", async () => {
  const source = "export class A { /** @OutputPlain */ id = 1; host = 'h'; private cache = 1; }";
  const { output } = await Project.of({ "main.ts": source }, { plugin: { strict: true } }).tspc();
  expect(output).toBe(
    "src/main.ts(1,46): error TS91015: 'host' of A prints but has no marker, and 'strict' is on. " +
      "Add OutputPlain to show it, or a marker that hides it.",
  );
});

const MAIN =
  '/** @OptionsToString */ class A { ssn = "1"; iban = "2"; email = "ann@h.test"; }\nconsole.log(`${new A()}`);';
const SHARED = `{
  // The security team's rules.
  "toStringLayout": "json",
  "secretNames": ["ssn",],
  "rules": [{ "name": "mail", "format": "REDACTED" }],
}`;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

test.each([
  ["comments and trailing commas", (text) => text],
  ["a BOM and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16", utf16],
  ["big-endian UTF-16", (text) => utf16(text).swap16()],
])("the project adds to a shared file and overrides it, saved with %s", async (_, save) => {
  const own = { extends: "policy/rules.json", toStringLayout: "line", secretNames: ["iban"] };
  const project = Project.of({ "main.ts": MAIN }).write({
    "node_modules/policy/package.json": { name: "policy" },
    "node_modules/policy/rules.json": save(SHARED),
    "tsconfig.json": save(`// A comment.\n${JSON.stringify(tsconfig({}, own), null, 2).replace(/\n}$/, ",\n}")}`),
  });
  expect(await (await project.build()).print()).toBe('A(ssn="***", iban="***", email="REDACTED")');
});

test("the entry may come from a base tsconfig, with its own relative extends", async () => {
  const project = Project.of({ "main.ts": MAIN }).write({
    "config/base.json": { compilerOptions: { plugins: [{ ...PLUGIN, extends: "./rules.json" }] } },
    "config/rules.json": { secretNames: ["iban"] },
    "tsconfig.json": { extends: "./config/base.json", ...tsconfig({ plugins: undefined }) },
  });
  expect(await (await project.build()).print()).toBe('A(ssn="1", iban="***", email="ann@h.test")');
});

test.each([
  [{ secretName: ["x"] }, /^tsconfig\.json\(\d+,\d+\): error TS91003: 'secretName' .* Did you mean 'secretNames'\?$/],
  [{ rules: [{ name: "(", format: "EMPTY" }] }, /TS91005: 'name' is not a valid regular expression/],
  [{ rules: [{ name: "a", format: "card" }] }, /TS91006/],
  [{ extends: "./missing.json" }, /TS91019: '.\/missing.json' cannot be read/],
  [{ extends: "./broken.json" }, /^broken\.json\(1,12\): error TS91019: This is not valid JSON/],
  [{ extends: "./empty.json" }, /TS91019: '.\/empty.json' is empty/],
  [{ extends: "./latin.json" }, /^latin\.json\(1,1\): error TS91019: .* Save the file as UTF-8/],
  [{ after: true }, /TS91003: 'after' is not a known option/],
])("%j fails the build, and hides everything", async (plugin, message) => {
  const project = Project.of({ "main.ts": MAIN }, { plugin }).write({
    "broken.json": '{ "strict" true }',
    "empty.json": "",
    "latin.json": Buffer.from('{ "secretNames": ["clé"] }', "latin1"),
  });
  expect(await project.tspc()).toMatchObject({ code: 2, output: expect.stringMatching(message) });
  expect(await project.print()).toBe('A(ssn="***", iban="***", email="***")');
});

test("the schema describes the options that the build takes", () => {
  expect(Object.keys(schema.properties).sort()).toEqual(Object.keys(PROJECT_OPTIONS).sort());
  expect(fitsSchema({ ...OPTIONS, logging: { loggers: { log: "pino" }, strip: ["debug"] } })).toBe(true);
  const faulty = [{ secretName: [] }, { layout: "yaml" }, { maxItems: -1 }, { rules: [{ name: "a" }] }];
  expect(faulty.filter((options) => fitsSchema(options))).toEqual([]);
});
