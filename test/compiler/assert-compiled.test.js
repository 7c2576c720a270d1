import { expect, test } from "vitest";
import { Project } from "../support/project.js";

const MAIN = `import { assertCompiled } from "@tostringer/runtime";
assertCompiled();
/** @OptionsToString */ class Db { password = "PW"; }
console.log(String(new Db()));`;

test("assertCompiled compiles to nothing, and without the transformer stops the program with the fix", async () => {
  const project = await Project.of({ "main.ts": MAIN }).build();
  expect(project.read("dist/main.js")).not.toMatch(/assertCompiled|"@tostringer\/runtime"/);
  expect(await project.print()).toBe('Db(password="***")');

  await project.tsc();
  const { code, output } = await project.node("dist/main.js");
  expect(code).toBe(1);
  expect(output).toMatch(/did not run on this use of assertCompiled.*compilerOptions\.plugins.*tspc/);
  expect(output).not.toContain("PW");
});
