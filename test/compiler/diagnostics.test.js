import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CODES } from "../../packages/transformer/src/model/diagnostics.ts";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project, ROOT } from "../support/project.js";

const member = (text) => `export class A {\n  ${text}\n  other = "PW";\n}`;
const marked = (options) => `/** @OptionsToString(${options}) */\nexport class A { password = "PW"; other = "PW"; }`;

/** Each holds one fault. Those that export an `A` must hide all of it. */
const FAULTS = {
  "bad-regex": member('@OutputRegex("(") pin = "PW";'),
  "two-masks": member('@OutputMask() @OutputRedact() pin = "PW";'),
  "negative-length": member('@OutputMask({ prefixLen: -1 }) pin = "PW";'),
  "unknown-option": member('/** @OutputMask({ prefixLength: 1 }) */ pin = "PW";'),
  "unreadable-argument": `let kept = 2;\n${member('@OutputMask({ prefixLen: kept }) pin = "PW";')}`,
  "missing-argument": member('/** @OutputRegex */ pin = "PW";'),
  "bad-mask-format": member('@OutputMask("L4R") pin = "PW";'),
  "bad-value-format": member('@OutputFormatToString("Q9") pin = 1;'),
  "pattern-without-group": member('@OutputUrl({ patterns: [/hooks/] }) pin = "PW";'),
  "unknown-function": member('/** @OutputFormatProvider(missing) */ pin = "PW";'),
  "title-names-nothing": marked('{ title: "{pasword}" }'),
  "include-names-nothing": marked('{ include: ["othr"] }'),
  "bad-layout": marked('{ layout: "yaml" }'),
  "rule-names-nothing": member('@OutputProperties({ pn: OutputMask() }) card = { pin: "PW" };'),
  "on-method": member("/** @OutputMask */ run() {}"),
  "on-static": member('/** @OutputMask */ static pin = "PW";'),
  "on-plain-parameter": member('constructor(/** @OutputMask */ pin = "PW") {}'),
  "class-marker-on-member": member('/** @OptionsToString */ pin = "PW";'),
  "member-marker-on-class": '/** @OutputMask */\nexport class A { pin = "PW"; }',
  "on-index-signature": "export interface Card {\n  /** @OutputMask */\n  [key: string]: string;\n}",
  "on-variable": '/** @OutputMask */\nexport const pin = "PW";',
  "line-comment": member('// @OutputMask\n  pin = "PW";'),
  "block-comment": member('/* @OutputMask */ pin = "PW";'),
  misspelt: member('/** @OutputMsk */ pin = "PW";'),
  "no-parentheses": member('/** @OutputMask { prefixLen: 1 } */ pin = "PW";'),
  "after-its-member": member('pin = "PW"; /** @OutputMask */'),
  wrapped: "export const Secret = () => OutputMask();",
  "re-exported": 'export { OutputMask as Secret } from "@tostringer/runtime";',
  "printer-of-any": "export const printer = createPrinter<any>();",
  "printer-of-parameter": "export const make = <T>() => createPrinter<T>();",
  "own-to-json": '@OptionsToString({ toJSON: true })\nexport class A { pin = "PW"; toJSON() { return 1; } }',
  "same-label": member('@OutputDisplay({ name: "other" }) pin = "PW";'),
};

const sources = Object.entries(FAULTS).map(([name, text]) => [`${name}.ts`, IMPORTS + text]);
const project = Project.of(Object.fromEntries(sources), { compiler: { noEmitOnError: true } });
const { code, output } = await project.tspc();

test("one build reports every fault, with its place, cause and fix", async () => {
  expect(code).not.toBe(0);
  expect(output.match(/^src\/[\w-]+/gm)).toEqual(
    Object.keys(FAULTS)
      .map((name) => `src/${name}`)
      .sort(),
  );
  await expect(output).toMatchFileSnapshot("../snapshots/diagnostics.snap");
});

test("no diagnostic quotes an initialiser", () => {
  expect(output).not.toContain("PW");
});

test.each(Object.keys(FAULTS).filter((name) => FAULTS[name].includes("class A")))(
  "%s: the class is all hidden",
  (name) => {
    const value = new (project.load(`${name}.js`).A)();
    expect(`${value}`).toMatch(/^A\((?:\w+="\*\*\*"(?:, )?)*\)$/);
    expect(allText(value)).not.toContain("PW");
  },
);

test("a marker that came through `export *` fails as its module loads", async () => {
  const indirect = await Project.of({
    "all.ts": 'export * from "@tostringer/runtime";',
    "main.ts": 'import { OutputMask } from "./all.js"; class A { @OutputMask() pin = "PW"; } console.log(new A());',
  }).build();
  const result = await indirect.node("dist/main.js");
  expect(result).toMatchObject({ code: 1, stdout: "", output: expect.stringContaining("a re-export or a wrapper") });
});

test.each([false, true])("the types catch misuse, with experimentalDecorators %s", async (experimentalDecorators) => {
  const lines = [
    '@OutputFormatProvider((ms: number) => ms) a = "text";',
    '@OutputFormatToString("N0") b = "text";',
    "@OutputMask({ prefixLength: 1 }) c = 1;",
    '@OutputDocument("yaml") d = "";',
    "@OutputMask() run() {}".repeat(Number(!experimentalDecorators)) || "@OutputMask(1) e = 1;",
    "f = createPrinter<{ pin: string }>({ rules: { pn: OutputMask() } });",
    'g = createPrinter<{ pin: string }>({ rules: { pin: OutputFormatToString("N0") } });',
  ];
  const source = `${IMPORTS}export class A {\n${lines.join("\n")}\n}`;
  const checked = await Project.of({ "main.ts": source }, { compiler: { experimentalDecorators } }).tsc("--noEmit");
  const faulty = new Set(checked.output.match(/(?<=^src\/main\.ts\()\d+/gm).map(Number));
  expect([...faulty]).toEqual(lines.map((_, index) => index + 3));
});

test("docs/diagnostics.md lists every code", () => {
  const listed = readFileSync(join(ROOT, "docs/diagnostics.md"), "utf8").match(/(?<=^\| TS)\d+/gm);
  expect(listed.map(Number)).toEqual(Object.values(CODES));
});
