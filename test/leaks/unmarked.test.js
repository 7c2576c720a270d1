import { beforeAll, describe, expect, test } from "vitest";
import { Project } from "../support/project.js";
import { leaksOf, lint } from "./fixture.js";
import { ELSEWHERE, LEAKS, PRELUDE, QUIET } from "./unmarked-cases.js";

const CASES = [...LEAKS, ...QUIET];
const LIKELY = 91105;

// The first line holds all but the cases, so that case n is on line n + 2.
const project = Project.of(
  {
    "elsewhere.d.ts": ELSEWHERE,
    "cases.ts": [PRELUDE, ...CASES.map((source, index) => `export async function case${index}() { ${source} }`)].join(
      "\n",
    ),
    "cases.test.ts": "console.log(process.env.API_KEY);",
    "__tests__/seed.ts": "console.log(process.env.API_KEY);",
  },
  { compiler: { types: ["node"], lib: ["es2023"] }, plugin: { secretNames: ["ssn"] } },
);

const found = await leaksOf(project);

function at(source) {
  return found.diagnostics.filter(({ file, line }) => file === "src/cases.ts" && line === CASES.indexOf(source) + 2);
}

test.each(LEAKS)("one warning: %s", (source) => {
  expect(at(source)).toMatchObject([{ code: LIKELY, severity: "warning" }]);
});

test.each(QUIET)("quiet: %s", (source) => {
  expect(at(source).map(({ message }) => message)).toEqual([]);
});

test("warnings do not fail the command, tests are left out, and everything was seen", () => {
  expect(found).toMatchObject({ code: 0, ok: true });
  expect(found.diagnostics.filter(({ file }) => file !== "src/cases.ts")).toEqual([]);
  expect(Object.values(found.unseen).flat()).toEqual([]);
});

test.each([
  ["console.log(settings.apiKey);", "'apiKey': settings.apiKey -> console.log. Leave it out, or put it through a mask"],
  ["console.log(process.env);", "the whole environment: process.env -> console.log. Log only the variables"],
  ["console.log(`connecting to ${env.DATABASE_URL}`);", "Put it through maskConnectionString()."],
  ["console.log([account]);", "'password': account -> console.log. Log redact() of the object."],
  ['plain.info("saving " + JSON.stringify(settings));', "or create the logger with @tostringer/runtime/pino."],
])("the advice for %s", (source, text) => {
  expect(at(source)[0].message).toContain(text);
});

describe("in ESLint", () => {
  let messages;
  beforeAll(async () => void (messages = await lint(project, "src/cases.ts")), 120_000);

  test("the same findings are warnings of their own rule", () => {
    const warning = { ruleId: "tostringer/no-likely-leaks", severity: 1 };
    expect(messages).toMatchObject(
      found.diagnostics.map(({ line, message }) => ({ ...warning, line, message: `TS${LIKELY}: ${message}` })),
    );
  });

  test("a mask is suggested", () => {
    const { suggestions } = messages.find(({ line }) => line === CASES.indexOf("console.log(settings.apiKey);") + 2);
    expect(suggestions).toMatchObject([{ fix: { text: "maskAll(settings.apiKey)" } }]);
  });
});
