import { Code, hole, literal, source } from "../model/code.js";
import type { LoggingOptions } from "../model/options.js";
import type { LogCallModel } from "../model/file-model.js";

const LOGGER = hole({ kind: "fresh", name: "__log", declare: true });

/** What replaces a call on a named logger, or `undefined` if it stays as it is. */
export function emitLogCall(model: LogCallModel, options: LoggingOptions, path: string): Code | undefined {
  const { logger, level, statement } = model;
  const receiver = source(model.receiver);
  // winston's methods return the logger, so calls can be chained.
  const chains = logger === "winston" && !statement;
  if (options.strip.includes(level)) return chains ? receiver : new Code("void 0");

  // The console has no levels to ask about.
  const guarded = options.guard && logger !== "console";
  if (!guarded && !options.location) return undefined;
  const caller = `${path}:${model.line}`;
  const parameters = model.arguments.map((argument) => `${argument.spread ? "..." : ""}${source(argument)}`);
  // Last, because the console takes its first argument for a format string.
  if (options.location && logger === "console") parameters.push(literal(`(${caller})`));
  const child = options.location && logger !== "console" ? `.child(${literal({ caller })})` : "";
  const tail = `${child}.${level}(${parameters.join(", ")})`;
  if (!guarded && !model.optional) return new Code(`${receiver}${tail}`);

  const tests = [
    ...(model.optional ? [`${LOGGER} != null`] : []),
    ...(guarded ? [`${LOGGER}.isLevelEnabled(${literal(level)})`] : []),
  ];
  const head = `${LOGGER} = ${receiver}, ${tests.join(" && ")}`;
  return new Code(
    statement ? `${head} && ${LOGGER}${tail}` : `(${head} ? ${LOGGER}${tail} : ${chains ? LOGGER : "void 0"})`,
  );
}
