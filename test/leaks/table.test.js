import { describe, expect, test } from "vitest";
import { Project } from "../support/project.js";
import { MEMBER_LEAKS, OBJECT_LEAKS, SAFE } from "./cases.js";
import { leaksOf, lint, OPTIONS, SECRET, SHARED } from "./fixture.js";

const CASES = [...MEMBER_LEAKS, ...OBJECT_LEAKS, ...SAFE];
const BREAK = "<end of case>";

const IMPORTS = [
  'import assert from "node:assert";',
  'import { createHash } from "node:crypto";',
  'import { PassThrough } from "node:stream";',
  'import { join } from "node:path";',
  'import { format, formatWithOptions, inspect, styleText } from "node:util";',
  'import { BadRequestException, Logger } from "@nestjs/common";',
  'import { OutputMask, dump, maskAll, maskPrefix, maskUrl, optionsToString, redact, stringify } from "@tostringer/runtime";',
  'import Fastify from "fastify";',
  'import { pino, type Logger as PinoLogger } from "pino";',
  'import winston from "winston";',
  'import type { Writer } from "./functions.js";',
  ...Object.entries(SHARED).map(([file, text]) => {
    const names = [...text.matchAll(/^export (?:async )?(?:class|const|function) (\w+)/gm)].map(([, name]) => name);
    return `import { ${names.join(", ")} } from "./${file.replace(".ts", ".js")}";`;
  }),
];

// The first line holds all but the cases, so that case n is on line n + 2.
const project = Project.of(
  {
    ...SHARED,
    "cases.ts": [
      `${IMPORTS.join(" ")} export const cases: (() => Promise<void>)[] = [`,
      ...CASES.map((source) => `async () => { const db = new Db(); ${source} },`),
      "];",
    ].join("\n"),
    "main.ts": `import { cases } from "./cases.js";
      process.stderr.write = process.stdout.write.bind(process.stdout);
      for (const run of cases) {
        await run().catch((error) => console.log(error));
        await new Promise((resolve) => setImmediate(resolve));
        console.log("${BREAK}");
      }`,
  },
  OPTIONS,
);

const printed = (await (await project.build()).print()).split(BREAK);
const { diagnostics } = await leaksOf(project);
const messages = await lint(project, "src/cases.ts");

function outcome(source) {
  const index = CASES.indexOf(source);
  const here = ({ line }) => line === index + 2;
  return {
    showsSecret: printed[index].includes(SECRET),
    command: [
      ...new Set(diagnostics.filter((each) => each.file === "src/cases.ts" && here(each)).map(({ code }) => code)),
    ],
    eslint: [...new Set(messages.filter(here).map(({ message }) => Number(/^TS(\d+)/.exec(message)[1])))],
  };
}

describe.each([
  ["a member leaks", MEMBER_LEAKS, [91101]],
  ["an object leaks", OBJECT_LEAKS, [91102]],
  ["nothing leaks", SAFE, []],
])("%s", (_, cases, codes) => {
  test.each(cases)("%s", (source) => {
    expect(outcome(source)).toEqual({ showsSecret: codes.length > 0, command: codes, eslint: codes });
  });
});

test("a function is not blamed for what its caller gives it", () => {
  expect(diagnostics.filter(({ file }) => file !== "src/cases.ts")).toEqual([]);
});

test("ESLint and the command say the same, at the same places", () => {
  const places = diagnostics.map(({ line, column, code, message }) => ({
    line,
    column,
    message: `TS${code}: ${message}`,
  }));
  expect(messages).toMatchObject(places);
});
