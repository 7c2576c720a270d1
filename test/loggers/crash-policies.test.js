import { expect, test } from "vitest";
import { Project } from "../support/project.js";

const CALL = `import { maskCrashes } from "@tostringer/runtime/node"; maskCrashes();`;

test("a later call of maskCrashes, from a package with another policy, takes nothing away", async () => {
  const built = (code, name) => Project.of({ "main.ts": code }, { plugin: { secretNames: [name] } }).build();
  const [first, second] = await Promise.all([built(CALL, "ssn"), built(`${CALL} throw { ssn: 1, iban: 2 };`, "iban")]);
  const { output } = await first.node("--import", "./dist/main.js", second.path("dist/main.js"));
  expect(output).toContain("{ ssn: '***', iban: '***' }");
});
