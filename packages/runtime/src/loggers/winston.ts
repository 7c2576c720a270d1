import winston, { type Logger, type LoggerOptions } from "winston";
import type { PrintOptions } from "../api/call-options.js";
import { isMarked } from "../print/shape.js";
import { isError, isObject } from "../values/kinds.js";
import type { Fields } from "./masked-fields.js";
import { Redactor } from "./field-redactor.js";

type Method = (this: unknown, ...parameters: unknown[]) => unknown;
type Info = winston.Logform.TransformableInfo;

const LEVEL: unique symbol = Symbol.for("level");
const SPLAT: unique symbol = Symbol.for("splat");

/** A secret may be named by the template and given by an argument, so the message is judged as it would read. */
function maskMessage(redactor: Redactor, info: Fields, template: string): Fields {
  const splat = info[SPLAT];
  if (!Array.isArray(splat) || !template.includes("%")) return info;
  const copy = { ...info, message: template, [SPLAT]: [...splat] } as Fields;
  const filled = winston.format.splat().transform(copy as Info) as Info;
  const message = redactor.text(String(filled.message));
  return message === filled.message ? { ...info, message: template } : { ...filled, message, [SPLAT]: [] };
}

function maskInfo(redactor: Redactor, info: Fields): Fields {
  const errors = (_key: string, value: unknown): unknown => (isError(value) ? redactor.error(value) : undefined);
  const masked = isError(info) ? (redactor.error(info) as unknown as Fields) : redactor.record(info, errors);
  const { level, message, [LEVEL]: levelName = level, [SPLAT]: splat } = info;
  Object.assign(masked, { level, [LEVEL]: levelName });
  if (Array.isArray(splat)) masked[SPLAT] = splat.map((each) => redactor.argument(each));
  if (isObject(message) && !isMarked(info)) masked.message = redactor.argument(message);
  return typeof message === "string" ? maskMessage(redactor, masked, message) : masked;
}

/**
 * A winston logger that masks every record before any format or transport sees it. It takes what
 * `winston.createLogger()` takes, then the options of `redact`.
 * @example const log = createLogger({ transports: [new winston.transports.Console()] }); log.info("connected", { db });
 */
export function createLogger(options?: LoggerOptions, redactOptions?: PrintOptions): Logger {
  const redactor = new Redactor(redactOptions);
  const logger = winston.createLogger(options);

  /** winston spreads its arguments into the record, and a marked object would lose its rules on the way. */
  const expose = (value: unknown): unknown => redactor.exposable(value);
  /** winston writes the level into an object that it is given as the whole record. */
  const own = (value: unknown): unknown =>
    isObject(value) && !isError(value) && !isMarked(value)
      ? { ...value, ...("message" in value && { message: value.message }) }
      : expose(value);
  const intercept = (name: string, prepare: (parameters: unknown[]) => unknown[]): void => {
    const methods = logger as unknown as Record<string, Method>;
    const method = methods[name]!;
    methods[name] = function (...parameters) {
      return method.apply(this ?? logger, prepare(parameters));
    };
  };

  // With more than one argument, a level's method calls `log`.
  for (const level of Object.keys(logger.levels).filter((name) => name !== "log")) {
    intercept(level, (given) => (given.length === 1 ? given.map(Object(given[0]).message ? own : expose) : given));
  }
  intercept("log", (given) => given.map(given.length <= 2 ? own : expose));
  intercept("child", (given) => given.map(expose));
  intercept("_transform", ([info, ...rest]) => [maskInfo(redactor, info as Fields), ...rest]);

  let { defaultMeta } = logger;
  return Object.defineProperty(logger, "defaultMeta", {
    get: () => expose(defaultMeta),
    set: (value: unknown) => void (defaultMeta = value),
  });
}
