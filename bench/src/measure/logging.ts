/** Prints, as JSON, the cost of a log call with pino, for each kind of record. */
import assert from "node:assert/strict";
import { createLogger } from "@tostringer/runtime/pino";
import { pino, type Logger, type LoggerOptions } from "pino";
import { redactOptions } from "../contenders/censors.js";
import { flat } from "../shapes/flat.js";
import { orderWithSpaces } from "../shapes/order-with-spaces.js";
import { RECORDS } from "../shapes/records.js";
import type { Shape } from "../shapes/shape.js";
import { cpuTime, OBJECTS, race, type Pass, type Times } from "./race.js";

let last = "";
let checksum = 0;
const destination = { write: (line: string): void => void (checksum ^= (last = line).charCodeAt(20)) };
const options = { timestamp: false, base: undefined };

const ours = createLogger(options, destination);
const unmasked = pino(options, destination);

const each = <T>(make: (n: number) => T): T[] => Array.from({ length: OBJECTS }, (_, n) => make(n));

/** One service has one list of paths for all that it logs, but each record here is given only those that it needs. */
function contest(make: (n: number) => object, redact: LoggerOptions["redact"]): Record<string, Pass> {
  const records = each(make);
  const logging =
    (log: Logger): Pass =>
    () =>
      records.forEach((record) => log.info(record, "saved"));
  const masking = { adapter: logging(ours), "pino's redact": logging(pino({ ...options, redact }, destination)) };
  assert.equal(new Set(Object.values(masking).map((pass) => (pass(), last))).size, 1);
  return { ...masking, "pino, unmasked": logging(unmasked) };
}

function markedContest(shape: Shape): Record<string, Pass> {
  const { paths, censor } = redactOptions(shape);
  return contest((n) => ({ item: shape.make(n) }), {
    paths: paths.map((path) => `item.${path}`),
    censor: censor as string,
  });
}

const records: Record<string, Record<string, Pass>> = {
  ...Object.fromEntries(
    Object.entries(RECORDS).map(([name, [make, ...paths]]) => [name, contest(make, { paths, censor: "***" })]),
  ),
  "a marked object": markedContest(flat),
  "a marked order with spaces": markedContest(orderWithSpaces),
};

/** The `logging` option in tsconfig.json names `guarded`, and not `unguarded`. */
const [guarded, unguarded] = [ours, ours];
const marked = each(flat.make);
const calls: Record<string, Pass> = {
  "level check alone": () => marked.forEach(() => (checksum ^= Number(unguarded.isLevelEnabled("debug")))),
  "guarded call": () => marked.forEach((db) => guarded.debug(`connected to ${db}`)),
  "unguarded call": () => marked.forEach((db) => unguarded.debug(`connected to ${db}`)),
};

export interface LoggingTimes {
  records: Record<string, Times>;
  off: Times;
}

for (const passes of Object.values(records)) race(passes, 5);
const timed = Object.entries(records).map(([name, passes]) => [name, race(passes, 41, cpuTime)]);
console.log(JSON.stringify({ records: Object.fromEntries(timed), off: race(calls) } satisfies LoggingTimes));
