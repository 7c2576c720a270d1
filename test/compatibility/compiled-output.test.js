import { readFileSync } from "node:fs";
import * as internal from "@tostringer/runtime/internal";
import { expect, test } from "vitest";
import { IMPORTS, Project } from "../support/project.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

/** What users have built must keep running, so these are never compiled afresh. New helpers need a new one beside them. */
const FROZEN = [
  "protocol-v1",
  "direct-code",
  "guarded-code",
  "minimal-code",
  "plain-types",
  "facts",
  "core-entry",
  "marked-reads",
  "personal-data",
  "reprinted",
];
const ALL = FROZEN.map((name) => read(`${name}.js.txt`)).join("\n");

test.each(FROZEN)("frozen output runs on today's runtime: %s", async (name) => {
  const project = new Project({ "main.mjs": read(`${name}.js.txt`) });
  expect(await project.print("main.mjs")).toBe(read(`${name}.printed.txt`).trimEnd());
});

test("a committed policy module masks on today's runtime", async () => {
  const project = new Project({
    "policy.mjs": read("policy-module.js.txt"),
    "main.mjs": `import "./policy.mjs"; import { redact } from "@tostringer/runtime";
      const row = { email: "ann", name: "Ann", avatar: "a", bio: "hello", iban: "DE891234", badge: "b", voucher: "abcdef" };
      console.log(JSON.stringify(redact(row)));`,
  });
  const masked = { email: "a**", name: "someone", bio: { Len: 5 }, iban: "******34", badge: "***", voucher: "****ef" };
  expect(JSON.parse(await project.print("main.mjs"))).toEqual(masked);
});

test("it uses all that generated code can import", () => {
  expect(Object.keys(internal).filter((name) => !new RegExp(`__ts\\.${name}\\b`).test(ALL))).toEqual([]);
});

test("output of protocol v1 extends, holds and is extended by today's", async () => {
  const project = Project.of({
    "old.d.ts": "export class Base { id: number } export class Pair {} export class All extends Base {}",
    "main.ts": `${IMPORTS} import { All, Base, Pair } from "./old.js";
      @OptionsToString() class Child extends Pair { port = 1; held = new Pair(); }
      @OptionsToString() class Parent { @OutputMask({ prefixLen: 1 }) id = 0; }
      console.log(\`\${new Child()}\`);
      console.log(optionsToString(new Child()));
      Object.setPrototypeOf(All.prototype, Parent.prototype);
      console.log(\`\${Object.assign(new All(), { id: 123 })}\`.split("copy=")[1]);`,
  });
  const [classes] = read("protocol-v1.js.txt").split("const all = ");
  await project.write({ "dist/old.js": `${classes}\nexport { All, Base, Pair };` }).build();
  expect(await project.print()).toMatchInlineSnapshot(`
    "Child(port=1, held=Pair(name="token", value="***"), name="token", value="***")
    Child:
      port  : 1
      held  : Pair:
        name  : "token"
        value : "***"
      name  : "token"
      value : "***"
    "***", id="1**")"
  `);
});

test.each(["full", "minimal"])(
  "output with a writer is a base and a member of today's, for the %s runtime",
  async (runtime) => {
    const sources = {
      "old.d.ts": "export class Card { holder: string }",
      "main.ts": `${IMPORTS} import { Card } from "./old.js";
      const card = () => Object.assign(new Card(), { holder: "https://ann:hunter2@a.test" });
      @OptionsToString() class Child extends Card { port = 1; }
      @OptionsToString() class Holder { one = card(); all = [card()]; }
      const child = Object.assign(new Child(), card());
      console.log(\`\${child} \${new Holder()}\`);
      console.log(optionsToString(new Holder()));`,
    };
    const [card] = /^class Card [^]*?^}/m.exec(read("direct-code.js.txt"));
    const old = `import * as __ts from "@tostringer/runtime/internal";\nexport ${card}`;
    const project = await Project.of(sources, { plugin: { runtime } }).write({ "dist/old.js": old }).build();
    const members = 'holder="https://ann:***@a.test", pin="***"';
    expect((await project.print()).split("\n")).toEqual([
      `Child(port=1, ${members}) Holder(one=Card(${members}), all=[Card(${members})])`,
      "Holder:",
      "  one : Card:",
      '    holder : "https://ann:***@a.test"',
      '    pin    : "***"',
      "  all :",
      "    Count: 1",
      "    Card[0]:",
      '      holder : "https://ann:***@a.test"',
      '      pin    : "***"',
    ]);
  },
);
