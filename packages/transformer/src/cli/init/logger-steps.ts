/** Names the adapter for each logger that a project depends on. */
import { dirname } from "node:path";
import { readText } from "../../config/text-file.js";
import { classicCompiler, parseConfig } from "../../hosts/core/classic-compiler.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import type { Manifest } from "../toolchain/manifest.js";
import type { Step } from "./step.js";

/** For each adapter, the packages that show its logger to be in use. */
const ADAPTERS: Record<string, string[]> = {
  pino: ["pino", "pino-http", "nestjs-pino", "fastify"],
  winston: ["winston", "nest-winston", "express-winston"],
  logality: ["logality"],
};

export function loggerSteps({ uses }: Manifest, configPaths: readonly string[]): Step[] {
  const isImported = (module: string): boolean =>
    configPaths
      .flatMap((path) => parseConfig(classicCompiler(dirname(path)), path).fileNames)
      .some((fileName) => readText(fileName)?.includes(module));
  return Object.entries(ADAPTERS).flatMap(([logger, packages]) => {
    const module = `${RUNTIME_MODULE}/${logger}`;
    if (!packages.some(uses) || isImported(module)) return [];
    return {
      text: `${logger}: make your logger with createLogger from "${module}". This adapter masks what you log, and the plain logger does not.`,
    };
  });
}
