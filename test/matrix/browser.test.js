import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { run, stdoutOf } from "../support/process.js";
import { ROOT, temporaryFolder } from "../support/project.js";

const FLAGS = [
  ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
  ...["--disable-background-networking", "--disable-component-update"],
  // Chromium's sandbox refuses to start as root.
  ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
];

test("the Vite example runs in headless Chromium", async () => {
  const config = { root: join(ROOT, "examples/vite"), logLevel: "error" };
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());

  const args = [...FLAGS, `--user-data-dir=${temporaryFolder(tmpdir())}`, "--dump-dom", server.resolvedUrls.local[0]];
  expect(await stdoutOf(run(process.env.CHROMIUM ?? "chromium", args))).toContain(
    'Session:\n  email       : "a**@example.test"\n  accessToken : "***"\n  roles       : ["admin", "billing"]',
  );
});
