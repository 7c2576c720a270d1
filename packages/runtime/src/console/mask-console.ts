import { joinOptions, type PrintOptions } from "../api/call-options.js";
import { updateNamedImports } from "../copy/host.js";
import { threw } from "../print/slot.js";
import { isObject, type Method } from "../values/kinds.js";
import { ConsoleMasker } from "./arguments.js";

type MaskArguments = (masker: ConsoleMasker, given: unknown[]) => unknown[];

const list: MaskArguments = (masker, given) => masker.list(given);
/** What follows the value is options, or the names of columns. */
function first(inspectOptions: (second: unknown) => object | undefined): MaskArguments {
  return (masker, given) =>
    given.map((value, at) => (at === 0 ? masker.value(value, inspectOptions(given[1])) : value));
}

const dir = first((options) => ({ customInspect: false, ...(options as object) }));

/** A table has a row for every item, and inspects what stands in the cells. */
const table = first(() => ({ depth: 3, maxArrayLength: Infinity }));

/** The console turns a label into text, whatever it is. */
const label: MaskArguments = (masker, given) => {
  const [name] = given;
  return typeof name === "string" || isObject(name)
    ? [masker.value(String(masker.value(name))), ...given.slice(1)]
    : given;
};

const METHODS: Record<string, MaskArguments> = {
  ...{ log: list, info: list, warn: list, error: list, debug: list, trace: list, dirxml: list },
  ...{ group: list, groupCollapsed: list, dir, table },
  ...{
    count: label,
    countReset: label,
    time: label,
    timeEnd: label,
    timeStamp: label,
    profile: label,
    profileEnd: label,
  },
  timeLog: (masker, given) => [...label(masker, given.slice(0, 1)), ...masker.list(["", ...given.slice(1)]).slice(1)],
  assert: (masker, given) => (given[0] ? given : [...given.slice(0, 1), ...masker.list(given.slice(1))]),
};

/** In Node, each of these makes a text of its masked arguments, and prints it by one of the next three. */
const DELEGATING = ["table", "trace", "count", "timeEnd"];
const PRINTING = ["log", "warn", "error"];

/** Kept on the console, so that every copy of the runtime in a process shares it. */
const MASKING: unique symbol = Symbol.for("tostringer.console");

interface ConsoleMasking {
  /** One for each call of `maskConsole` that has not been undone. */
  requests: { options: PrintOptions | undefined }[];
  masker: ConsoleMasker | undefined;
  uninstall(): void;
}

type Console = Record<string, Method | undefined> & { [MASKING]?: ConsoleMasking };

/** Node's `trace` starts its stack at its caller, which is now our wrapper. */
function withoutFirstFrame(stack: unknown): unknown {
  return typeof stack === "string" ? stack.replace(/\n {4}at .*\bmaskedCall\b.*/, "") : stack;
}

/** A value may throw when it is merely looked at, as a revoked proxy does. Nothing of such a call can be shown to be safe. */
function maskSafely(mask: MaskArguments, masker: ConsoleMasker, given: unknown[]): unknown[] {
  try {
    return mask(masker, given);
  } catch (thrown) {
    return given.map((value) => (value ? threw(thrown) : value));
  }
}

function install(console: Console): ConsoleMasking {
  const restorers: (() => void)[] = [];
  const masking: ConsoleMasking = {
    requests: [],
    masker: undefined,
    uninstall() {
      for (const restore of restorers) restore();
      updateNamedImports();
    },
  };
  /** The method that is running, if what it passes on to another is masked already. */
  let delegating: string | undefined;

  for (const [name, mask] of Object.entries(METHODS)) {
    const original = console[name];
    if (typeof original !== "function") continue;
    const wrapper = function maskedCall(this: unknown, ...given: unknown[]): unknown {
      const [caller, { masker }] = [delegating, masking];
      if (!masker || (caller && PRINTING.includes(name))) {
        delegating = undefined;
        return original.apply(this, caller === "trace" ? given.map(withoutFirstFrame) : given);
      }
      const masked = maskSafely(mask, masker, given);
      delegating = DELEGATING.includes(name) ? name : undefined;
      try {
        return original.apply(this, masked);
      } finally {
        delegating = undefined;
      }
    };
    console[name] = wrapper;
    // If someone has wrapped it since, it stays in place, and passes calls on as they are.
    restorers.push(() => void (console[name] === wrapper && (console[name] = original)));
  }
  updateNamedImports();
  Object.defineProperty(console, MASKING, { value: masking, configurable: true });
  return masking;
}

function joined(requests: ConsoleMasking["requests"]): ConsoleMasker {
  const given = requests.flatMap(({ options }) => options ?? []);
  return new ConsoleMasker(given.length > 0 ? given.reduce((all, more) => joinOptions(all, more)) : undefined);
}

/**
 * Masks what is given to every method of the console. It takes the options of `redact`, and returns a function that
 * undoes it. A call that holds no secret prints as it did before.
 * @example maskConsole(); console.log({ user: "ann", password: "hunter2" }); // { user: 'ann', password: '***' }
 */
export function maskConsole(redactOptions?: PrintOptions): () => void {
  const { console } = globalThis as unknown as { console: Console };
  const request = { options: redactOptions };
  // Options that are wrong are refused before anything is changed.
  const masker = joined([...(console[MASKING]?.requests ?? []), request]);
  const masking = console[MASKING] ?? install(console);
  masking.requests.push(request);
  masking.masker = masker;

  return () => {
    if (!masking.requests.includes(request)) return;
    masking.requests = masking.requests.filter((each) => each !== request);
    masking.masker = masking.requests.length > 0 ? joined(masking.requests) : undefined;
    if (masking.masker) return;
    masking.uninstall();
    delete console[MASKING];
  };
}
