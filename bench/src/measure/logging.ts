/** Prints, as JSON, the cost of a log call with pino, for each kind of record. */
import assert from "node:assert/strict";
import { createLogger } from "@tostringer/runtime/pino";
import { pino, type Logger } from "pino";
import { redactOptions } from "../contenders/censors.js";
import { flat } from "../shapes/flat.js";
import { orderWithSpaces } from "../shapes/order-with-spaces.js";
import type { Shape } from "../shapes/shape.js";
import { OBJECTS, race, type Pass, type Times } from "./race.js";

let last = "";
let checksum = 0;
const destination = { write: (line: string): void => void (checksum ^= (last = line).charCodeAt(20)) };
const options = { timestamp: false, base: undefined };

const ours = createLogger(options, destination);
const unmasked = pino(options, destination);

function redacting(shape: Shape): Logger {
  const { paths, censor } = redactOptions(shape);
  const redact = { paths: paths.map((path) => `item.${path}`), censor: censor as string };
  return pino({ ...options, redact }, destination);
}

const instances = (shape: Shape): object[] => Array.from({ length: OBJECTS }, (_, n) => shape.make(n));
const marked = instances(flat);
// Nothing says that `pin` is a secret once the class is gone.
const plain = structuredClone(marked).map((item) => ({ ...item, pin: "***" }));

/** Neither holds a secret, so pino's `redact` has no work here, while the adapter has to search them. */
const urls = marked.map((_, n) => `https://shop.test/orders/${n}?page=${n % 9}&sort=date`);
const errors = marked.map((_, n) =>
  Object.assign(new Error(`connect ECONNREFUSED 10.0.0.7:${5000 + n}`), { code: "ECONNREFUSED" }),
);

function contest(shape: Shape, items: readonly object[], withError = false): Record<string, Pass> {
  const logging = (log: Logger): Pass => {
    if (!withError) return () => items.forEach((item) => log.info({ item }, "saved"));
    return () => items.forEach((item, n) => log.error({ item, url: urls[n], err: errors[n] }, "cannot connect"));
  };
  const masking = { adapter: logging(ours), "pino's redact": logging(redacting(shape)) };
  assert.equal(new Set(Object.values(masking).map((pass) => (pass(), last))).size, 1);
  return { ...masking, "pino, unmasked": logging(unmasked) };
}

const records: Record<string, Record<string, Pass>> = {
  "a marked object": contest(flat, marked),
  "a marked order with spaces": contest(orderWithSpaces, instances(orderWithSpaces)),
  "plain data": contest(flat, plain),
  "a marked object, a URL and an error": contest(flat, marked, true),
  "plain data, a URL and an error": contest(flat, plain, true),
};

/** The `logging` option in tsconfig.json names `guarded`, and not `unguarded`. */
const [guarded, unguarded] = [ours, ours];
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
const timed = Object.entries(records).map(([name, passes]) => [name, race(passes)]);
console.log(JSON.stringify({ records: Object.fromEntries(timed), off: race(calls) } satisfies LoggingTimes));
