/** The scripts that `init` writes restart after any edit that changes what is printed. */
import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { Installed } from "../support/installed.js";
import { ENV, eventually, start, stdoutOf } from "../support/process.js";
import { tsconfig } from "../support/project.js";

const project = await new Installed().install("typescript@6", "tsx@4", "vitest@4", "vite@8");
const node20 = project.nodePath;
const node24 = (await project.onNode(24)).nodePath;

const SOURCES = {
  "src/user.ts": "export interface User { /** @OutputRedact */ email: string; phone: string }",
  "src/show.ts": `import { stringify } from "@tostringer/runtime"; import type { User } from "./user.ts";
    export const show = (user: User): string => "first " + stringify(user).replace(/[{}]/g, "");`,
  "src/lead.ts": "export interface Lead { fax: string }",
  "src/call.ts": "export const call = (lead: any) => console.log(`calling ${lead.fax}`);",
  "src/main.ts": `import { show } from "./show.ts"; import { call } from "./call.ts";
    console.log(show({ email: "a", phone: "1" })); call({ fax: "2" });`,
  "main.test.ts": 'import { test } from "vitest"; test("main", async () => void (await import("./src/main.ts")));',
  "vitest.config.js": "export default {};",
  "serve.js": `import { createServer } from "vite";
    const server = await createServer({ configFile: "vitest.config.js", server: { middlewareMode: true, ws: false } });
    const load = () => server.ssrLoadModule("/src/main.ts").catch((error) => console.log(error.message));
    server.watcher.on("change", () => setTimeout(load, 200));
    await load();`,
};

const SCRIPTS = [
  ["tsx watch src/main.ts", node20, "module"],
  ["tsx watch src/main.ts", node20, "commonjs"],
  ["tsx watch src/main.ts", node24, "module"],
  ["node --watch --import tsx src/main.ts", node20, "module"],
  ["node --watch src/main.ts", node24, "module"],
  ["vitest --watch", node20, "module"],
  ["node serve.js", node20, "module"],
];

describe.each(["name", "type"])('with "match": "%s"', (match) => {
  test.each(SCRIPTS)("%s, by %s, in a package of type %s", async (dev, node, type) => {
    rmSync(project.path("node_modules/.cache"), { recursive: true, force: true });
    const config = tsconfig({ noEmit: true, allowImportingTsExtensions: true }, { match });
    project.write({
      ...SOURCES,
      "tsconfig.json": config,
      "package.json": { type, scripts: { dev }, devDependencies: { vitest: "4" } },
    });
    await stdoutOf(project.bin("tostringer", "init", "--yes"));
    const env = { PATH: `${project.path("node_modules/.bin")}:${dirname(node)}:${ENV.PATH}` };
    const running = start("sh", ["-c", `exec ${JSON.parse(project.read("package.json")).scripts.dev}`], {
      cwd: project.folder,
      env,
    });
    onTestFinished(running.stop);
    async function prints(text) {
      await eventually(() => expect(running.output).toContain(text));
      // A watcher needs a moment to start on the files that the run has told it of.
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }

    await prints('first email="***", phone="1"');
    project.edit("src/show.ts", "first", "second");
    await prints('second email="***", phone="1"');
    project.edit("src/user.ts", "phone", "/** @OutputRedact */ phone");
    await prints('second email="***", phone="***"');
    // A process that lives on keeps the marks by name that it has had, and joins them with the new ones.
    if (match === "type" || dev !== "node serve.js") {
      project.edit("src/user.ts", "@OutputRedact */ phone", '@OutputRedact("gone") */ phone');
      await prints('phone="gone"');
    }
    if (match === "type") return;
    project.edit("src/lead.ts", "fax", "/** @OutputRedact */ fax");
    await prints("calling ***");
  });
});
