import { readFileSync } from "node:fs";
import * as internal from "@tostringer/runtime/internal";
import { expect, test } from "vitest";
import { Project } from "../support/project.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

/** What users have built must keep running, so this file is never compiled afresh. New helpers need a new one beside it. */
const COMPILED = read("protocol-v1.js.txt");

test("output of protocol v1 runs on today's runtime", async () => {
  const project = new Project({ "main.mjs": COMPILED });
  expect(await project.print("main.mjs")).toBe(read("protocol-v1.printed.txt").trimEnd());
});

test("it uses all that generated code can import", () => {
  expect(Object.keys(internal).filter((name) => !new RegExp(`__ts\\.${name}\\b`).test(COMPILED))).toEqual([]);
});
