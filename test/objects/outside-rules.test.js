import { redact } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { compile } from "../support/project.js";

const NAME = "{ name: OutputMask() }";
const RULES = `{ limit: OutputFormatToString("N0"), owner: ${NAME}, copy: ${NAME}, loose: ${NAME}, byId: ${NAME} }`;

const m = await compile(`
class Owner { name = "PW"; @OutputMask() phone = "PW"; }
@OptionsToString() export class Card {
  limit = 1234;
  owner = new Owner();
  copy: Owner = { ...new Owner() };
  loose = { name: "PW" };
  byId: Record<string, Owner> = { a: { ...new Owner() } };
}
export class Wallet { @OutputProperties(${RULES}) card = new Card(); }
export const cards = createPrinter<Card>({ rules: ${RULES} });

class Ruled { @OutputProperties({ a: OutputMask() }) pair = { a: "PW", b: "PW", c: 1 }; }
export class Twice { @OutputProperties({ pair: { b: OutputMask() } }) ruled = new Ruled(); }

@OptionsToString() export class Lookalike { name = "Ann"; phone = "PW"; }
export const owners = createPrinter<Owner>();
export const vague = createPrinter<{ copy: { name: string; phone: string } }>({ rules: { copy: ${NAME} } });
`);

const COPY = { name: "**", phone: "***" };
const CARD = {
  limit: "1,234",
  owner: { name: "**", phone: "**" },
  copy: COPY,
  loose: { name: "**" },
  byId: { a: COPY },
};

test("OutputProperties reaches inside the members of a marked object, whose own rules still hold", () => {
  expect(redact(new m.Wallet())).toEqual({ card: CARD });
  expect(redact(new m.Twice())).toEqual({ ruled: { pair: { a: "**", b: "**", c: 1 } } });
  expect(allText(new m.Wallet()) + allText(new m.Twice())).not.toContain("PW");
});

test("a printer's rules do so too", () => {
  expect(m.cards.redact(new m.Card())).toEqual(CARD);
  expect(m.cards.format(new m.Card())).not.toContain("PW");
});

test("what either the printer's type or the value's class hides is hidden", () => {
  expect(m.owners.redact(new m.Lookalike())).toEqual({ name: "Ann", phone: "***" });
  expect(m.vague.redact(new m.Card())).toEqual({ copy: COPY });
});
