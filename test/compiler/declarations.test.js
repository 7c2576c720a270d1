import { expect, test } from "vitest";
import { AWKWARD, CONSUMER, ORDINARY } from "./declarations-fixture.js";
import { Project } from "../support/project.js";

const compiler = { declaration: true, removeComments: true, lib: ["es2022"] };

test("declarations are valid, keep their types, and are checked wherever they can be", async () => {
  const project = await Project.of({ ...AWKWARD, ...ORDINARY }, { compiler }).build();
  project.write(CONSUMER);
  expect(await project.tsc("-p", "consumer")).toMatchObject({ code: 0, output: "" });

  const declared = (name) => project.read(`dist/${name.replace(/ts$/, "d.ts")}`);
  expect(declared("implements.ts")).toContain("class Fake implements Named {");
  expect(
    ["login.ts", "implements.ts", ...Object.keys(ORDINARY)].filter((name) => declared(name).includes("nocheck")),
  ).toEqual([]);
  expect(declared("services.ts")).toContain("class Clock implements Named {");
});

test("with declarations: false they are the compiler's own, and a plain object passes for a marked class", async () => {
  const project = await Project.of(AWKWARD, { compiler, plugin: { declarations: false } }).build();
  const declared = () => Object.keys(AWKWARD).map((name) => project.read(`dist/${name.replace(/ts$/, "d.ts")}`));
  const ours = declared();
  expect(project.read("dist/login.js")).toContain("optionsToString(");
  project.write({ ...CONSUMER, "consumer/main.ts": 'import { login } from "../dist/login.js"; login({ email: "" });' });
  expect(await project.tsc("-p", "consumer")).toMatchObject({ code: 0, output: "" });
  await project.tsc();
  expect(ours).toEqual(declared());
});
