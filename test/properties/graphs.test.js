import { inspect } from "node:util";
import { stringify } from "@tostringer/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LAYOUTS, looseOutputs, outputs } from "../support/outputs.js";
import { compile } from "../support/project.js";
import { expectSafe, graphs, secrets, SETTINGS } from "./planted.js";

const m = await compile(`
  export class Card { @OutputMask() pin: string; constructor(pin: string) { this.pin = pin; } }
  @OptionsToString() export class Box { constructor(public held: unknown) {} }
  export class Wallet { @OutputProperties({ pin: OutputMask() }) cards: unknown; }
  export const printer = createPrinter<{ held: unknown; cards: { pin: string }[] }>({ rules: { cards: { pin: OutputMask() } } });
`);

const values = graphs(secrets.map((secret) => new m.Card(secret)));
const limits = fc.record(
  {
    maxDepth: fc.nat(5),
    maxItems: fc.nat(3),
    maxStringLength: fc.nat(30),
    maxLength: fc.integer({ min: 20, max: 200 }),
  },
  { requiredKeys: [] },
);
const state = (value) => inspect(value, { depth: null, customInspect: false, showHidden: true });

test("a graph in a marked class prints safely, and is unchanged", () => {
  const property = fc.property(values, (value) => {
    const before = state(value);
    expectSafe(outputs(new m.Box(value)));
    expect(state(value)).toBe(before);
  });
  fc.assert(property, SETTINGS);
});

test("stringify and redact are safe under any limits", () => {
  fc.assert(
    fc.property(values, limits, (value, options) => expectSafe(looseOutputs({ value }, options))),
    SETTINGS,
  );
});

test("stringify's quick route prints what the general one prints", () => {
  const property = fc.property(values, fc.constantFrom("line", "json"), (value, layout) => {
    // A secret name of the caller's own takes it off the quick route.
    expect(stringify({ held: value }, { layout })).toBe(
      stringify({ held: value }, { layout, secretNames: ["unused"] }),
    );
  });
  fc.assert(property, SETTINGS);
});

test("createPrinter and OutputProperties are safe", () => {
  const property = fc.property(values, secrets, (held, pin) => {
    const value = { held, cards: [{ pin }], undeclared: pin };
    const printed = LAYOUTS.map((layout) => [layout, m.printer.optionsToString(value, layout)]);
    expectSafe({ ...Object.fromEntries(printed), redact: JSON.stringify(m.printer.redact(value)) });
    expectSafe(outputs(Object.assign(new m.Wallet(), { cards: [{ held, pin }, new Map([["a", { pin }]])] })));
  });
  fc.assert(property, SETTINGS);
});

test("the property fails when the safe defaults are off", () => {
  const property = fc.property(values, (value) => expectSafe(looseOutputs({ value }, { autoMask: false })));
  expect(() => fc.assert(property, SETTINGS)).toThrow("Property failed");
});
