import { redact } from "@tostringer/runtime";
import { plainToInstance } from "class-transformer";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { IMPORTS, Project, tsconfig } from "../support/project.js";

const CHAIN = Array.from({ length: 30 }, (_, at) => `class L${at} { @OutputMask() code = ""; next?: L${at + 1} }`);

const project = await Project.of({
  "card.ts": `${IMPORTS}
    export class Owner { name = "Ann"; @OutputMask() phone = "PW"; }
    export class Card {
      holder = "Ann";
      @OutputMask() pin = "PW";
      @OutputIgnore() note = "PW";
      private serial = "PW";
      owner = new Owner();
      hint = this.pin + "!";
    }
    @OptionsToString({ include: ["tier"] }) export class Gold extends Card { tier = 1; perks = "PW"; }`,
  "main.ts": `${IMPORTS} import type { Card, Gold } from "./card.js";
    interface Page<T> { items: T[]; total: number }
    @OptionsToString() export class Box<T> { constructor(public content: T) {} }
    @OptionsToString() export class Lookalike { holder = "Ann"; pin = "PW"; }
    @OptionsToString() export class Bound<T extends Card> { one?: T; }
    @OptionsToString() export class Wallet {
      one?: Card; list?: readonly Card[]; record?: Record<string, Card>; map?: Map<string, Card[]>; keyed?: Map<Card, number>;
      set?: Set<Card>; union?: Card | { iban: string } | string; tuple?: [Card, number]; page?: Page<Card>;
      partial?: Partial<Card>; picked?: Pick<Card, "pin">; both?: Card & { extra: number }; gold?: Gold; box?: Box<Card>;
      @OutputPlain() plain?: Card;
      @OutputProperties({ holder: OutputMask() }) ruled?: Card;
      unrelated?: { pin: string };
    }
    class Listing<T> { items?: T[]; }
    class Paged<T> extends Listing<T> {}
    @OptionsToString() export class Cards extends Paged<Card> {}
    export const printer = createPrinter<{ cards: Card[]; gold?: Gold }>();
    ${CHAIN.join("\n")} class L30 {}
    export { L0 };`,
}).build();
const m = project.load("main.js");
const { Card, Gold } = project.load("card.js");

const copyOf = (value) => JSON.parse(JSON.stringify(value));
const COPY = copyOf(new Card());
const SHOWN = { holder: "Ann", pin: "***", owner: { name: "Ann", phone: "***" }, hint: "***" };

test.each([
  ["one", COPY, SHOWN],
  ["one", { ...COPY, fromSubclass: "PW" }, SHOWN],
  ["one", new m.Lookalike(), { holder: "Ann", pin: "***" }],
  ["list", [COPY], [SHOWN]],
  ["record", { a: COPY }, { a: SHOWN }],
  ["map", new Map([["a", [COPY]]]), { a: [SHOWN] }],
  ["keyed", new Map([[{ pin: "PW" }, 1]]), { '{pin="***"}': 1 }],
  ["set", new Set([COPY]), [SHOWN]],
  ["union", COPY, SHOWN],
  ["union", { iban: "DE89" }, { iban: "DE89" }],
  ["tuple", [COPY, 1], [SHOWN, 1]],
  ["page", { items: [COPY], total: 1, more: true }, { items: [SHOWN], total: 1, more: true }],
  ["partial", COPY, SHOWN],
  ["picked", COPY, { pin: "***" }],
  ["both", { ...COPY, extra: 1 }, { ...SHOWN, extra: 1 }],
  ["gold", copyOf(new Gold()), { tier: 1 }],
  ["box", new m.Box(COPY), { content: SHOWN }],
  ["plain", COPY, SHOWN],
  ["ruled", COPY, { ...SHOWN, holder: "***" }],
  ["unrelated", { pin: "4821" }, { pin: "4821" }],
])("%s holding %j", (name, value, expected) => {
  const wallet = Object.assign(new m.Wallet(), { [name]: value });
  expect(redact(wallet)[name]).toEqual(expected);
  expect(allText(wallet)).not.toContain("PW");
});

test("an instance keeps its own masks, and class-transformer's plain members get them", () => {
  expect(redact(Object.assign(new m.Wallet(), { one: new Card() })).one.pin).toBe("**");
  expect(redact(plainToInstance(m.Wallet, { one: COPY })).one).toEqual(SHOWN);
  expect(redact(Object.assign(new m.Bound(), { one: COPY })).one).toEqual(SHOWN);
});

test("an unmarked base's members take its type arguments", () => {
  expect(redact(Object.assign(new m.Cards(), { items: [COPY] }))).toEqual({ items: [SHOWN] });
});

test("a printer hides what the class hides", () => {
  expect(JSON.stringify(m.printer.redact({ cards: [COPY], gold: copyOf(new Gold()) }))).not.toContain("PW");
});

test("past the types that are written out, a plain object is hidden", () => {
  let next;
  for (let level = 0; level < 30; level++) next = { code: "PW", next };
  expect(JSON.stringify(redact(Object.assign(new m.L0(), { next }), { maxDepth: 50 }))).not.toContain("PW");
});

test("no import is added", () => {
  expect(project.read("dist/main.js")).not.toContain("./card.js");
});

test("a new mask reaches the holders of its class in an incremental build, though no declaration changes", async () => {
  const app = Project.of(
    {
      "card.ts": `${IMPORTS} export class Card { @OutputPlain() pin = ""; }`,
      "page.ts": 'import type { Card } from "./card.js"; export type Page = { items: Card[] };',
      "main.ts": `import type { Page } from "./page.js";
        /** @OptionsToString */ class Order { page: Page = { items: [{ pin: "4821" }] }; }
        console.log(\`\${new Order()}\`);`,
    },
    { compiler: { incremental: true } },
  );
  expect(await (await app.build()).print()).toBe('Order(page={items=[{pin="4821"}]})');
  await app.edit("src/card.ts", "@OutputPlain", "@OutputMask").build();
  expect(await app.print()).toBe('Order(page={items=[{pin="***"}]})');
});

test("a package's rules hold, with or without comments, minified, or not to be found", async () => {
  const library = "node_modules/library";
  const app = Project.of({
    "main.ts": `import type { Card } from "library";
      /** @OptionsToString */ class Order { card: Card = JSON.parse('{"holder":"Ann","pin":"PW","ssn":"PW"}'); }
      console.log(\`\${new Order()}\`);`,
  }).write({
    [`${library}/package.json`]: { name: "library", type: "module", exports: "./dist/index.js" },
    [`${library}/tsconfig.json`]: tsconfig({ declaration: true, removeComments: true }, { secretNames: ["ssn"] }),
    [`${library}/src/index.ts`]: `${IMPORTS} export class Card { holder = ""; @OutputMask() pin = ""; ssn = ""; }`,
  });
  const printed = async () => (await app.build()).print();
  await app.build("-p", library);
  expect(await printed()).toBe('Order(card={holder="Ann", pin="***", ssn="***"})');

  const minified = transformSync(app.read(`${library}/dist/index.js`), { minify: true, format: "esm" }).code;
  app.write({ [`${library}/dist/index.js`]: 'export * from "./chunk.js";', [`${library}/dist/chunk.js`]: minified });
  expect(await printed()).toBe('Order(card={holder="***", pin="***", ssn="***"})');

  app.edit(`${library}/package.json`, '"type"', '"dependencies": { "@tostringer/runtime": "*" }, "type"');
  expect(await printed()).toBe('Order(card={holder="Ann", pin="***", ssn="***"})');
});
