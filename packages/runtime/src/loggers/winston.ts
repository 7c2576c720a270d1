import winston, { type Logger, type LoggerOptions } from "winston";
import type { PrintOptions } from "../api/call-options.js";
import { hasToJson, kindOf } from "../decide/kind.js";
import { inspectHook, isMarked } from "../protocol/definition.js";
import { HIDDEN } from "../text/spans.js";
import { isEnumerable, isError, isLiteral, isObject, put, type Fields, type Method } from "../values/kinds.js";
import { countTokens, maskAfterLabel, maskTemplate } from "./arguments.js";
import { Redactor } from "./redactor.js";

type Prepare = (parameters: unknown[]) => unknown[];

const LEVEL: unique symbol = Symbol.for("level");
const SPLAT: unique symbol = Symbol.for("splat");

/** `format.splat()` fills the message with the first arguments, and spreads the others into the record. */
function maskSplat(redactor: Redactor, message: unknown, splat: readonly unknown[]): [message: unknown, unknown[]] {
  const { forLine } = redactor;
  const count = countTokens(message);
  const metas = splat.slice(count).map((meta, index) => {
    const before = index > 0 ? splat[count + index - 1] : count === 0 && message;
    // A plain object is spread into the record, under names of its own.
    const isValue = !isObject(meta) || Array.isArray(meta);
    const hidden = isValue && maskAfterLabel(redactor, before, meta);
    if (hidden) return hidden;
    return isObject(meta) ? forLine.whole(meta) : forLine.argument(meta);
  });
  if (count === 0) return [undefined, metas];

  const values = forLine.arguments(splat.slice(0, count));
  const [text, shown] = maskTemplate([message as string, values], redactor);
  return [text, [...shown, ...metas]];
}

/** The one argument of a call such as `info("sent", { user })`, if the record has all its fields just as they are. */
function spreadArgument(info: Fields): Fields | undefined {
  const splat = info[SPLAT];
  const meta: unknown = Array.isArray(splat) && splat.length === 1 && countTokens(info.message) === 0 && splat[0];
  if (!isObject(meta) || !isLiteral(meta) || kindOf(meta) !== "record" || "level" in meta || "splat" in info)
    return undefined;
  return Object.keys(meta).every((key) => Object.is((meta as Fields)[key], info[key])) ? (meta as Fields) : undefined;
}

/**
 * An argument's inspect hook is spread into the record with its fields, and may be there to keep them out of sight. They
 * are hidden, and the level and the message stay.
 */
function withoutHookedFields(info: Fields): Fields {
  if (!(inspectHook in info) || !isLiteral(info) || isMarked(info) || hasToJson(info)) return info;
  const { [inspectHook]: _hook, ...rest } = info;
  for (const key of Object.keys(rest)) if (key !== "level" && key !== "message") put(rest, key, HIDDEN);
  return rest;
}

/** The record, with the values under its symbols as they are given. */
function maskRecord({ forLine }: Redactor, info: Fields, symbols: Fields): Fields {
  const masked =
    isLiteral(info) && kindOf(info) === "record" ? forLine.fields(info, undefined, symbols) : forLine.whole(info);
  if (!isObject(masked)) return masked as Fields;
  if ("level" in info) (masked as Fields).level = info.level;
  return Object.assign(masked as Fields, symbols);
}

function maskInfo(redactor: Redactor, info: Fields): Fields {
  const spread = spreadArgument(info);
  // `format.splat()` looks under both keys. They come first, since the message may quote an error among them.
  const splats = (spread ? [] : [SPLAT, "splat"]).flatMap((key) => {
    const splat = info[key];
    return Array.isArray(splat) ? [[key, maskSplat(redactor, info.message, splat)] as const] : [];
  });
  const symbols: Fields = {};
  for (const key of Object.getOwnPropertySymbols(info).filter((each) => isEnumerable(info, each))) {
    symbols[key] = key === SPLAT && Array.isArray(info[key]) ? [] : redactor.forLine.argument(info[key]);
  }
  const masked = maskRecord(redactor, info, symbols);
  if (!isObject(masked)) return masked;
  if (spread) {
    const meta = {};
    for (const key of Object.keys(spread)) if (Object.hasOwn(masked, key)) put(meta, key, masked[key]);
    masked[SPLAT] = [meta];
  }
  for (const [key, [message, values]] of splats.reverse()) {
    masked[key] = values;
    if (message !== undefined) masked.message = message;
    // winston has spread a list that stands first, as it does any object.
    const [first] = info[key] as unknown[];
    if (Array.isArray(first) && values[0] === HIDDEN)
      for (const index of first.keys()) if (index in masked) masked[index] = HIDDEN;
  }
  return masked;
}

/** winston writes the level into an object that it takes for the whole record, so it is given a copy. */
function ownCopy(redactor: Redactor, value: unknown): unknown {
  if (!isObject(value)) return value;
  if (isMarked(value) || isError(value)) return redactor.spreadable(value);
  if (Object.getPrototypeOf(value) === Object.prototype) return { ...value };
  const copy = redactor.forCallback.whole(value);
  return isObject(copy) && copy !== value ? copy : { message: copy };
}

/** winston spreads its arguments and `defaultMeta` into the record, where they would have lost their rules. */
function guardMethod(redactor: Redactor, logger: Logger, name: string, prepare: Prepare): void {
  const method = Reflect.get(logger, name) as Method;
  function guarded(this: Logger | undefined, ...parameters: unknown[]): unknown {
    const self = this ?? logger;
    try {
      const value = redactor.spreadable(self.defaultMeta);
      const receiver = value === self.defaultMeta ? self : Object.create(self, { defaultMeta: { value } });
      const result = method.apply(receiver, prepare(parameters));
      return result === receiver ? self : result;
    } finally {
      redactor.forget();
    }
  }
  Reflect.set(logger, name, guarded);
}

/** `handleExceptions` and `handleRejections` build a message from the error, which alone knows what to hide in it. */
function guardCrashRecords(redactor: Redactor, { exceptions, rejections }: Logger): void {
  for (const handler of [exceptions, rejections]) {
    const { getAllInfo } = handler;
    handler.getAllInfo = (thrown) => getAllInfo.call(handler, redactor.spreadable(thrown) as Error);
  }
}

/**
 * A winston logger that masks every record before any format or transport sees it. It takes what
 * `winston.createLogger()` takes, then the options of `redact`.
 * @example const log = createLogger({ transports: [new winston.transports.Console()] }); log.info("connected", { db });
 */
export function createLogger(options?: LoggerOptions, redactOptions?: PrintOptions): Logger {
  const redactor = new Redactor(redactOptions, { inspects: true });
  const logger = winston.createLogger(options);
  const { child, configure, startTimer, write } = logger;
  const own = (value: unknown): unknown => ownCopy(redactor, value);

  // With more than one argument, a level's method calls `log`.
  for (const level of Object.keys(logger.levels).filter((name) => name !== "log")) {
    guardMethod(redactor, logger, level, (given) =>
      given.length === 1 && isWholeRecord(given[0]) ? [own(given[0])] : given,
    );
  }
  guardMethod(redactor, logger, "log", (given) =>
    given.length <= 2
      ? given.map(own)
      : given.map((value, index) => (index === 2 ? redactor.spreadable(value) : value)),
  );
  guardMethod(redactor, logger, "profile", (given) => given.map(own));

  guardCrashRecords(redactor, logger);

  return Object.assign(logger, {
    configure(this: Logger, given: LoggerOptions): void {
      configure.call(this, given);
      guardCrashRecords(redactor, this);
    },
    write(info: unknown, ...rest: unknown[]): boolean {
      const masked = isObject(info)
        ? maskInfo(redactor, withoutHookedFields(info as Fields))
        : redactor.forLine.argument(info);
      redactor.forget();
      return Reflect.apply(write, logger, [masked, ...rest]);
    },
    // A child's metadata is read at each call, and its `write` cannot be replaced.
    child(this: Logger, meta: object): Logger {
      const value = (info: object): unknown =>
        child.call(this, redactor.spreadable(meta)).write(isObject(info) && LEVEL in info ? info : own(info));
      return Object.create(this, { write: { value } });
    },
    startTimer(this: Logger): ReturnType<Logger["startTimer"]> {
      const timer = startTimer.call(this);
      const { done } = timer;
      return Object.assign(timer, { done: (...given: unknown[]) => Reflect.apply(done, timer, given.map(own)) });
    },
  });
}

/** Any other lone argument becomes the message. */
function isWholeRecord(value: unknown): boolean {
  return isObject(value) && Boolean((value as Fields).message);
}
