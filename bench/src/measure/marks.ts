/** Prints, as JSON, the cost of a pino line through two copies of the runtime, in the folders that it is given. */
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { RECORDS } from "../shapes/records.js";
import { cpuTime, OBJECTS, race, type Pass } from "./race.js";

let last = "";
const destination = { write: (line: string): void => void (last = line).charCodeAt(20) };

async function loggerIn(folder: string): Promise<{ info(record: object, message: string): void }> {
  const { createLogger } = await import(pathToFileURL(`${folder}/main.js`).href);
  return createLogger({ timestamp: false, base: undefined }, destination);
}

const loggers = { without: await loggerIn(process.argv[2]!), with: await loggerIn(process.argv[3]!) };

const contests = Object.entries(RECORDS).map(([name, [make]]): [string, Record<string, Pass>] => {
  const records = Array.from({ length: OBJECTS }, (_, n) => make(n));
  const passes = Object.entries(loggers).map(
    ([side, log]) => [side, () => records.forEach((each) => log.info(each, "saved"))] as const,
  );
  assert.equal(new Set(passes.map(([, pass]) => (pass(), last))).size, 1);
  return [name, Object.fromEntries(passes)];
});

for (const [, passes] of contests) race(passes, 5);
console.log(JSON.stringify(Object.fromEntries(contests.map(([name, passes]) => [name, race(passes, 41, cpuTime)]))));
