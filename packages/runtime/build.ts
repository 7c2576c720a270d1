import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

const tsc: string = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");

function compile(...flags: string[]): void {
  execFileSync(process.execPath, [tsc, ...flags], { stdio: "inherit" });
}

// One output file for each module, so that a bundler drops whatever an app does not import.
rmSync("dist", { recursive: true, force: true });
compile();
compile("--module", "commonjs", "--outDir", "dist/cjs");
writeFileSync("dist/cjs/package.json", JSON.stringify({ type: "commonjs", sideEffects: false }));
