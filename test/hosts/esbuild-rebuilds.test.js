/** One esbuild context through several builds, each after an edit that a remembered result must not outlive. */
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import tostringer from "@tostringer/transformer/esbuild";
import { context } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { Project, ROOT, tsconfig } from "../support/project.js";

const USER = "export interface User { /** @OutputRedact */ email: string; phone: string }";
const PHONE = "export interface Lead { /** @OutputRedact */ phone: string }";
const CALL = 'const user = { phone: "555" }; console.log(`call ${user.phone}`);';

/** Gives a function that builds the project again, and gives what the bundle prints. */
async function rebuilder(project) {
  const options = { entryPoints: ["src/main.ts"], bundle: true, format: "esm", outdir: "dist" };
  const bundler = await context({ ...options, absWorkingDir: project.folder, plugins: [tostringer()] });
  onTestFinished(() => bundler.dispose());
  return async () => {
    await bundler.rebuild();
    return execFileSync(process.execPath, [project.path("dist/main.js")], { encoding: "utf8" }).trim();
  };
}

const byName = (sources) => Project.of(sources, { plugin: { match: "name" } });

test("a file follows its own edits", async () => {
  const project = byName({ "user.ts": USER, "main.ts": CALL });
  const print = await rebuilder(project);
  expect(await print()).toBe("call 555");
  project.edit("src/main.ts", CALL, CALL.replaceAll("phone", "email") + "\n");
  expect(await print()).toBe("call ***");
  project.write({ "src/main.ts": CALL });
  expect(await print()).toBe("call 555");
});

test.each([
  ["in a file that it knew", (project) => project.edit("src/user.ts", "phone", "/** @OutputRedact */ phone")],
  ["in a new file", (project) => project.write({ "src/lead.ts": PHONE })],
  ["in a new folder", (project) => project.write({ "src/crm/leads/lead.ts": PHONE })],
  ["in a file that was in the output folder", (project) => project.edit("tsconfig.json", '"made"', '"dist/all"')],
  [
    "in a folder that a new import leads to",
    (project) => {
      const outside = new Project({ "lead.ts": PHONE }).folder.split(/[\\/]/).at(-1);
      project.write({ "src/user.ts": `import type { Lead } from "../../${outside}/lead.js";\n${USER}` });
    },
  ],
])("a file that had nothing for us follows a mark %s", async (_where, mark) => {
  const project = byName({ "user.ts": USER, "main.ts": CALL }).write({
    "tsconfig.json": tsconfig({ outDir: "made" }, { match: "name" }),
    "made/lead.d.ts": PHONE,
  });
  const print = await rebuilder(project);
  expect([await print(), await print()]).toEqual(["call 555", "call 555"]);
  mark(project);
  expect(await print()).toBe("call ***");
});

test.each(["name", "type"])('a class follows an enum in another file, with "match": "%s"', async (match) => {
  const main = `import { Level } from "./level.js";
    /** @OptionsToString */ class Job { level: Level = 0; } console.log(\`\${new Job()}\`);`;
  const project = Project.of({ "level.ts": "export enum Level { Low }", "main.ts": main }, { plugin: { match } });
  const print = await rebuilder(project);
  expect(await print()).toBe("Job(level=Low)");
  project.edit("src/level.ts", "Low", "Lowest");
  expect(await print()).toBe("Job(level=Lowest)");
});

test("a build goes on after the cache is deleted, with the policy module in it", async () => {
  const main = 'import { stringify } from "@tostringer/runtime"; console.log(stringify({ phone: "555" }));';
  const project = byName({ "lead.ts": PHONE, "main.ts": main }).link("@tostringer/runtime", {
    folder: join(ROOT, "packages/runtime"),
  });
  const print = await rebuilder(project);
  const cache = project.path("node_modules/.cache/tostringer");
  expect(await print()).toBe('{phone="***"}');
  expect(readdirSync(cache).join()).toContain("policy-");
  rmSync(cache, { recursive: true });
  expect(await print()).toBe('{phone="***"}');
});

test.each(["./lead.js", "./crm/lead.js"])(
  'a call follows a type in %s, which was missing, with "match": "type"',
  async (path) => {
    const main = `import type { Lead } from "${path}"; const lead: Lead = { phone: "555" }; console.log(lead);`;
    const project = Project.of({ "user.ts": USER, "main.ts": main });
    const print = await rebuilder(project);
    expect(await print()).toBe("{ phone: '555' }");
    project.write({ [join("src", path.replace(".js", ".ts"))]: PHONE });
    expect(await print()).toBe("{ phone: '***' }");
  },
);

test("a class follows an enum in a file that was missing", async () => {
  const main = `import type { Level } from "./kinds/level.js";
    /** @OptionsToString */ class Job { level: Level = 0; } console.log(\`\${new Job()}\`);`;
  const project = byName({ "main.ts": main });
  const print = await rebuilder(project);
  expect(await print()).toBe("Job(level=0)");
  project.write({ "src/kinds/level.ts": "export enum Level { Low }" });
  expect(await print()).toBe("Job(level=Low)");
});

test("an edit counts though it keeps the file's size and time", async () => {
  const project = byName({ "user.ts": USER, "main.ts": CALL });
  const setTime = () => utimesSync(project.path("src/user.ts"), 1000, 1000);
  const print = await rebuilder(project);
  setTime();
  expect(await print()).toBe("call 555");
  project.edit("src/user.ts", "email: string; phone", "phone: string; email");
  setTime();
  expect(await print()).toBe("call ***");
});

test("a first build finds the policy modules of two packages", async () => {
  const [marked, runtime] = [
    (name, member) => `export class ${name} { /** @OutputRedact */ ${member} = "PW"; }`,
    "@tostringer/runtime",
  ];
  const workspace = new Project({
    "app/tsconfig.json": tsconfig({}, { match: "name" }),
    "app/src/main.ts": `import { Mail } from "../../mail/src/index.js"; ${marked("Db", "pin")} console.log(new Db(), new Mail());`,
    "mail/tsconfig.json": tsconfig({}, { match: "name" }),
    "mail/src/index.ts": marked("Mail", "hook"),
    "package.json": { type: "module" },
  }).link(runtime, { folder: join(ROOT, "packages/runtime") });
  const print = await rebuilder(new Project({}, workspace.path("app")));
  expect(await print()).toBe("Db { pin: '***' } Mail { hook: '***' }");
});
