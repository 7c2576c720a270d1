/** One wrapper for the loggers that have no adapter. It knows none of them, only how their methods tend to be named. */
import type { PrintOptions } from "../api/call-options.js";
import { namedAfter } from "../copy/forwarding.js";
import type { Profile } from "../copy/frame.js";
import { threw } from "../print/slot.js";
import { define, isLiteral, isObject, type Fields, type Method } from "../values/kinds.js";
import { maskAfterLabel, maskArgumentList } from "./arguments.js";
import { CallCopier, Redactor, UNCUT } from "./redactor.js";

/** These set a logger up or ask it something. Any other method may write or keep what it is given. */
const SETS_UP = [
  /^(?:on|once|off|emit|pipe|unpipe|use|add|clear|close|flush|constructor|levels?|configure)$/,
  /^(?:is|has|should|get(?!SubLogger)|remove|reset|attach|enable|disable|mock|wrap|restore|inject|prepend)(?:[A-Z]|$)/,
  /(?:Listener|Stream|Serializer|Reporter|Transport|Plugin|Level|Manager|Function)s?$/,
];

/** These make a child from settings, beside which its context may stand. */
const MAKES_CHILD = /^(?:child|createChild|create|getSubLogger)$/;

/** The settings of a child that hold the logger's own machinery. */
const MACHINERY =
  /^(?:streams?|serializers|reporters|stdout|stderr|logFormatter|customConfigService|attachedTransports|overwrite)$/;

function isLogger(value: unknown): value is object {
  return (isObject(value) || typeof value === "function") && typeof (value as Fields).info === "function";
}

function isTemplate(value: unknown): value is TemplateStringsArray {
  return Array.isArray(value) && "raw" in value;
}

/** LogTape and LogLayer keep a lazy value's function in an object that a symbol marks. */
function isLazyValue(value: object): boolean {
  return Object.getOwnPropertySymbols(value).some((key) => /lazy/i.test(key.description ?? ""));
}

/** log4js finds the place of a call by counting frames, to which the wrapper adds one. */
function skipFrames(logger: { callStackLinesToSkip?: unknown }, count: number): void {
  if (typeof logger.callStackLinesToSkip === "number") logger.callStackLinesToSkip += count;
}

class LoggerMasker {
  private readonly redactor: Redactor;
  private readonly copier: CallCopier;
  private readonly wrappers = new WeakMap<object, object>();

  constructor(options: PrintOptions | undefined) {
    this.redactor = new Redactor(options, { inspects: true, keepsCycles: true, opensInstances: true, limits: UNCUT });
    const intercept: Profile["intercept"] = (_copier, { source }, kind) =>
      kind === "record" && isLazyValue(source) ? this.lazyValue(source as Fields) : undefined;
    const profile = {
      ...this.redactor.forLine.profile,
      isExact: true,
      visitsOnce: true,
      opensStreams: true,
      intercept,
    };
    this.copier = new CallCopier(profile, this.redactor);
  }

  /** The proxy's target only inherits from the logger, so that a frozen logger's methods can be replaced too. */
  wrap<Logger extends object>(logger: Logger): Logger {
    if (this.wrappers.has(logger)) return this.wrappers.get(logger) as Logger;
    const methods = new Map<string | symbol, [original: unknown, masking: unknown]>();
    const target: object = Object.setPrototypeOf(typeof logger === "function" ? () => undefined : {}, logger);
    const wrapper = new Proxy(target, {
      get: (_, key) => {
        const value: unknown = Reflect.get(logger, key);
        if (key === "parent" && isLogger(value)) return this.wrap(value);
        if (typeof value !== "function" || key === "constructor") return value;
        if (methods.get(key)?.[0] !== value)
          methods.set(key, [value, this.method(logger, String(key), value as Method)]);
        return methods.get(key)![1];
      },
      set: (_, key, value) => Reflect.set(logger, key, value),
      apply: (_, self, given: unknown[]) => Reflect.apply(logger as Method, self, this.arguments(given)),
    });
    this.wrappers.set(logger, wrapper).set(wrapper, wrapper);
    return wrapper as Logger;
  }

  /** It runs on the logger itself, which may have `#private` members. A logger that it returns is wrapped too. */
  private method(logger: object, name: string, original: Method): Method {
    const setsUp = SETS_UP.some((pattern) => pattern.test(name)) || name.startsWith("Symbol(");
    const mask = MAKES_CHILD.test(name)
      ? (given: unknown[]) => given.map((each) => this.settings(each))
      : (given: unknown[]) => this.arguments(given);
    const masking: Method = (...given) => {
      const masked = setsUp ? given : mask(given);
      let result: unknown;
      skipFrames(logger, 1);
      try {
        result = original.apply(logger, masked);
      } finally {
        skipFrames(logger, -1);
      }
      return isLogger(result) ? this.wrap(result) : result;
    };
    // consola has a second form of each method, as in `info.raw`.
    for (const [key, value] of Object.entries(original)) {
      define(masking, key, typeof value === "function" ? this.method(original, key, value) : value, true);
    }
    return namedAfter(original, masking);
  }

  private arguments(given: unknown[]): unknown[] {
    try {
      if (isTemplate(given[0])) return this.template(given[0], given.slice(1));
      return maskArgumentList(this.redactor, given, (value) => this.value(value));
    } catch (thrown) {
      // A value may throw when it is merely looked at, as a revoked proxy does.
      return given.map((value) => (value ? threw(thrown) : value));
    } finally {
      this.redactor.forget();
    }
  }

  private value(value: unknown): unknown {
    const isLazy = typeof value === "function" && !/^class\b/.test(Function.prototype.toString.call(value));
    return isLazy ? this.lazy(value as Method) : this.copier.field("", value);
  }

  private settings(given: unknown): unknown {
    if (!isObject(given) || !isLiteral(given)) return this.arguments([given])[0];
    const entries = Object.entries(given);
    const machinery = entries.filter(([key]) => MACHINERY.test(key));
    if (machinery.length === 0) return this.arguments([given])[0];
    const [masked] = this.arguments([Object.fromEntries(entries.filter(([key]) => !MACHINERY.test(key)))]);
    return { ...(masked as object), ...Object.fromEntries(machinery) };
  }

  /** The text before a value may name it as a secret. */
  private template(strings: TemplateStringsArray, values: unknown[]): unknown[] {
    const { redactor } = this;
    const masked = this.copier.arguments(values, (value) => this.value(value));
    const shown = masked.map((value, at) => maskAfterLabel(redactor, strings[at], values[at]) ?? value);
    const texts = strings.map((text) => redactor.text(text));
    return [texts.every((text, at) => text === strings[at]) ? strings : Object.assign(texts, { raw: texts }), ...shown];
  }

  /** A function that gives a message or fields, if the level is on. LogTape hands it a tag for a template. */
  private lazy(original: Method): Method {
    const maskResult = (result: unknown): unknown => this.arguments([result])[0];
    return namedAfter(original, (...given) => {
      const [tag] = given;
      if (typeof tag === "function") return original((...parts: unknown[]) => tag(...this.arguments(parts)));
      const result = original(...given);
      return result instanceof Promise ? result.then(maskResult) : maskResult(result);
    });
  }

  private lazyValue(source: Fields): object {
    const copy = { ...source };
    for (const key of Reflect.ownKeys(copy))
      if (typeof copy[key] === "function") copy[key] = this.lazy(copy[key] as Method);
    return copy;
  }
}

/**
 * A logger of the same type whose calls, children and added context are masked. It takes the options of `redact`. What
 * the logger was given before it was wrapped is not masked.
 * @example const log = maskLogger(bunyan.createLogger({ name: "shop" })); log.info({ password: "hunter2" }, "in");
 */
export function maskLogger<Logger extends object>(logger: Logger, redactOptions?: PrintOptions): Logger {
  if (!isObject(logger) && typeof logger !== "function") {
    throw new TypeError(
      "tostringer: maskLogger takes a logger. Write maskLogger(createYourLogger()), and log through the result.",
    );
  }
  return new LoggerMasker(redactOptions).wrap(logger);
}
