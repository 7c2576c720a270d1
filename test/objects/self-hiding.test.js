import { inspect } from "node:util";
import { redact, stringify } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import { expect, test } from "vitest";
import { allText, looseOutputs } from "../support/outputs.js";
import { compile } from "../support/project.js";

const { Holder, dumped } = await compile(`
  @OptionsToString() export class Holder { held: unknown; }
  export const dumped = (held: unknown) => dump(held);`);

const HOOKS = { toJSON: "toJSON", "inspect.custom": inspect.custom, toPrimitive: Symbol.toPrimitive };
const FORMS = {
  "a literal": (hook) => ({ raw: "PW", [hook]: () => "<hidden>" }),
  "an object with a plain prototype": (hook) =>
    Object.assign(Object.create({ [hook]: () => "<hidden>" }), { raw: "PW" }),
  "an instance": (hook) =>
    new (class Wrapper {
      raw = "PW";
      [hook]() {
        return "<hidden>";
      }
    })(),
  "an instance whose toString gives the value": (hook) =>
    Object.assign(FORMS["an instance"](hook), { toString: () => "PW" }),
  "a list": (hook) => Object.assign(["PW"], { [hook]: () => "<hidden>" }),
  "a map": (hook) => Object.assign(new Map([["a", "PW"]]), { [hook]: () => "<hidden>" }),
  "a collection": (hook) =>
    Object.assign(FORMS["an instance"](hook), { size: 1, [Symbol.iterator]: () => ["PW"].values() }),
};

test.each(Object.keys(FORMS).flatMap((form) => Object.keys(HOOKS).map((hook) => [form, hook])))(
  "%s that hides itself by %s is never opened",
  (form, hook) => {
    const held = FORMS[form](HOOKS[hook]);
    const holder = Object.assign(new Holder(), { held });
    const lines = [allText(holder), dumped(held)];
    for (const options of [{}, { instances: true }, { getters: true }]) {
      lines.push(...Object.values(looseOutputs([held, holder], options)));
      createLogger({}, { write: (line) => lines.push(line) }, options).info({ held, holder });
    }
    expect(lines.join("\n")).not.toContain("PW");
  },
);

test("a toJSON that gives an object decides which fields print", () => {
  class Row {
    id = 7;
    at = new Date(0);
    pin = "PW";
    draft = "PW";
    toJSON() {
      return { id: this.id, at: this.at.toISOString(), pin: "****", renamed: this.draft };
    }
  }
  expect(stringify(new Row())).toBe("Row(id=7, at=1970-01-01T00:00:00.000Z)");
  expect(redact({ id: 7, pin: "PW", toJSON: () => ({ id: 7 }) })).toEqual({ id: 7 });
});

test("an id whose hooks agree on its text prints that text", () => {
  class Id {
    toString = () => "65f1";
    toJSON = () => "65f1";
    [inspect.custom] = (_depth, { stylize }) => `new Id(${stylize("65f1")})`;
  }
  expect(stringify([new Id()])).toBe('["65f1"]');
});

test("the environment is plain data", () => {
  process.env.PLANTED_TOKEN = "PW";
  expect(redact(process.env).PLANTED_TOKEN).toBe("***");
  delete process.env.PLANTED_TOKEN;
});
