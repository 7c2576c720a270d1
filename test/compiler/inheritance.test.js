import { cpSync } from "node:fs";
import { join } from "node:path";
import { optionsToString } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project, ROOT, tsconfig } from "../support/project.js";

const project = await Project.of({
  "base.ts": `${IMPORTS}
    export abstract class Base { id = 1; @OutputMask({ prefixLen: 1 }) login = "aPW"; @OutputIgnore cache = "PW"; }
    export class Unmarked { region = "eu"; apiKey = "PW"; private internal = "PW"; }`,
  "main.ts": `${IMPORTS} import { Base, Unmarked } from "./base.js";
    @OptionsToString() export class Middle extends Base { tier = 2; }
    @OptionsToString() export class Leaf extends Middle { name = "n"; }
    @OptionsToString() export class Redeclared extends Base { override login = "bPW"; override cache = "PW"; }
    export class Overridden extends Base { @OutputRedact override login = "cPW"; }
    @OptionsToString({ excludeParents: true, title: "Alone {login}" }) export class Alone extends Base { own = 1; }
    @OptionsToString({ sort: true, keys: "pascal" }) export class Sorted extends Base { zone = 1; age = 2; }
    @OptionsToString() export class Reader extends Base { get greeting() { return "hi " + this.login; } }
    @OptionsToString() export class Borrower extends Unmarked { own = 1; }
    export class Silent extends Middle { extra = "PW"; }
    @OptionsToString() export class Failure extends Error { status = 500; }
    const Stamped = <T extends new (...parameters: any[]) => object>(Parent: T) => {
      class Mixed extends Parent { @OutputMask() stamp = "PW"; }
      return Mixed;
    };
    @OptionsToString() export class Mixer extends Stamped(Middle) { own = 1; }
    @OptionsToString() export class Holder { held: Base = new Leaf(); }`,
}).build();
const m = project.load("main.js");

test.each([
  ["Leaf", 'Leaf(name="n", tier=2, id=1, login="a**")'],
  ["Redeclared", 'Redeclared(login="b**", id=1)'],
  ["Overridden", 'Overridden(login="***", id=1)'],
  ["Alone", "Alone a**(own=1)"],
  ["Sorted", 'Sorted(Age=2, Id=1, Login="a**", Zone=1)'],
  ["Reader", 'Reader(greeting="***", id=1, login="a**")'],
  ["Borrower", 'Borrower(own=1, region="eu", apiKey="***")'],
  ["Silent", 'Middle(tier=2, id=1, login="a**")'],
  ["Failure", "Failure(status=500)"],
  ["Mixer", 'Mixer(own=1, stamp="**", tier=2, id=1, login="a**")'],
  ["Holder", 'Holder(held=Leaf(name="n", tier=2, id=1, login="a**"))'],
])("%s", (name, expected) => {
  expect(String(new m[name]())).toBe(expected);
  expect(allText(new m[name]())).not.toContain("PW");
});

test("a block aligns the members of the whole chain", () => {
  expect(optionsToString(new m.Leaf())).toBe('Leaf:\n  name  : "n"\n  tier  : 2\n  id    : 1\n  login : "a**"');
});

test("a library's new mask holds without a rebuild, though it has its own copy of the runtime", async () => {
  const library = "node_modules/library";
  const app = Project.of({
    "main.ts": `import { Client } from "library";
      /** @OptionsToString */ class Mine extends Client { get label() { return this.account; } }
      console.log(\`\${new Mine()}\`);`,
  }).write({
    [`${library}/package.json`]: { name: "library", type: "module", exports: "./dist/index.js" },
    [`${library}/tsconfig.json`]: tsconfig({ declaration: true }),
    [`${library}/src/index.ts`]: '/** @OptionsToString */ export class Client { account = "acme"; }',
  });
  for (const part of ["package.json", "dist"]) {
    cpSync(join(ROOT, "packages/runtime", part), app.path(`${library}/node_modules/@tostringer/runtime/${part}`), {
      recursive: true,
    });
  }
  await app.build("-p", library);
  expect(await (await app.build()).print()).toBe('Mine(label="acme", account="acme")');

  await app.edit(`${library}/src/index.ts`, "account", "/** @OutputMask */ account").build("-p", library);
  expect(await app.print()).toBe('Mine(label="***", account="****")');
});
