import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const BENCH = fileURLToPath(new URL("..", import.meta.url));

export const TSPC = join(BENCH, "node_modules/ts-patch/bin/tspc.js");

/** The settings of a project that compiles its `src` with these options of the transformer. */
export function shapesProject(options: object = {}): Record<string, object> {
  const compilerOptions = {
    ...{ strict: true, target: "es2022", module: "nodenext", types: ["node"], skipLibCheck: true },
    ...{ rootDir: "src", outDir: "dist", plugins: [{ transform: "@tostringer/transformer", ...options }] },
  };
  return { "package.json": { type: "module" }, "tsconfig.json": { compilerOptions, include: ["src"] } };
}

/** A fresh folder with these files, from which the benchmark's packages resolve. */
export function scratch(name: string, files: Record<string, string | object>): string {
  const folder = join(BENCH, ".scratch", name);
  rmSync(folder, { recursive: true, force: true });
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

export const CLI = join(BENCH, "node_modules/@tostringer/transformer/bin/tostringer.js");
