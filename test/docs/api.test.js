import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/project.js";
import { headingsOf, readPage } from "./manual.js";

const PAGE = "docs/api.md";
const RUNTIME = join(ROOT, "packages/runtime");
const TRANSFORMER = join(ROOT, "packages/transformer");

const PROJECT_OPTIONS = join(TRANSFORMER, "src/validate/options/project-options.ts");
const PLUGIN_TYPES = join(TRANSFORMER, "src/hosts/bundlers/plugin-types.ts");
const JEST_TYPES = join(TRANSFORMER, "src/hosts/jest/jest-types.ts");

function publicEntries(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(exports).filter(([name]) => !name.startsWith("./internal") && name !== "./package.json");
}

const typesOf = (target) => target.types ?? Object.values(target).map(typesOf)[0];

const runtimeEntries = publicEntries(RUNTIME).map(([name, target]) => [name, join(RUNTIME, typesOf(target))]);
const RUNTIME_INDEX = new Map(runtimeEntries).get(".");

const program = ts.createProgram(
  [...runtimeEntries.map(([, file]) => file), PROJECT_OPTIONS, PLUGIN_TYPES, JEST_TYPES],
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

/** The names of the properties of an exported type or constant. */
function propertiesOf(file, exportName) {
  const exported = exportsOf(file).find(({ name }) => name === exportName);
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isConstant = symbol.flags & ts.SymbolFlags.Variable;
  const type = isConstant ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
  return type.getProperties().map(({ name }) => name);
}

/** Each entry of the reference, with the heading of the section that holds it. */
const entries = readPage(PAGE)
  .split(/^## /m)
  .flatMap((text) => {
    const [introduction, ...parts] = text.split(/^### /m);
    return parts.map((part) => ({ section: introduction.split("\n")[0], name: part.split("\n")[0], text: part }));
  });

const optionEntries = entries.filter(({ section }) => /options/i.test(section));

test.each(runtimeEntries)("every export of the runtime's %s has an entry in the API reference", (_, file) => {
  const names = exportsOf(file).map(({ name }) => name);
  expect(names).not.toEqual([]);
  expect(headingsOf(PAGE)).toEqual(expect.arrayContaining(names));
});

test("the API reference has an entry for each entry point of the transformer, and for no other", () => {
  const paths = publicEntries(TRANSFORMER).map(([name]) => name.replace(".", "@tostringer/transformer"));
  const listed = readPage(PAGE).match(/(?<=^\| `)@tostringer\/transformer[^`]*/gm);
  expect(listed.toSorted()).toEqual(paths.toSorted());
});

test("the API reference has an entry for each option, and for no other", () => {
  const groups = [
    propertiesOf(RUNTIME_INDEX, "ClassOptions"),
    propertiesOf(RUNTIME_INDEX, "PrintOptions"),
    propertiesOf(PROJECT_OPTIONS, "PROJECT_OPTIONS"),
    propertiesOf(PLUGIN_TYPES, "PluginOptions"),
    propertiesOf(JEST_TYPES, "JestOptions"),
  ];
  expect(groups).not.toContainEqual([]);
  expect(optionEntries.map(({ name }) => name).toSorted()).toEqual([...new Set(groups.flat())].toSorted());
});

test("each option in the API reference has its type and its default", () => {
  const incomplete = optionEntries.filter(
    ({ name, text }) => !text.includes(`\n\n\`${name}: `) || !/`\. (?:Default: |It is required)/.test(text),
  );
  expect(incomplete.map(({ name }) => name)).toEqual([]);
});

test("each entry in the API reference has an example", () => {
  expect(entries.filter(({ text }) => !text.includes("\n```")).map(({ name }) => name)).toEqual([]);
});
