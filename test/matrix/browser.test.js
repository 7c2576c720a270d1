import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { build, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { run, stdoutOf } from "../support/process.js";
import { Project, ROOT, temporaryFolder } from "../support/project.js";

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

test("maskConsole works in a browser, and passes on an object with no secret as it is", async () => {
  // What the browser's own methods are given is written to the page.
  const contents = `import { maskConsole } from "@tostringer/runtime/console";
    const seen = [];
    for (const name of ["log", "table"]) { const own = console[name]; console[name] = (...given) => (seen.push(...given), own(...given)); }
    maskConsole();
    const harmless = [new (class Client { host = "h"; })(), document.body, new Map([[1, { a: 1 }]])];
    console.log(...harmless);
    console.log("token: %s", "PW");
    console.table([{ password: "PW", url: new URL("https://u:PW@a.test") }]);
    document.body.textContent = JSON.stringify([harmless.every((value, at) => value === seen[at]), ...seen.slice(3)]);`;
  const project = new Project({ "index.html": '<body><script src="main.js"></script></body>' });
  buildSync({ stdin: { contents, resolveDir: project.folder }, bundle: true, outfile: project.path("main.js") });

  const args = [
    ...FLAGS,
    `--user-data-dir=${temporaryFolder(tmpdir())}`,
    "--dump-dom",
    `file://${project.path("index.html")}`,
  ];
  expect(await stdoutOf(run(process.env.CHROMIUM ?? "chromium", args))).toContain(
    '[true,"token: %s","***",[{"password":"***","url":"https://u:***@a.test/"}]]',
  );
});
