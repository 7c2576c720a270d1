/** The packages that a project has installed, its compiler among them. */
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Compiler } from "../compiler.js";
import { cached } from "../model/collections.js";
import { supported } from "../read/compiler-internals.js";
import { cacheFolder } from "./cache-folder.js";
import { requireWithCodeCache } from "./code-cache.js";

export const FIRST_NATIVE_MAJOR = 7;

/** The `lib.*.d.ts` files of compilers that keep them in memory. */
export const bundledLibs = new WeakMap<Compiler, { folder: string; texts: Map<string, string> }>();

const compilers = new Map<string, Compiler>();

/** Loads packages as the project in `folder` would. */
export function requireFrom(folder: string): NodeJS.Require {
  return createRequire(join(folder, "package.json"));
}

export function installedVersion(name: string, folder: string): string | undefined {
  try {
    return (requireFrom(folder)(`${name}/package.json`) as { version: string }).version;
  } catch {
    return undefined;
  }
}

/** The project's TypeScript if it has the classic API, or else the one inside ts-morph, which is loaded only then. */
export function classicCompiler(folder: string): Compiler {
  return cached(compilers, folder, () => loadCompiler(folder));
}

function loadCompiler(folder: string): Compiler {
  const major = parseInt(installedVersion("typescript", folder) ?? "");
  if (major >= 5 && major < FIRST_NATIVE_MAJOR)
    return supported(requireWithCodeCache(requireFrom(folder).resolve("typescript"), cacheFolder(folder)) as Compiler);

  const morph = createRequire(__filename)("@ts-morph/common") as typeof import("@ts-morph/common");
  const compiler = morph.ts as unknown as Compiler;
  if (!bundledLibs.has(compiler))
    bundledLibs.set(compiler, {
      folder: morph.libFolderInMemoryPath,
      texts: new Map(
        morph.getLibFiles().map(({ fileName, text }) => [`${morph.libFolderInMemoryPath}/${fileName}`, text]),
      ),
    });
  return compiler;
}
