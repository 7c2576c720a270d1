import { Code, hole, literal, source } from "../../model/code.js";
import type { LogArgument, LogCallModel } from "../../model/file-model.js";
import type { LoggingOptions } from "../../model/options.js";

const LOGGER = hole({ kind: "fresh", name: "__log", declare: true });
const NOTHING = "void 0";

/** A run-time test that tells a pino or winston logger from some other object with the same variable name. */
const HAS_LEVELS = `typeof ${LOGGER}.isLevelEnabled === "function"`;

function argumentCode(argument: LogArgument): string {
  return `${argument.spread ? "..." : ""}${source(argument)}`;
}

/** winston's methods return the logger, so calls can be chained. */
function givesLogger({ logger, statement }: LogCallModel): boolean {
  return logger === "winston" && !statement;
}

/**
 * The code for a call that is skipped. It keeps the side effects of the arguments, and gives the result that the call
 * would have.
 */
function skipped(model: LogCallModel, receiver: Code): string {
  if (givesLogger(model)) return `${receiver}`;
  const withSideEffects = model.arguments.filter(({ hasSideEffects }) => hasSideEffects);
  return withSideEffects.length > 0 ? `void [${withSideEffects.map(argumentCode).join(", ")}]` : NOTHING;
}

/** Stores the receiver in `LOGGER`, so that it is evaluated once, and makes the call unless `condition` is false. */
function conditional(model: LogCallModel, condition: string | undefined, made: string): Code {
  const otherwise = skipped(model, LOGGER);
  const head = `${LOGGER} = ${source(model.receiver)}`;
  if (model.statement && otherwise === NOTHING)
    return new Code(
      `${head}, ${[model.optional && `${LOGGER} != null`, condition, made].filter(Boolean).join(" && ")}`,
    );
  const result = condition ? `${condition} ? ${made} : ${otherwise}` : made;
  return new Code(`(${head}, ${model.optional ? `${LOGGER} == null ? ${NOTHING} : ` : ""}${result})`);
}

function argumentsHaveSideEffects(model: LogCallModel): boolean {
  return model.arguments.some((argument) => argument.hasSideEffects);
}

function emitStripped(model: LogCallModel): Code | undefined {
  const hasSideEffects = argumentsHaveSideEffects(model);
  if (hasSideEffects && givesLogger(model)) return undefined;
  if (model.known && !(hasSideEffects && model.optional)) return new Code(skipped(model, source(model.receiver)));
  const isLogger = model.logger === "console" ? `${LOGGER} === globalThis.console` : HAS_LEVELS;
  return conditional(
    model,
    `!(${isLogger})`,
    `${LOGGER}.${model.level}(${model.arguments.map(argumentCode).join(", ")})`,
  );
}

/** What replaces a call on a named logger, or `undefined` if it stays as it is. */
export function emitLogCall(model: LogCallModel, options: LoggingOptions, path: string): Code | undefined {
  const { level } = model;
  if (options.strip.includes(level)) return emitStripped(model);

  const hasSideEffects = argumentsHaveSideEffects(model);
  const caller = `${path}:${model.line}`;
  const parameters = model.arguments.map(argumentCode);
  // The console has no levels to ask about, and takes its first argument for a format string.
  if (model.logger === "console") {
    if (!options.location || !model.known) return undefined;
    const method = `${source(model.receiver)}${model.optional ? "?." : "."}${level}`;
    return new Code(`${method}(${[...parameters, literal(`(${caller})`)].join(", ")})`);
  }

  const enabled =
    options.guard && !hasSideEffects ? `${LOGGER}.isLevelEnabled?.(${literal(level)}) !== false` : undefined;
  // The location is added by a child logger, and a chained winston call would then go on with that child.
  const located = options.location && !givesLogger(model);
  if (!enabled && !located) return undefined;
  const child = `(${HAS_LEVELS} && ${LOGGER}.child ? ${LOGGER}.child(${literal({ caller })}) : ${LOGGER})`;
  return conditional(model, enabled, `${located ? child : LOGGER}.${level}(${parameters.join(", ")})`);
}
