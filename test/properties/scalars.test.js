/** Numbers and dates are spelt by hand for speed, and must read as the engine's own methods would have them. */
import { stringify } from "@tostringer/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../support/project.js";
import { SETTINGS } from "./planted.js";

const OFTEN = { ...SETTINGS, numRuns: 5000 };
const DECIMALS = [0, 1, 2, 3, 4, 5];

const { Amounts, optionsToString } = await compile(`
  export { optionsToString };
  @OptionsToString({ title: "" }) export class Amounts {
    ${DECIMALS.map((decimals) => `@OutputDisplay({ decimals: ${decimals} }) d${decimals} = 0;`).join("\n")}
  }`);

/** Many are on a tie between two roundings, or just beside one. */
const numbers = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.tuple(fc.integer(), fc.nat(6)).map(([units, places]) => units / 10 ** places),
  fc.tuple(fc.nat(100_000), fc.nat(5)).map(([units, places]) => (units + 0.5) / 10 ** places),
);

test("a number prints as String has it", () => {
  fc.assert(
    fc.property(numbers, (value) => stringify(value) === String(value)),
    OFTEN,
  );
});

test("decimals print as toFixed has them, and in JSON as the number that this says", () => {
  const property = fc.property(numbers, (value) => {
    const amounts = Object.assign(new Amounts(), ...DECIMALS.map((each) => ({ [`d${each}`]: value })));
    expect(`${amounts}`).toBe(DECIMALS.map((each) => `d${each}=${value.toFixed(each)}`).join(", "));
    const rounded = Object.fromEntries(DECIMALS.map((each) => [`d${each}`, Number(value.toFixed(each))]));
    expect(optionsToString(amounts, "json")).toBe(JSON.stringify(rounded));
  });
  fc.assert(property, OFTEN);
});

test("a date prints as its toISOString has it", () => {
  const dates = fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.integer({ min: 0, max: 3e14 }).map((time) => new Date(time)),
  );
  fc.assert(
    fc.property(dates, (date) => stringify(date) === date.toISOString()),
    OFTEN,
  );
  class Zoned extends Date {
    toISOString = () => "1970-01-01T01:00:00.000+01:00";
  }
  expect(stringify(new Zoned(0))).toBe("1970-01-01T01:00:00.000+01:00");
});
