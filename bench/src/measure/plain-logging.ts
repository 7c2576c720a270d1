/** Prints, as JSON, the cost of a pino line that holds a plain object of a marked type. */
import assert from "node:assert/strict";
import type { Secret } from "@tostringer/runtime";
import { pino } from "pino";
import { Order, order as shape } from "../shapes/order.js";
import { OBJECTS, race, type Pass } from "./race.js";

interface OrderRow {
  id: string;
  placedAt: Date;
  email: Secret<string, "L1*@">;
  product: string;
  quantity: number;
  unitPrice: number;
  total: number;
  currency: string;
  /** @OutputMask({ suffixLen: 4 }) */
  card: string;
  pin: Secret;
  paid: boolean;
}

let last = "";
let checksum = 0;
const destination = { write: (line: string): void => void (checksum ^= (last = line).charCodeAt(20)) };
const options = { timestamp: false, base: undefined };

const censors = shape.censors as Record<string, (value: string) => string>;
const paths = Object.keys(censors).map((name) => `order.${name}`);
const censor = (value: unknown, path: string[]): string => censors[path[1]!]!(value as string);
const log = pino(options, destination);
const redacting = pino({ ...options, redact: { paths, censor } }, destination);

const marked = Array.from({ length: OBJECTS }, (_, n): OrderRow => ({ ...new Order(n) }));
/** The same objects, under a type that the transformer leaves alone. */
const unmarked: object[] = marked;

const records: Record<string, Pass> = {
  "a marked type": () => marked.forEach((order) => log.info({ order }, "placed")),
  "pino's redact": () => unmarked.forEach((order) => redacting.info({ order }, "placed")),
};
assert.equal(new Set(Object.values(records).map((pass) => (pass(), last))).size, 1);

const others: Record<string, Pass> = {
  "no masking": () => unmarked.forEach((order) => log.info({ order }, "placed")),
  "a marked type, level off": () => marked.forEach((order) => log.debug({ order }, "placed")),
};

console.log(JSON.stringify(race({ ...records, ...others })));
