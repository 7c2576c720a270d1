import { basename } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { loadProject } from "../../packages/transformer/src/config/project.ts";
import { PLUGIN, Project } from "../support/project.js";

const list = (maxItems) => `"plugins": [${JSON.stringify({ ...PLUGIN, maxItems })}]`;
const config = (maxItems) => `{ "compilerOptions": { ${list(maxItems)} } }`;
const withPlugins = (plugins, rest) => ({ ...rest, compilerOptions: { plugins } });

const project = new Project({
  "package.json": { imports: { "#base": "./two.json" } },
  "one.json": config(1),
  "two.json": config(2),
  "empty.json": {},
  "left.json": { extends: "./one" },
  "ruled.json": withPlugins([{ ...PLUGIN, secretNames: ["ssn"] }]),
  "editor.json": withPlugins([{ name: "next" }]),
  "node_modules/field/package.json": { tsconfig: "strict.json", main: "index.json" },
  "node_modules/field/strict.json": config(3),
  "node_modules/field/index.json": config(4),
  "node_modules/field/tsconfig.json": config(5),
  "node_modules/mapped/package.json": { exports: { ".": { types: "./a.json", default: "./b.json" }, "./*": "./in/*" } },
  "node_modules/mapped/a.json": config(6),
  "node_modules/mapped/b.json": config(7),
  "node_modules/mapped/in/b.json": config(8),
  "node_modules/main/package.json": { main: "index.json" },
  "node_modules/main/index.json": config(9),
  "node_modules/main/tsconfig.json": config(10),
});

function load(tsconfig, files) {
  return loadProject(project.write({ "tsconfig.json": tsconfig, ...files }).path("tsconfig.json"));
}

function errors(...parameters) {
  return load(...parameters).diagnostics.map(
    ({ file, code, message }) => `${basename(file.fileName)} ${code} ${message}`,
  );
}

test.each([
  ...["field", "field/tsconfig", "field/index.json", "mapped", "mapped/b.json", "main", "#base", ".\\one"].map((name) =>
    JSON.stringify({ extends: name }),
  ),
  '{ "extends": ["./one.json", "./two.json", "./empty.json"] }',
  '{ "extends": ["./left.json", "./two.json", "./one.json"] }',
  '{ "extends": "./one.json", "extends": "./two.json" }',
  `{ "compilerOptions": { ${list(11)}, ${list(12)} } }`,
  `{ "compilerOptions": { ${list(11)} }, "compilerOptions": { ${list(12)} }, "compilerOptions": {} }`,
  `{ "compilerOptions": { "plugins": [{ "transform": "x", "transform": "${PLUGIN.transform}", "maxItems": 1, "maxItems": 2 }] } }`,
])("%s has the options that TypeScript finds", (tsconfig) => {
  const { defaults, diagnostics } = load(tsconfig);
  const { options } = ts.getParsedCommandLineOfConfigFile(project.path("tsconfig.json"), undefined, ts.sys);
  expect([defaults, diagnostics]).toEqual([{ maxItems: options.plugins[0].maxItems }, []]);
});

test.each([
  [
    withPlugins([{ name: "next" }], { extends: "./ruled.json" }),
    /^tsconfig.json 91023 .* of \S*ruled.json, so the transformer/,
  ],
  [withPlugins(null, { extends: "./ruled.json" }), /^tsconfig.json 91023/],
  [{ extends: ["./ruled.json", "./editor.json"] }, /^editor.json 91023/],
  [`{ "compilerOptions": { ${list(1)}, "plugins": [] } }`, /91023 These 'plugins' replace those above/],
  [withPlugins([PLUGIN], { extends: "./ruled.json" }), /91023 .* so its 'secretNames' would be lost/],
  [{ extends: "./tsconfig.json" }, /91019 .* extends itself/],
  [{ extends: ["./one.json", "missing"] }, /91019 'missing' cannot be found/],
])("%j is an error", (tsconfig, message) => {
  expect(errors(tsconfig)).toEqual([expect.stringMatching(message)]);
});

test("an entry may replace another's rules by stating its own", () => {
  expect(errors(withPlugins([{ ...PLUGIN, secretNames: [] }], { extends: "./ruled.json" }))).toEqual([]);
});

const saved = (before, hex, after) => Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]);
const SHARED = withPlugins([{ ...PLUGIN, extends: "./rules.json" }]);

test.each([
  ["Windows-1251", "efe0f0eeebfc"],
  ["GBK", "c3dcc2eb"],
  ["Shift JIS", "88c38fd894d48d86"],
  ["Shift JIS, ending in the byte of a backslash", "955c"],
])("options in %s are to be saved as UTF-8, but a comment may stay", (_, hex) => {
  const advice = [expect.stringMatching(/91019 .* Save the file as UTF-8\.$/)];
  expect(errors(SHARED, { "rules.json": saved('{ "secretNames": ["', hex, '"] }') })).toEqual(advice);
  const [before, after] = JSON.stringify(withPlugins([{ ...PLUGIN, secretNames: ["NAME"] }])).split("NAME");
  expect(errors(saved(before, hex, after))).toEqual(advice);
  expect(errors(SHARED, { "rules.json": saved("// ", hex, '\n{ "secretNames": ["ssn"] }') })).toEqual([]);
});
