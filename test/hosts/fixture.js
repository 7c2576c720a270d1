/** One project, and the bytes that it must print through every host. */
import { readdirSync, readFileSync } from "node:fs";
import { tsconfig } from "../support/project.js";

const FOLDER = new URL("fixture/", import.meta.url);
const SOURCES = Object.fromEntries(
  readdirSync(FOLDER).map((name) => [`src/${name}`, readFileSync(new URL(name, FOLDER), "utf8")]),
);

export function fixture(compiler) {
  const plugin = { secretNames: ["ssn"], logging: { loggers: { log: "pino" } }, leaks: { sinks: ["show"] } };
  return { ...SOURCES, "tsconfig.json": tsconfig({ sourceMap: true, declaration: true, ...compiler }, plugin) };
}

function lineOf(text) {
  return SOURCES["src/report.ts"].split("\n").findIndex((line) => line.includes(text)) + 1;
}

export const EXPECTED = [
  'Service shop(name="shop", level=High, url="postgres://app:***@db.test/shop", ssn="***", user="9d77c3180ff81edf", note="pin=***", login="o*******")',
  '{"Service shop":{"name":"shop","level":"High","url":"postgres://app:***@db.test/shop","ssn":"***","user":"9d77c3180ff81edf","note":"pin=***","login":"o*******"}}',
  'Card(pin="***1", level=Low)',
  '{"attempt":{"name":"ann","code":"***1"}}',
  `src/report.ts:${lineOf("dump(evaluated)")} evaluated = 0`,
].join("\n");

/** The frame that `crash.ts` must report. */
export const FRAME = `report.ts:${lineOf("throw new Error")}:9`;

/** A fault for `base.ts`, and what every host must say about it. */
export const FAULT = { "src/base.ts": SOURCES["src/base.ts"].replace("prefixLen", "prefixLength") };
export const DIAGNOSTIC =
  "src/base.ts(2,21): error TS91003: 'prefixLength' is not a known option. Did you mean 'prefixLen'?";
