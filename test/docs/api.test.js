import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { headingsOf } from "./manual.js";

const RUNTIME = join(ROOT, "packages/runtime");
const { exports } = JSON.parse(readFileSync(join(RUNTIME, "package.json"), "utf8"));

const typesOf = (target) => target.types ?? Object.values(target).map(typesOf)[0];

const entries = Object.entries(exports)
  .filter(([name]) => !name.startsWith("./internal") && name !== "./package.json")
  .map(([name, target]) => [name, join(RUNTIME, typesOf(target))]);

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);

test.each(entries)("every export of the runtime's %s has an entry in the API reference", (_, file) => {
  const checker = program.getTypeChecker();
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }) => name);
  expect(names).not.toEqual([]);
  expect(headingsOf("docs/api.md")).toEqual(expect.arrayContaining(names));
});
