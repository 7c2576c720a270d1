import { redact, stringify } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { looseOutputs } from "../support/outputs.js";
import { compile } from "../support/project.js";

const m = await compile(`
@OptionsToString() export class Row { userName = "Annabel"; load = 0.25; note = null; inner = { byId: [1, 2] }; }
@OptionsToString({ maxItems: 2, nullAs: "?" }) export class Short { list = [1, null, 3]; }
@OptionsToString() export class Box { constructor(public v: unknown) {} }
export class Card { holder = "Ann"; @OutputMask() pin = ""; }
export class Wallet { card?: Card; @OutputProperties({ pin: OutputMask() }) ruled?: unknown; }
export class Login { @OutputMask() pin = "48"; }
`);

const LINE = 'userName="Annabel", load=0.25, note=null, inner={byId=[1, 2]}';

describe.each([
  ["plain data", { ...new m.Row() }],
  ["a marked object", new m.Row()],
])("each option holds for %s", (_, value) => {
  test.each([
    [{ title: "T {userName} {{{load}}} {other}" }, `T Annabel {0.25} {other}(${LINE})`],
    [{ layout: "pairs" }, "note=null inner.byId.0=1"],
    [{ toStringLayout: "json" }, '"load":0.25,"note":null'],
    [{ layout: "prettyJson", indent: "\t" }, '\t"note": null,\n\t'],
    [{ layout: "block", title: "T", indent: "    ", separator: "=" }, "\n    inner    =\n        byId = [1, 2]"],
    [{ layout: "block", separator: "=" }, "load     = 0.25"],
    [{ layout: "json", decimals: 1 }, '"load":0.3,'],
    [{ memberSeparator: "; " }, 'userName="Annabel"; load=0.25; note=null; inner={byId=[1, 2]}'],
    [{ itemSeparator: "|" }, "note=null, inner={byId=[1|2]}"],
    [{ itemSeparator: "\n" }, "[1\\n2]"],
    [{ sort: true }, 'inner={byId=[1, 2]}, load=0.25, note=null, userName="Annabel"'],
    [{ title: "T", include: ["userName"], keys: "kebab" }, 'T(user-name="Annabel")'],
    [{ keys: "snake" }, 'user_name="Annabel", load=0.25, note=null, inner={by_id=[1, 2]}'],
    [{ nullAs: "-" }, "note=-,"],
    [{ decimals: 1 }, "load=0.3,"],
    [{ maxDepth: 1 }, "inner=[MaxDepth]"],
    [{ maxItems: 1 }, "... and"],
    [{ maxStringLength: 4 }, '"Anna... and 3 more"'],
    [{ maxLength: 30 }, "... [MaxLength]"],
    [{ secretNames: ["userName"] }, 'userName="***"'],
    [{ formats: { one: "L1*" }, rules: [{ name: "user", format: "one" }] }, 'userName="A******"'],
    [{ revealShort: true, rules: [{ name: "user", format: "L9*" }] }, 'userName="Annabel"'],
  ])("%j", (options, expected) => expect(stringify(value, options)).toContain(expected));

  test("in redact", () => {
    const copy = redact(value, { include: ["load", "inner"], keys: "pascal", sort: true, decimals: 1 });
    expect(JSON.stringify(copy)).toBe('{"Inner":{"ById":[1,2]},"Load":0.3}');
  });

  test("what only a build can act on is let through, so that one file can serve both", () => {
    const shared = {
      excludeParents: true,
      toJSON: true,
      inspect: false,
      include: "all",
      declarations: false,
      plainTypes: true,
      leaks: {},
    };
    expect(stringify(value, shared)).toBe(stringify(value));
  });
});

test("a call restyles a class, and can lower its limits but not raise them", () => {
  expect(stringify(new m.Short(), { nullAs: "-", maxItems: 9 })).toBe("Short(list=[1, -, ... and 1 more])");
  expect(stringify([new m.Box(new m.Short())], { maxItems: 1 })).toBe("[Box(v=Short(list=[1, ... and 2 more]))]");
});

test("separators and decimals reach a marked object inside another", () => {
  const options = { memberSeparator: "; ", decimals: 1 };
  expect(stringify(new m.Box(new m.Row()), options)).toContain('Row(userName="Annabel"; load=0.3; ');
  expect(redact([new m.Box(new m.Row())], options)[0].v.load).toBe(0.3);
});

test("a title and a restyled key show no secret", () => {
  expect(stringify({ token: "PW" }, { title: "{token}" })).toBe('***(token="***")');
  expect(stringify(new m.Login(), { title: "{pin}" })).toBe('**(pin="**")');
  expect(redact({ "redis://u:PW@h": 1 }, { keys: "snake" })).toEqual({ "redis://u:***@h": 1 });
});

test.each([
  [{ include: "name" }, "include must be a list"],
  [{ secretNames: "ssn" }, "secretNames must be a list"],
  [{ getters: true, instances: false }, "instances cannot be false"],
  [{ extends: "./policy.json" }, 'unknown option "extends"'],
])("%j is refused", (options, message) => expect(() => redact({}, options)).toThrow(message));

describe("an unmarked instance inside a marked one", () => {
  class Client {
    holder = "Ann";
    pin = "4821";
    token = "PW";
  }
  const box = new m.Box([new Client()]);

  test("is opened only on request", () => {
    expect(stringify(box)).toBe("Box(v=[[Client]])");
    expect(stringify(box, { instances: true })).toBe('Box(v=[Client(holder="Ann", pin="4821", token="***")])');
    expect(redact(new m.Box(box), { instances: true }).v.v).toEqual([{ holder: "Ann", pin: "4821", token: "***" }]);
    expect(stringify(box, { formatters: [[Client, ({ holder }) => holder]] })).toBe('Box(v=["Ann"])');
  });

  test.each([{ instances: true }, { getters: true }, { formatters: [[Client, (client) => ({ ...client })]] }])(
    "keeps the rules of the member that holds it, with %j",
    (options) => {
      const wallet = Object.assign(new m.Wallet(), { card: new Client(), ruled: new Client() });
      expect(redact(wallet, options)).toEqual({
        card: { holder: "Ann", pin: "***" },
        ruled: { holder: "Ann", pin: "****", token: "***" },
      });
    },
  );
});

describe("getters", () => {
  class Base {
    get kind() {
      return "savings";
    }
  }
  class Acct extends Base {
    #id = 7;
    #password = "PW";
    get id() {
      return this.#id;
    }
    get password() {
      return this.#password;
    }
    get hint() {
      return this.#password.slice(0, 2);
    }
    get _state() {
      return "PW";
    }
    get broken() {
      throw new RangeError("PW");
    }
    get later() {
      return Promise.reject(new Error("caused by printing"));
    }
  }

  test("are read on request, and one that reads a secret is hidden", () => {
    const printed =
      'Acct(id=7, password="***", hint="***", broken=[threw RangeError], later=[Promise], kind="savings")';
    expect(stringify(new Acct())).toBe("[Acct]");
    expect(stringify(new Acct(), { getters: true })).toBe(printed);
    expect(stringify(new m.Box(new Acct()), { getters: true })).toBe(`Box(v=${printed})`);
    expect(Object.values(looseOutputs(new Acct(), { getters: true })).join()).not.toContain("PW");
  });

  test("do not open an object that has its own text", () => {
    const shut = Object.assign(new Acct(), { toString: () => "[hidden]" });
    expect(redact(shut, { getters: true })).toBe("[hidden]");
  });
});
