/** Names what masks each destination of logs that a project depends on. */
import { dirname, resolve } from "node:path";
import { classicCompiler } from "../../config/installed.js";
import { loadProject } from "../../config/project.js";
import { readText } from "../../config/text-file.js";
import { parseConfig } from "../../hosts/core/project/classic-compiler.js";
import { searchOf } from "../../hosts/core/project/project-search.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import type { Manifest } from "../toolchain/manifest.js";
import type { SetUpStep } from "./step.js";

interface Advice extends SetUpStep {
  /** The packages that show it to be of use. */
  packages: string[];
  /** Text whose presence in the project's source shows that the advice has been followed. */
  sign: string;
}

function adapter(logger: string, ...packages: string[]): Advice {
  const module = `${RUNTIME_MODULE}/${logger}`;
  const text = `${logger}: make your logger with createLogger from "${module}". This adapter masks what you log, and the plain logger does not.`;
  return { packages: [logger, ...packages], sign: module, text };
}

const ADVICE: Advice[] = [
  adapter("pino", "pino-http", "nestjs-pino", "fastify"),
  adapter("winston", "nest-winston", "express-winston"),
  adapter("logality"),
  {
    packages: ["bunyan", "log4js", "tslog", "consola", "loglayer", "@logtape/", "@aws-lambda-powertools/logger"],
    sign: "maskLogger",
    text: `Log through maskLogger(logger) from "${RUNTIME_MODULE}/logger", which masks a logger that has no adapter.`,
  },
  {
    packages: ["@sentry/"],
    sign: "maskingIntegration",
    text: `Sentry: add maskingIntegration() from "${RUNTIME_MODULE}/sentry" to the integrations of Sentry.init.`,
  },
  {
    packages: ["@opentelemetry/", "@vercel/otel"],
    sign: "maskingExporter",
    text: `OpenTelemetry: wrap each exporter of spans or logs in maskingExporter() from "${RUNTIME_MODULE}/opentelemetry".`,
  },
  {
    // These frameworks print errors to the console, and have no other logger.
    packages: ["next", "express", "hono", "koa", "@sveltejs/kit", "nuxt", "astro"],
    sign: "maskConsole",
    text: `Call maskConsole() from "${RUNTIME_MODULE}/console" at start-up, so that the console masks plain objects and text too.`,
    optional: true,
  },
  {
    packages: ["dotenv", "envalid", "@t3-oss/", "@nestjs/config"],
    sign: "maskValues",
    text: `Call maskValues(process.env) from "${RUNTIME_MODULE}" at start-up, to hide the environment's secrets wherever they are logged.`,
    optional: true,
  },
];

const ANY_DESTINATION: SetUpStep = {
  text: `Mask your logger, or call maskConsole() from "${RUNTIME_MODULE}/console" at start-up. A mark holds in every record that goes through it.`,
};

const PERSONAL_DATA: SetUpStep = {
  text: `Add "personalData": true to the transformer's options, to mask e-mail addresses, phone numbers, cards and IP addresses in any string.`,
  optional: true,
};

/** The text of a project's files, and of those that they import from other packages of the workspace. */
function sourcesOf(configPath: string): string[] {
  const { fileNames } = parseConfig(classicCompiler(dirname(configPath)), configPath);
  const { tree } = searchOf(loadProject(configPath)).refreshed();
  return [...tree.reachedFrom(fileNames.map((name) => resolve(name)))].map(
    (path) => tree.files.get(path)?.text ?? readText(path) ?? "",
  );
}

export function loggerSteps({ uses }: Manifest, configPaths: readonly string[]): SetUpStep[] {
  const sources = configPaths.flatMap(sourcesOf);
  const isWritten = (sign: string): boolean => sources.some((text) => text.includes(sign));
  const steps = ADVICE.filter(({ packages, sign }) => packages.some(uses) && !isWritten(sign));
  const isByName = configPaths.some((path) => loadProject(path).match !== "type");
  const lacksDestination = isByName && steps.every(({ optional }) => optional) && !isWritten(`${RUNTIME_MODULE}/`);
  const masksPersonalData = configPaths.some(
    (path) => Object.keys(loadProject(path).callPolicy?.personalData ?? {}).length > 0,
  );
  return [
    ...(lacksDestination ? [ANY_DESTINATION, ...steps.filter(({ sign }) => sign !== "maskConsole")] : steps),
    ...(masksPersonalData ? [] : [PERSONAL_DATA]),
  ];
}
