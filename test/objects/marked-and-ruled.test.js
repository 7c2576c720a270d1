import { redact, stringify } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import { expect, test } from "vitest";
import { compile } from "../support/project.js";

const m = await compile(`
  export namespace Shop { export class Card { @OutputMask({ suffixLen: 1 }) pin = "PW1"; @OutputMask("L1*") name = "aPW"; } }
  export const cards = createPrinter<Shop.Card>({ rules: { pin: OutputMask({ suffixLen: 1 }), name: OutputMask("*R1") } });
  export class Db { host = "h"; password = "PW"; @OutputMask() #pin = "PW"; address() { return this.host; } }
  @OptionsToString() export class App { all = [new Db()]; }`);

test("a printer has its class's title, and shows the mask that both have for a member", () => {
  expect(m.cards.format(new m.Shop.Card())).toBe('Shop.Card(pin="**1", name="***")');
});

test("a formatter for a marked class is applied, to a masked object", () => {
  const formatters = [[m.Db, (db) => `${db.address()}/${db.password}`]];
  expect(stringify(new m.App(), { formatters })).toBe('App(all=["h/***"])');
  expect(redact(new m.Db(), { formatters })).toBe("h/***");
  const lines = [];
  createLogger({}, { write: (line) => lines.push(JSON.parse(line)) }, { formatters }).info({ db: new m.Db() });
  expect(lines[0].db).toBe("h/***");
});

test("one for an unmarked base is not", () => {
  expect(stringify(new m.Db(), { formatters: [[Object, () => "any"]] })).toBe(String(new m.Db()));
});
