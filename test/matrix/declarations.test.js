import { expect, test } from "vitest";
import { AWKWARD, CONSUMER, ORDINARY } from "../compiler/declarations-fixture.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { tsconfig } from "../support/project.js";

test("the declarations that tostringer build edits for TypeScript 7 are valid", async () => {
  const sources = Object.entries({ ...AWKWARD, ...ORDINARY }).map(([name, text]) => [`src/${name}`, text]);
  const project = await new Installed({
    "tsconfig.json": tsconfig({ declaration: true, declarationMap: true, lib: ["es2022"] }),
    ...Object.fromEntries(sources),
    ...CONSUMER,
  }).install("typescript@7");

  await stdoutOf(project.bin("tostringer", "build"));
  expect(await project.bin("tsc", "-p", "consumer")).toMatchObject({ code: 0, output: "" });
  expect(project.read("dist/implements.d.ts")).toContain("class Fake implements Named {");
  expect(JSON.parse(project.read("dist/keys.d.ts.map")).mappings).toMatch(/^;/);
});
