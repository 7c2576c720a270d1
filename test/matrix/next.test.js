import { rmSync } from "node:fs";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { BY_NAME, byNameFixture, NEW_MARK, WITH_NEW_MARK } from "../hosts/by-name.js";
import { expectFreshRules, installPolicy, PLUGINS, TAGGED } from "../hosts/tagged.js";
import { Installed } from "../support/installed.js";
import { ENV, eventually, stdoutOf } from "../support/process.js";

ENV.NEXT_TELEMETRY_DISABLED = "1";

const project = await new Installed().install(
  ...["next@16", "react@19", "react-dom@19", "typescript@6", "@types/react@19", "@types/node@20"],
);

const APP = {
  ...TAGGED,
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      module: "esnext",
      moduleResolution: "bundler",
      plugins: [{ name: "next" }, ...PLUGINS],
    },
    include: ["src"],
  },
  "next.config.ts": `import withTostringer from "@tostringer/transformer/next";
    export default withTostringer({
      typescript: { ignoreBuildErrors: true },
      experimental: { turbopackFileSystemCacheForBuild: true, cpus: 1 },
    });`,
  "src/app/layout.tsx": "export default ({ children }: any) => <html><body>{children}</body></html>;",
  "src/app/page.tsx": `import { Account } from "../account";
    import { Client } from "./client";
    export default () => <main><p>{String(new Account())}</p><Client /></main>;`,
  "src/app/client.tsx": `"use client";
    /** @OptionsToString */
    class Card { /** @OutputMask("*R1") */ code = "4821"; }
    export const Client = () => <p>{String(new Card())}</p>;`,
};

const EDGE = {
  "src/db.ts": '/** @OptionsToString */ export class Db { /** @OutputRedact */ login = "operator"; host = "db.test"; }',
  "src/middleware.ts": `import { Db } from "./db";
    export const config = { matcher: "/guarded" };
    export function middleware() { console.log("middleware", new Db()); return new Response(String(new Db())); }`,
  "src/app/edge/route.ts": `import { Db } from "../../db";
    export const runtime = "edge";
    import { stringify } from "@tostringer/runtime";
    import { maskConsole } from "@tostringer/runtime/console";
    export function GET() { console.log("route", new Db(), stringify({ ssn: "operator" }));
      const undo = maskConsole(); console.log("masked", { ssn: "operator", db: new Db() }, new Headers({ cookie: "operator" })); undo(); return new Response(String(new Db())); }`,
};

const unescaped = (html) => html.replaceAll("&quot;", '"');

beforeEach(() => {
  for (const name of [".next", "src"]) rmSync(project.path(name), { recursive: true, force: true });
  installPolicy(project.write(APP));
});

describe.each(["--turbopack", "--webpack"])("Next.js with %s", (bundler) => {
  test("protects server and client components, and its cache keeps no old rule", async () => {
    await expectFreshRules(project, async () => {
      await stdoutOf(project.bin("next", "build", bundler));
      const page = unescaped(project.read(".next/server/app/index.html"));
      expect(page).toContain('Card(code="***1")');
      return page;
    });
  });

  test("masks by name, and its cache keeps no old mark", async () => {
    const { "package.json": _, ...files } = byNameFixture({ module: "esnext", moduleResolution: "bundler" }, "");
    project.write({
      ...files,
      "src/app/page.tsx": 'import { report } from "../report"; export default () => <p>{report()}</p>;',
    });
    const page = async () => {
      await stdoutOf(project.bin("next", "build", bundler));
      return unescaped(project.read(".next/server/app/index.html"));
    };
    expect(await page()).toContain(BY_NAME);
    project.write(NEW_MARK);
    expect(await page()).toContain(WITH_NEW_MARK);
  });

  test("protects middleware and edge routes, whose console has a hook of its own", async () => {
    await stdoutOf(project.write(EDGE).bin("next", "build", bundler));
    expect(await stdoutOf(project.bin("tostringer", "check"))).toMatch(/^Protected: 3 types and 2 calls/);
    const server = project.watch("node_modules/next/dist/bin/next", "start", "--hostname", "127.0.0.1", "--port", "0");
    onTestFinished(server.stop);
    await eventually(() => expect(server.output).toContain("Ready"));
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(server.output);
    for (const path of ["/guarded", "/edge"])
      expect(await (await fetch(origin + path)).text()).toMatch(/^Db\(login="?[^o]+, host="db\.test"\)$/);

    await eventually(() =>
      expect(server.output).toMatch(/middleware .*db\.test.*route .*db\.test.*masked .*ssn: '\*{3}'/s),
    );
    expect(server.output).not.toContain("operator");
  });

  test("a faulty marker fails the build", async () => {
    const result = await project.edit("src/account.ts", "prefixLen", "prefixLength").bin("next", "build", bundler);
    expect(result).toMatchObject({ code: 1, output: expect.stringContaining("src/account.ts(4,21): error TS91003") });
  });
});
