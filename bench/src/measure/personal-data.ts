/** Prints, as JSON, what `personalData` adds to a pino line, and how the time of a search grows with the text. */
import assert from "node:assert/strict";
import { maskText } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import { RECORDS } from "../shapes/records.js";
import { cpuTime, median, OBJECTS, race, type Pass } from "./race.js";

const EVERY_KIND = { personalData: true };

let last = "";
const destination = { write: (line: string): void => void (last = line).charCodeAt(20) };
const loggers = Object.entries({ off: undefined, on: EVERY_KIND }).map(
  ([side, options]) => [side, createLogger({ timestamp: false, base: undefined }, destination, options)] as const,
);
loggers[1]![1].info("to ann@example.test");
assert.match(last, /to \*\*\*@example/);

const contests = Object.entries(RECORDS).map(([name, [make]]): [string, Record<string, Pass>] => {
  const records = Array.from({ length: OBJECTS }, (_, n) => make(n));
  const passes = loggers.map(([side, log]) => [side, () => records.forEach((each) => log.info(each, "saved"))]);
  return [name, Object.fromEntries(passes)];
});
for (const [, passes] of contests) race(passes, 5);
const lines = Object.fromEntries(contests.map(([name, passes]) => [name, race(passes, 21, cpuTime)]));

/** Texts that repeat a value, or the start of one. */
const UNITS = ["ann@example.test ", "a@", "a.", "4242 ", "+4", "1.", "2001:", "DE89 ", "email=", '"phone":', "%2540"];

function millisecondsFor(unit: string, length: number): number {
  const text = unit.repeat(length / unit.length);
  const once = (): number => {
    const start = cpuTime();
    maskText(text, EVERY_KIND);
    return cpuTime() - start;
  };
  return median([once(), once(), once()]);
}

const growth = UNITS.map((unit) => [unit, millisecondsFor(unit, 100_000), millisecondsFor(unit, 400_000)]);
console.log(JSON.stringify({ lines, growth }));
