/** Prints, as JSON, what `maskConsole` adds to a `console.log`, and what remembered values add to a pino line. */
import { Console } from "node:console";
import { createHash } from "node:crypto";
import { openSync, writeSync } from "node:fs";
import { devNull } from "node:os";
import { Writable } from "node:stream";
import { maskValues } from "@tostringer/runtime";
import { maskConsole } from "@tostringer/runtime/console";
import { createLogger } from "@tostringer/runtime/pino";
import { flat } from "../shapes/flat.js";
import { cpuTime, OBJECTS, race, type Pass, type Times } from "./race.js";

const { log: report } = console;
let checksum = 0;

const marked = Array.from({ length: OBJECTS }, (_, n) => flat.make(n));
const withSecret = structuredClone(marked);
const ordinary = withSecret.map((record) =>
  Object.fromEntries(Object.entries(record).filter(([key]) => key !== "password")),
);

/** It writes each line to the null device at once, as the console does when standard output is a file. */
function newConsole(): Console {
  const file = openSync(devNull, "w");
  return new Console(new Writable({ write: (line: Buffer, _, done) => (writeSync(file, line), done()) }));
}

const [plain, masking] = [newConsole(), (globalThis.console = newConsole())];
maskConsole();

function consoleRace(records: readonly object[]): Times {
  const logging =
    (target: Console): Pass =>
    () =>
      records.forEach((record) => target.log("saved", record));
  const passes = { without: logging(plain), with: logging(masking) };
  race(passes, 5);
  return race(passes, 41, cpuTime);
}

// A process has one set of remembered values, so it is put in place for every other pass.
const KNOWN = Symbol.for("tostringer.knownValues");
const secret = (n: number): string =>
  createHash("sha256")
    .update(String(n))
    .digest("base64url")
    .slice(0, 8 + (n % 36));

function pinoRace(items: readonly object[]): Times {
  maskValues(Array.from({ length: 100 }, (_, n) => secret(n)));
  const known: unknown = Reflect.get(globalThis, KNOWN);
  const log = createLogger(
    { timestamp: false, base: undefined },
    { write: (line) => void (checksum ^= line.charCodeAt(20)) },
  );
  const logging =
    (value: unknown): Pass =>
    () => {
      Object.defineProperty(globalThis, KNOWN, { value, configurable: true });
      items.forEach((item) => log.info({ item }, "saved the settings"));
    };
  const passes = { without: logging(undefined), with: logging(known) };
  race(passes, 5);
  return race(passes, 41, cpuTime);
}

report(
  JSON.stringify({
    "`maskConsole`, an ordinary record": consoleRace(ordinary),
    "`maskConsole`, a record with a password": consoleRace(withSecret),
    "100 remembered values, a pino line with plain data": pinoRace(withSecret),
    "100 remembered values, a pino line with a marked object": pinoRace(marked),
  }),
);
