/** Sentry's logs, metrics and streamed spans, and the templates and console calls from which it makes them. */
import type { PrintOptions } from "../../api/call-options.js";
import { redact } from "../../api/stringify.js";
import { hiddenFrom } from "../../copy/marked.js";
import { maskArgumentList } from "../../loggers/arguments.js";
import type { Redactor } from "../../loggers/redactor.js";
import { isMarked } from "../../protocol/definition.js";
import { HIDDEN } from "../../text/spans.js";
import { isObject, type Fields, type Method } from "../../values/kinds.js";
import { remember } from "../../values/remember.js";
import { asSpanName, maskAttribute, maskAttributes } from "../attributes.js";
import { asText, each, withParts, type MaskPart } from "../parts.js";
import { maskFlattenedLog } from "./flattened.js";

/** The start of the name of each attribute that holds a template's value. */
const PARAMETER = "sentry.message.parameter.";

/** Masks the arguments of a call, and has the redactor take each hidden one out of the message too. */
export function maskCall(redactor: Redactor, given: readonly unknown[]): unknown[] {
  const masked = maskArgumentList(redactor, given, (value) => redactor.forCallback.field("", value));
  // A secret that is part template and part value leaves no list of values.
  const isAligned = masked.length === given.length;
  const values = given.map((_, at) => (isAligned || at === 0 ? masked[at] : HIDDEN));
  for (const [at, value] of given.entries()) {
    if (isMarked(value)) hiddenFrom(redactor.forLine.profile, value).forEach((text) => redactor.noteSecret(text));
    else if (values[at] === HIDDEN && !isObject(value)) redactor.noteSecret(String(value));
  }
  return values;
}

/** The console's integration writes `{}` for each value. */
export function maskParameters(redactor: Redactor, template: unknown, values: readonly unknown[]): unknown[] {
  return maskCall(redactor, [String(template).replaceAll("{}", "%s"), ...values]).slice(1);
}

const METHODS = ["debug", "info", "warn", "error", "log", "trace", "assert"];

/** The method that each of our wrappers calls. They stay when a client closes, as those of Sentry do. */
const watched = new WeakMap<object, Method>();

/** The arguments of the console call that is running. */
let running: readonly unknown[] | undefined;

function watcherOf(name: string, original: Method): Method {
  const watcher = function (this: unknown, ...given: unknown[]): unknown {
    const outer = running;
    running = name === "assert" ? ["Assertion failed:", ...given.slice(1)] : given;
    try {
      return original.apply(this, given);
    } finally {
      running = outer;
    }
  };
  watched.set(watcher, original);
  return watcher;
}

/**
 * `consoleLoggingIntegration` flattens a call's arguments before any hook runs, so this watches the console outside
 * Sentry's own wrappers. Each call is passed on as it is.
 */
export function watchConsole(): void {
  const { console } = globalThis as unknown as { console: Record<string, Method | undefined> };
  for (const name of METHODS) {
    const original = console[name];
    if (!original || watched.has(original)) continue;
    const watch = remember((method: Method) => watcherOf(name, method));
    const { get, set } = Object.getOwnPropertyDescriptor(console, name) ?? {};
    // On AWS Lambda, Sentry has a setter that keeps its own wrapper outside whatever is assigned.
    if (!get || !set) console[name] = watch(original);
    else {
      Object.defineProperty(console, name, {
        get: () => watch(get.call(console)),
        set: (method: Method) => set.call(console, watched.get(method) ?? method),
      });
    }
  }
}

function holdsMarked(values: readonly unknown[], depth: number): boolean {
  const seen = new Set<object>();
  for (let level = values, left = depth; left >= 0 && level.length > 0; left--) {
    const objects = level.filter((value): value is object => isObject(value) && !seen.has(value) && !!seen.add(value));
    if (objects.some(isMarked)) return true;
    level = objects.flatMap((object) => (ArrayBuffer.isView(object) ? [] : Object.values(object)));
  }
  return false;
}

const FLATTENING_ORIGINS = ["auto.log.console", "auto.log.consola"];

/** Makes a log again from the masked arguments of its call, if they have rules that its text has lost. */
export function maskConsoleLog(
  redactor: Redactor,
  log: Fields,
  depth: number,
  options: PrintOptions | undefined,
): void {
  const [given, attributes] = [running, { ...(log.attributes as Fields) }];
  const origin = String(attributes["sentry.origin"]);
  if (!FLATTENING_ORIGINS.includes(origin)) return;
  if (!given || origin !== "auto.log.console") return maskFlattenedLog(redactor, log);
  const masked = maskCall(redactor, given);
  if (!masked.includes(HIDDEN) && !holdsMarked(given, depth)) return;

  const shown = given.map((value, at) =>
    isObject(value) && masked[at] !== HIDDEN ? redact(value, { instances: true, ...options }) : masked[at],
  );
  log.message = shown.map((value) => (isObject(value) ? JSON.stringify(value) : String(value))).join(" ");
  // The fields of a first argument are attributes of their own, and the parameters are the last arguments.
  const parameters = Object.keys(attributes).filter((name) => name.startsWith(PARAMETER));
  parameters.forEach((name, at) => (attributes[name] = shown[shown.length - parameters.length + at]));
  for (const key of isObject(given[0]) ? Object.keys(given[0]) : []) {
    const value = isObject(shown[0]) ? (shown[0] as Fields)[key] : undefined;
    if (value === undefined) delete attributes[key];
    else if (key in attributes) attributes[key] = value;
  }
  log.attributes = attributes;
}

const MAX_REMEMBERED = 1000;

/** Sentry sends these records in batches, and writes each attribute with its type. */
export class Records {
  /** The JSON of objects that are masked already. To search it again would undo a mask that keeps part of a value. */
  private readonly maskedTexts = new Set<unknown>();

  /** Sentry turns an attribute that is an object into JSON as soon as a log or a metric is captured. */
  maskBeforeFlattening(redactor: Redactor, record: Fields): void {
    const attributes = { ...(record.attributes as Fields) };
    const names = Object.keys(attributes).filter((name) => name.startsWith(PARAMETER));
    const values = names.map((name) => attributes[name]);
    const masked = maskParameters(redactor, attributes["sentry.message.template"] ?? "", values);
    names.forEach((name, at) => (attributes[name] = masked[at]));

    if (this.maskedTexts.size > MAX_REMEMBERED) this.maskedTexts.clear();
    record.attributes = maskAttributes(redactor, attributes);
    for (const value of Object.values(record.attributes as Fields))
      if (isObject(value)) this.maskedTexts.add(JSON.stringify(value));
    if (record.message !== undefined) record.message = redactor.text(String(record.message));
  }

  private readonly typedAttributes: MaskPart = (redactor, attributes) => {
    if (!isObject(attributes)) return attributes;
    const given = Object.entries(attributes as Record<string, Fields>);
    const values = Object.fromEntries(given.map(([name, { value }]) => [name, value]));
    const entries = given.map(([name, typed]) => {
      if (this.maskedTexts.has(typed.value)) return [name, typed];
      const value = maskAttribute(redactor, name, typed.value, values);
      return [redactor.text(name), { ...typed, value, type: typeof value === "string" ? "string" : typed.type }];
    });
    return Object.fromEntries(entries);
  };

  readonly maskBatch = withParts({
    items: each(
      withParts({
        ...{ body: asText, name: asSpanName, attributes: this.typedAttributes },
        links: each(withParts({ attributes: this.typedAttributes })),
      }),
    ),
  });
}
