import { inspect } from "node:util";
import { printAs, redact, stringify } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { allText, looseOutputs } from "../support/outputs.js";
import { compile } from "../support/project.js";

const m = await compile(
  `import { getModelForClass, prop } from "@typegoose/typegoose";
  import { model, Schema } from "mongoose";
  export class Card { @prop({ type: String }) holder!: string; @prop({ type: String }) @OutputMask() code!: string; }
  export class User {
    @prop({ type: String }) name!: string;
    @prop({ type: String }) @OutputMask() pin!: string;
    @prop({ type: String }) @OutputIgnore() note!: string;
    @prop({ type: String }) password!: string;
    @prop({ type: () => [String] }) tags!: string[];
    @prop({ type: () => Card }) card!: Card;
    @prop({ type: () => [Card] }) cards!: Card[];
  }
  const card = { holder: String, code: String };
  const schema = () => new Schema({ name: String, pin: String, note: String, password: String, tags: [String], card, cards: [card] });
  export const Mongoose = model("Lent", schema()), Typegoose = getModelForClass(User), Bare = model("Bare", schema());
  @OptionsToString() export class Session { user?: User; users?: User[]; anything?: unknown; }`,
  { compiler: { experimentalDecorators: true, useDefineForClassFields: false } },
);

const CARD = { holder: "Ann", code: "PW" };
const FIELDS = { name: "Ann", pin: "PW", note: "PW", password: "PW", tags: ["a"], card: CARD, cards: [CARD] };
const HIDDEN_CARD = { holder: "Ann", code: "***" };
const SHOWN = { name: "Ann", pin: "**", password: "***", tags: ["a"], card: HIDDEN_CARD, cards: [HIDDEN_CARD] };

describe.each(["Mongoose", "Typegoose"])("printAs on a %s model", (name) => {
  const Model = m[name];
  const earlier = new Model(FIELDS);
  const saved = JSON.stringify(earlier);
  printAs(m.User, Model.prototype);

  test("its documents print by the class's rules, however they were made", () => {
    for (const document of [earlier, new Model(FIELDS), Model.hydrate(FIELDS)]) {
      expect(redact(document)).toEqual(SHOWN);
      expect(allText(document)).not.toContain("PW");
      expect(inspect([document], { depth: null })).toContain("pin: '**'");
    }
  });

  test("what is saved, sent and validated is as it was", async () => {
    expect(JSON.stringify(earlier)).toBe(saved);
    expect(earlier.toObject()).toMatchObject(FIELDS);
    await expect(earlier.validate()).resolves.toBeUndefined();
    const loaded = Model.hydrate(FIELDS);
    allText(loaded);
    expect(loaded.modifiedPaths()).toEqual([]);
  });

  test("the model itself is refused, with the fix", () => {
    expect(() => printAs(m.User, Model)).toThrow("Pass its prototype");
  });
});

describe("a document without printAs", () => {
  const session = (members) => Object.assign(new m.Session(), members);

  test("has its own text masked as free text", () => {
    const document = new m.Bare({ name: "Ann", password: "PW" });
    expect(String(document)).toContain("password: 'PW'");
    expect(redact(document)).toMatch(/name: 'Ann',\s+password: '\*\*\*'/);
    expect(allText(session({ anything: document }))).not.toContain("PW");
    for (const options of [{}, { instances: true }, { getters: true }])
      expect(Object.values(looseOutputs({ document }, options)).join()).not.toContain("PW");
  });

  test("follows the class that its member is declared as", () => {
    const value = session({ user: new m.Bare(FIELDS), users: [new m.Bare(FIELDS)] });
    const hidden = { ...SHOWN, pin: "***" };
    expect(redact(value)).toMatchObject({ user: hidden, users: [hidden] });
    expect(allText(value) + stringify(value, { instances: true })).not.toContain("PW");
  });
});

test("a query that has yet to run prints by its name, whatever holds it", () => {
  const anything = [m.Bare.find({ pin: "PW" }), m.Bare.aggregate([{ $match: { pin: "PW" } }])];
  const session = Object.assign(new m.Session(), { anything });
  expect(redact(session).anything).toEqual(["[Query]", "[Aggregate]"]);
  expect(stringify(anything, { getters: true })).toBe("[[Query], [Aggregate]]");
  expect(allText(session)).not.toContain("PW");
});

describe("printAs on a row", () => {
  test("prints the selected columns, and leaves the row's keys and JSON alone", () => {
    const row = printAs(m.User, { name: "Ann", pin: "PW", extra: "PW" });
    expect(String(row)).toBe('User(name="Ann", pin="**")');
    expect(allText(row)).not.toContain("PW");
    expect(JSON.stringify(row)).toBe('{"name":"Ann","pin":"PW","extra":"PW"}');
  });

  test("lets a row that was not found through", () => expect(printAs(m.User, null)).toBeNull());

  test.each([
    [class Unmarked {}, {}, "no generated code"],
    [m.User, [], "Pass each item"],
    [m.User, Object.prototype, "the prototype of every object"],
    [m.User, Object.freeze({}), "frozen"],
  ])("refuses what it cannot protect (%#)", (type, target, message) => {
    expect(() => printAs(type, target)).toThrow(message);
  });
});
