import { rmSync } from "node:fs";
import { beforeEach, describe, expect, test } from "vitest";
import { expectFreshRules, installPolicy, PLUGINS, TAGGED } from "../hosts/tagged.js";
import { Installed } from "../support/installed.js";
import { ENV, stdoutOf } from "../support/process.js";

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

const unescaped = (html) => html.replaceAll("&quot;", '"');

beforeEach(() => {
  rmSync(project.path(".next"), { recursive: true, force: true });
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

  test("a faulty marker fails the build", async () => {
    const result = await project.edit("src/account.ts", "prefixLen", "prefixLength").bin("next", "build", bundler);
    expect(result).toMatchObject({ code: 1, output: expect.stringContaining("src/account.ts(4,21): error TS91003") });
  });
});
