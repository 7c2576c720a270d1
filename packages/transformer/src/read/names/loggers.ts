/** Finds where a file masks a destination of logs, and where it creates a logger of a library that we know. */
import type ts from "typescript";
import type { Compiler } from "../../compiler.js";
import { RUNTIME_MODULE } from "../../model/code.js";
import { contains, type Span } from "../../model/diagnostics.js";
import { optOuts } from "../calls/ignore-comments.js";
import { loadedBy } from "../markers/runtime-imports.js";
import { importedBy, referencesTo, specifiersOf, type Reference } from "../module-uses.js";
import { lookUpName } from "../scope.js";
import { forEachDescendant, nameText, spanOf, unwrap, withWrappers, type Source } from "../source.js";
import { endingName } from "./log-syntax.js";

interface KnownLogger {
  modules: string[];
  /** The exports that make a logger or are one. `default` stands for the module itself too. */
  exports: string[];
  /** What to write. */
  fix: string;
  /** Set if only some calls make a logger of their own. It gives `undefined` if the options do not tell. */
  makesLogger?(options: string): boolean | undefined;
  /** Set if it is masked by a destination that the project sets up anywhere. */
  maskedBy?: string;
}

function adapterAdvice(name: string, use: string): string {
  return `Add import { createLogger } from "${RUNTIME_MODULE}/${name}", and ${use}.`;
}

function wrapped(modules: string, ...exports: string[]): KnownLogger {
  const fix = `Add import { maskLogger } from "${RUNTIME_MODULE}/logger", and log through maskLogger(...) of it.`;
  return { modules: modules.split(" "), exports, fix };
}

/** For a library that logs in any case, so it has to be seen to get a logger. */
function lacksLogger(options: string): boolean {
  return !/\blogger\b/.test(options);
}

/** Options that are no object literal, or that have a spread or a `logger` which is given by a variable. */
const UNREADABLE_OPTIONS = /^[^{]|\.\.\.|\blogger\s*[,}]/;

/** For Fastify, which logs only if it is asked to. */
function asksForLogger(options: string): boolean | undefined {
  if (/\blogger\s*:|\bloggerInstance\b/.test(options)) return /\blogger\s*:(?!\s*(?:false|undefined)\b)/.test(options);
  return UNREADABLE_OPTIONS.test(options) ? undefined : false;
}

const KNOWN_LOGGERS: KnownLogger[] = [
  { modules: ["pino"], exports: ["default", "pino"], fix: adapterAdvice("pino", "call it in place of pino") },
  {
    modules: ["winston"],
    exports: "createLogger loggers Container Logger child error warn info http verbose debug silly log".split(" "),
    fix: adapterAdvice("winston", "make the logger with it"),
  },
  { modules: ["logality"], exports: ["default"], fix: adapterAdvice("logality", "call it in place of Logality") },
  {
    ...{
      modules: ["pino-http"],
      exports: ["default", "pinoHttp"],
      fix: adapterAdvice("pino", "pass { logger: createLogger() }"),
    },
    makesLogger: lacksLogger,
  },
  {
    ...{ modules: ["fastify"], exports: ["default", "fastify"] },
    fix: adapterAdvice("pino", "pass { loggerInstance: createLogger() } in place of 'logger'"),
    makesLogger: asksForLogger,
  },
  {
    ...{ modules: ["nestjs-pino"], exports: ["LoggerModule"] },
    fix: adapterAdvice("pino", "pass { pinoHttp: { logger: createLogger() } }"),
    makesLogger: lacksLogger,
  },
  {
    modules: ["node", "nextjs", "nestjs", "bun", "aws-serverless", "browser", "react"].map((name) => `@sentry/${name}`),
    ...{ exports: ["init"], maskedBy: "sentry" },
    fix: `Add import { maskingIntegration } from "${RUNTIME_MODULE}/sentry", and pass integrations: [maskingIntegration()].`,
  },
  {
    ...{ modules: ["@logtape/logtape"], exports: ["withContext"] },
    fix: `This context goes round maskLogger. Add import { redact } from "${RUNTIME_MODULE}", and pass redact(...) of it.`,
    makesLogger: (context) => !/\bredact\(/.test(context),
  },
  wrapped("bunyan", "createLogger"),
  wrapped("log4js @logtape/logtape", "getLogger"),
  wrapped("tslog @aws-lambda-powertools/logger", "Logger"),
  wrapped("loglayer", "LogLayer"),
  wrapped("consola", "default", "consola", "createConsola", "withTag", "info", "warn", "error", "log"),
];

/** The runtime's entry points that mask a destination of logs. */
export const DESTINATIONS = ["pino", "winston", "logality", "nest", "logger", "console", "sentry", "opentelemetry"];

export interface CreatedLogger extends Span {
  module: string;
  fix: string;
  maskedBy: string | undefined;
  /** The variable or field that it is kept in, or the function that returns it. */
  holder: string | undefined;
  /** Whether it is made depends on options that cannot be read here. */
  isUnsure: boolean;
}

export interface LoggerUses {
  destinations: string[];
  /** Those that are not written inside a call of `maskLogger`. */
  created: CreatedLogger[];
  /** The names inside the calls of `maskLogger`. */
  wrappedNames: string[];
}

export function mayUseLoggers(text: string): boolean {
  const names = (module: string): boolean => text.includes(`${module}"`) || text.includes(`${module}'`);
  return text.includes(`${RUNTIME_MODULE}/`) || KNOWN_LOGGERS.some(({ modules }) => modules.some(names));
}

function usesOfModule(source: Source, module: string): Reference[] {
  const specifiers = [...specifiersOf(source, module)];
  return referencesTo(
    source,
    new Map(specifiers.flatMap((each) => [...importedBy(source, each), ...loadedBy(source, each)])),
  );
}

/** The whole of a chain such as `pino().child({})`, given its start. */
function chainFrom(ts: Compiler, node: ts.Node): ts.Node {
  const { parent } = withWrappers(ts, node);
  const goesOn = ts.isPropertyAccessExpression(parent) || ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return goesOn && unwrap(ts, parent.expression) === node ? chainFrom(ts, parent) : node;
}

function holderName(ts: Compiler, chain: ts.Node): string | undefined {
  const isAssignment = (node: ts.Node): boolean => ts.isBinaryExpression(node) && node.operatorToken.getText() === "=";
  const holder = ts.findAncestor(chain.parent, (node) => !ts.isExpression(node) || isAssignment(node));
  const maker = holder && (ts.isReturnStatement(holder) ? ts.findAncestor(holder, ts.isFunctionLike) : undefined);
  if (maker) return nameText(ts, maker.name) ?? holderName(ts, maker);
  const assigned = holder && ts.isBinaryExpression(holder) ? endingName(ts, holder.left) : undefined;
  return assigned ?? nameText(ts, (holder as ts.NamedDeclaration | undefined)?.name);
}

/** The text of a call's first argument, or of the value that a constant of this file gives it. */
function firstArgument(ts: Compiler, start: ts.Node): string {
  const call = ts.findAncestor(
    start.parent,
    (node) => ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node),
  );
  const given = call && ts.isCallExpression(call) && call.arguments[0] ? unwrap(ts, call.arguments[0]) : undefined;
  const declaration = given && ts.isIdentifier(given) ? lookUpName(ts, given.text, given) : undefined;
  const stated = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return (stated ?? given)?.getText() ?? "";
}

export function readLoggerUses(source: Source): LoggerUses {
  const { ts, file } = source;
  const wraps = usesOfModule(source, `${RUNTIME_MODULE}/logger`)
    .map(({ node }) => chainFrom(ts, node))
    // The logger itself stays as it is, so a result that is dropped masks nothing.
    .filter(
      (wrap) =>
        !(ts.isExpressionStatement(wrap.parent) && /^[\w$.]+$/.test((wrap as ts.CallExpression).expression?.getText())),
    );
  const wrappedNames: string[] = [];
  for (const wrap of wraps)
    forEachDescendant(wrap, (node) => void (ts.isMemberName(node) && wrappedNames.push(node.text)));
  const ignored = optOuts(ts, file);
  const created = KNOWN_LOGGERS.flatMap(({ modules, exports, fix, makesLogger = () => true, maskedBy }) =>
    modules.flatMap((module) =>
      usesOfModule(source, module).flatMap(({ node, name = "default" }): CreatedLogger[] => {
        const chain = chainFrom(ts, node);
        const at = spanOf(chain);
        const makes = makesLogger(firstArgument(ts, node));
        const isMade = chain !== node && exports.includes(name) && makes !== false;
        const isExcused = wraps.some((wrap) => contains(spanOf(wrap), at)) || ignored.some(({ covers }) => covers(at));
        return isMade && !isExcused
          ? [{ ...spanOf(node), module, fix, maskedBy, holder: holderName(ts, chain), isUnsure: makes === undefined }]
          : [];
      }),
    ),
  );
  const isUsed = (name: string): boolean => {
    const module = `${RUNTIME_MODULE}/${name}`;
    const isLoaded = ({ parent }: ts.Node): boolean => ts.isCallExpression(parent) || ts.isExportDeclaration(parent);
    return usesOfModule(source, module).length > 0 || [...specifiersOf(source, module)].some(isLoaded);
  };
  return { destinations: DESTINATIONS.filter(isUsed), created, wrappedNames };
}
