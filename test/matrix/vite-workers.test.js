import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { installPolicy, MASKED, PLUGINS, TAGGED } from "../hosts/tagged.js";
import { Installed } from "../support/installed.js";
import { stdoutOf } from "../support/process.js";
import { tsconfig } from "../support/project.js";

const LISTS = ["undefined", "[]", "[tostringer()]"];
const FUNCTIONS = ["() => []", "() => [tostringer()]"];

describe.each([
  [4, LISTS],
  [5, [...LISTS, ...FUNCTIONS]],
  [8, [...LISTS, ...FUNCTIONS]],
])("Vite %i", async (major, forms) => {
  const project = await new Installed({
    ...TAGGED,
    "tsconfig.json": tsconfig({ plugins: PLUGINS }),
    "index.html": '<script type="module" src="/src/main.ts"></script>',
    "src/main.ts": 'new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });',
    "src/worker.ts": 'import { Account } from "./account.js"; console.log(String(new Account()));',
  }).install("typescript@6", `vite@${major}`);
  installPolicy(project);

  test.each(forms)("protects a worker, given the worker plugins %s", async (plugins) => {
    project.write({
      "vite.config.js": `import tostringer from "@tostringer/transformer/vite";
        export default { logLevel: "error", plugins: [tostringer()], worker: { plugins: ${plugins} } };`,
    });
    await stdoutOf(project.bin("vite", "build", "--outDir", "out"));
    const chunk = readdirSync(project.path("out/assets")).find((name) => name.startsWith("worker"));
    expect(await project.print(`out/assets/${chunk}`)).toBe(MASKED);
  });
});
