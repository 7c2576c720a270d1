import { expect, test } from "vitest";
import { LAYOUTS } from "../support/outputs.js";
import { compile, IMPORTS, Project } from "../support/project.js";

const project = Project.of({
  "main.ts": `${IMPORTS} import { z } from "zod"; import type { Client } from "library";
    enum Tier { Free, Paid }
    interface Card { holder: string; pin: string; tier: Tier; note?: string }
    type Payment = { kind: "card"; card: Card } | { kind: "bank"; iban: string };
    interface Tree { name: string; code: string; children: Tree[] }
    const Env = z.object({ PORT: z.number(), DATABASE_URL: z.string(), API_KEY: z.string() });
    export class Marked { @OutputMask() id = "PW"; other = 1; }

    export const card = createPrinter<Card>({ rules: { pin: OutputMask() } });
    export const both = createPrinter<Pick<Card, "holder"> & { token: string }>({ title: "Both {holder}", keys: "pascal" });
    export const payment = createPrinter<Payment>({ rules: { iban: OutputMask("*R2"), card: { pin: OutputRedact() } } });
    export const tree = createPrinter<Tree>({ rules: { code: OutputLengthOnly() } });
    export const wallet = createPrinter<{ byName: Record<string, Card>; all: Set<Card> }>({
      toStringLayout: "pairs",
      rules: { byName: OutputProperties({ pin: OutputMask() }), all: { pin: OutputIgnore() } },
    });
    export const env = createPrinter<z.infer<typeof Env>>();
    export const client = createPrinter<Client>({ rules: { account: [OutputMask(), OutputDisplay({ name: "acct" })] } });
    export const marked = createPrinter<Marked>();`,
}).write({
  "node_modules/library/package.json": { name: "library", types: "index.d.ts" },
  "node_modules/library/index.d.ts":
    "export class Client { account: string; get host(): string; private socket; connect(): void; password?: string }",
});
const m = (await project.build()).load("main.js");

const CARD = { holder: "Ann", pin: "PW", tier: 1, undeclared: "PW" };

test.each([
  ["card", CARD, 'Card(holder="Ann", pin="**", tier=Paid)'],
  [
    "card",
    { ...CARD, note: "n", holder: { password: "PW" } },
    'Card(holder={password="***"}, pin="**", tier=Paid, note="n")',
  ],
  ["card", null, "null"],
  ["both", { ...CARD, token: "PW" }, 'Both Ann(Holder="Ann", Token="***")'],
  ["payment", { kind: "bank", iban: "PW89" }, 'Payment(kind="bank", iban="**89")'],
  ["payment", { kind: "card", card: CARD }, 'Payment(kind="card", card={holder="Ann", pin="***", tier=Paid})'],
  [
    "tree",
    { name: "a", code: "PW", children: [{ name: "b", code: "PW!", children: [] }] },
    'Tree(name="a", code=Len = 2, children=[Tree(name="b", code=Len = 3, children=[])])',
  ],
  [
    "wallet",
    { byName: { a: CARD }, all: new Set([CARD]) },
    'byName.a.holder="Ann" byName.a.pin="**" byName.a.tier=Paid all.0.holder="Ann" all.0.tier=Paid',
  ],
  [
    "env",
    { PORT: 1, DATABASE_URL: "a://u:PW@h", API_KEY: "PW", HOME: "PW" },
    'Env(PORT=1, DATABASE_URL="a://u:***@h", API_KEY="***")',
  ],
  ["client", { account: "PW", host: "h", socket: "PW", password: "PW" }, 'Client(acct="**", host="h", password="***")'],
  ["marked", new m.Marked(), 'Marked(id="**", other=1)'],
  ["marked", { ...new m.Marked() }, 'Marked(id="***", other=1)'],
])("%s of %j", (name, value, expected) => {
  const printer = m[name];
  expect(printer.format(value)).toBe(expected);
  expect(
    JSON.stringify([printer.redact(value), LAYOUTS.map((layout) => printer.optionsToString(value, layout))]),
  ).not.toContain("PW");
});

test("a printer's block and copy", () => {
  expect(m.card.optionsToString(CARD)).toBe('Card:\n  holder : "Ann"\n  pin    : "**"\n  tier   : Paid');
  expect(m.card.redact(CARD)).toEqual({ holder: "Ann", pin: "**", tier: "Paid" });
});

test("a rule for no member is a build error, and the printer hides everything", async () => {
  const faulty = Project.of({
    "main.ts": `${IMPORTS}interface Card { pin: string }
      console.log(createPrinter<Card>({ rules: { pn: OutputMask() } as {} }).format({ pin: "PW" }));`,
  });
  expect((await faulty.tspc()).output).toMatch(/TS91004: 'pn' is not a member of Card\. Did you mean 'pin'\?$/);
  expect(await faulty.print()).toBe('"***"');
});

test("without the transformer, the call throws with the fix", async () => {
  const { createPrinter } = await import("@tostringer/runtime");
  expect(() => createPrinter()).toThrow(/did not run on this use of createPrinter.* tspc/);
});

test("dump gives the place, the source and the masked value", async () => {
  const { dumps } = await compile(`class Db { port = 5432; @OutputMask() login = "PW"; }
    const db = new Db(), token = "PW";
    let count = 0;
    export const dumps = [
      dump(db),
      dump(db.port + 1),
      dump(db.login),
      dump(token),
      dump("Bearer " + token),
      dump({ token, count: ++count }),
      dump(\`a\${count}\\n\`),
    ];`);
  expect(dumps).toEqual([
    'src/main.ts:6 db = Db(port=5432, login="**")',
    "src/main.ts:7 db.port + 1 = 5433",
    'src/main.ts:8 db.login = "**"',
    'src/main.ts:9 token = "***"',
    expect.stringMatching(/^src\/main.ts:10 "Bearer .* = "\*\*\*"$/),
    'src/main.ts:11 { token, count: ++count } = {token="***", count=1}',
    'src/main.ts:12 `a${count}\\n` = "a1\\n"',
  ]);
});
