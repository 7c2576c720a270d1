/** What maskConsole, maskingIntegration, maskingExporter and maskValues make safe. They are known by their imports. */
import { expect, test } from "vitest";
import { Project, tsconfig } from "../support/project.js";
import { leaksOf } from "./fixture.js";

const SET_UPS = {
  nothing: "",
  console: 'import { maskConsole as mask } from "@tostringer/runtime/console"; mask();',
  sentry:
    'import { maskingIntegration } from "@tostringer/runtime/sentry"; Sentry.init({ integrations: [maskingIntegration()] });',
  spans:
    'import { maskingExporter } from "@tostringer/runtime/opentelemetry"; maskingExporter(new OTLPTraceExporter());',
  values: 'import { maskValues } from "@tostringer/runtime"; maskValues(process.env);',
};
SET_UPS.both = SET_UPS.console + SET_UPS.values;

/** Each line, and the set-ups under which it is no leak. */
const CASES = [
  ["console.log(settings);", "console both"],
  ["console.dir(db);", "console both"],
  ["console.log(`password: ${password}`);", "console both"],
  ["console.log('password:', password);", "console both"],
  ["console.log(process.env.DATABASE_URL);", "console both"],
  ["console.log(process.env.API_KEY);", "both"],
  ["const key = process.env.API_KEY; console.log('using ' + key);", "both"],
  ["console.log(process.env.API_KEY!.slice(0, 20));", ""],
  ["console.log(password);", ""],
  ["console.log(db.login);", ""],
  ["throw new Error(process.env.API_KEY);", ""],
  ["Sentry.captureException(null, { extra: { settings, db } });", "sentry"],
  ["Sentry.setExtra('password', password);", "sentry"],
  ["Sentry.captureMessage(password);", ""],
  ["span.setAttribute('db.password', password);", "spans"],
  ["span.setAttribute('note', password);", ""],
  ["logs.getLogger('app').emit({ attributes: { password } });", ""],
];

// Sentry is not installed, and the project has no types for Node.
const MAIN = [
  'import * as Sentry from "@sentry/node"; import { logs } from "@opentelemetry/api-logs"; ' +
    'class Db { /** @OutputMask */ login = ""; } declare const db: Db, span: any, password: string, settings: { apiKey: string };',
  ...CASES.map(([source], index) => `function case${index}() { ${source} }`),
].join("\n");

const names = Object.keys(SET_UPS);
const project = new Project({
  "tsconfig.json": { files: [], references: names.map((path) => ({ path })) },
  ...Object.fromEntries(
    names.flatMap((name) => [
      [`${name}/tsconfig.json`, tsconfig({ composite: true, lib: ["es2022"] })],
      [`${name}/src/main.ts`, MAIN],
      [`${name}/src/start.ts`, SET_UPS[name]],
      [`${name}/src/start.test.ts`, SET_UPS.both],
    ]),
  ),
});
const { diagnostics } = await leaksOf(project);

test.each(CASES.map((row, index) => [...row, index + 2]))("%s is safe under '%s'", (_, safe, at) => {
  const isQuiet = (name) => !diagnostics.some(({ file, line }) => file === `${name}/src/main.ts` && line === at);
  expect(names.filter(isQuiet).join(" ")).toBe(safe);
});
