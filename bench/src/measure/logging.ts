/** Prints, as JSON, the cost of a log call with pino. */
import assert from "node:assert/strict";
import { createLogger } from "@tostringer/runtime/pino";
import { pino, type Logger } from "pino";
import { Flat } from "../shapes/flat.js";
import { OBJECTS, race, type Pass } from "./race.js";

let last = "";
let checksum = 0;
const destination = { write: (line: string): void => void (checksum ^= (last = line).charCodeAt(20)) };
const options = { timestamp: false, base: undefined };

const ours = createLogger(options, destination);
const theirs = pino({ ...options, redact: { paths: ["db.password", "db.pin"], censor: "***" } }, destination);
const marked = Array.from({ length: OBJECTS }, (_, n) => new Flat(n));
const plain = structuredClone(marked).map((db) => ({ ...db, pin: "***" }));

/** Neither holds a secret, so pino's `redact` has no work here, while the adapter has to search them. */
const urls = marked.map((_, n) => `https://shop.test/orders/${n}?page=${n % 9}&sort=date`);
const errors = marked.map((db) =>
  Object.assign(new Error(`connect ECONNREFUSED 10.0.0.7:${db.port}`), { code: "ECONNREFUSED" }),
);

function logging(log: Logger, values: readonly object[]): Pass {
  return () => values.forEach((db, n) => log.error({ db, url: urls[n], err: errors[n] }, "cannot connect"));
}

const records: Record<string, Pass> = {
  "adapter, marked object": logging(ours, marked),
  "pino's redact": logging(theirs, marked),
  "adapter, plain object": logging(ours, plain),
  "pino, masked beforehand": logging(
    pino(options, destination),
    plain.map((db) => ({ ...db, password: "***" })),
  ),
};
assert.equal(new Set(Object.values(records).map((pass) => (pass(), last))).size, 1);

/** The `logging` option in tsconfig.json names `guarded`, and not `unguarded`. */
const [guarded, unguarded] = [ours, ours];
const calls: Record<string, Pass> = {
  "level check alone": () => marked.forEach(() => (checksum ^= Number(unguarded.isLevelEnabled("debug")))),
  "guarded call, off": () => marked.forEach((db) => guarded.debug(`connected to ${db}`)),
  "unguarded call, off": () => marked.forEach((db) => unguarded.debug(`connected to ${db}`)),
};

console.log(JSON.stringify(race({ ...records, ...calls })));
