import { compileOptions, type PrintOptions } from "../../api/call-options.js";
import { findSecrets, FREE_TEXT } from "../../detect/scanner.js";
import { keyRules } from "../../print/key-rules.js";
import { DEFAULT_OPTIONS } from "../../print/options.js";
import { isMarked } from "../../print/shape.js";
import type { Span } from "../../text/spans.js";
import { isError, isObject } from "../../values/kinds.js";
import { copyOpened } from "./by-class.js";
import { Ledger } from "./ledger.js";
import { maskMessage, MAX_MESSAGE_LENGTH } from "./messages.js";
import { inside, type Fields, type Place } from "./place.js";
import { RecordCopier, type Settings, type Special } from "./record-copier.js";

export type { Fields };

/** A callback may count or sum what it is given, so only a runaway value is cut. */
const NO_LIMITS = { maxDepth: Infinity, maxItems: Infinity, maxStringLength: 1_000_000, maxLength: 20_000_000 };

const NO_OWNER = {};

function startOf(levels: number, nesting: number): Place {
  return {
    parent: undefined,
    source: undefined,
    copy: undefined,
    levels,
    nesting,
    prose: false,
    secret: false,
    takesText: false,
  };
}

function maskText(text: string, { ledger, options }: Settings): string {
  return maskMessage(ledger.quotes.hideIn(text), options, ledger.quotes);
}

/** An error may turn out to hide a text that was copied before it was met. Then the copy is made again. */
function copyWith<Copy>(settings: Settings, copy: (copier: RecordCopier) => Copy): Copy {
  const { quotes } = settings.ledger;
  const known = quotes.count;
  const first = copy(new RecordCopier(settings));
  return quotes.count === known ? first : copy(new RecordCopier(settings));
}

/** Masked copies of the parts of a log call, made for one purpose. It never throws or changes what it is given. */
class Copies {
  private readonly recordStart: Place;
  private readonly fieldStart: Place;
  private readonly argumentStart: Place;
  private readonly forArguments: Settings;

  constructor(private readonly settings: Settings) {
    this.recordStart = startOf(settings.options.maxDepth + 1, 0);
    this.fieldStart = startOf(settings.options.maxDepth, 1);
    this.argumentStart = { ...this.fieldStart, prose: true };
    this.forArguments = { ...settings, inspectable: true };
  }

  /** The value under a key of a record. */
  field(key: string, value: unknown): unknown {
    return copyWith(this.settings, (copier) => copier.entry(NO_OWNER, key, value, this.fieldStart));
  }

  /** A message or a format argument, which may be turned into text in any way. */
  argument(value: unknown): unknown {
    if (typeof value === "string") return maskText(value, this.settings);
    if (!isObject(value) && typeof value !== "function") return value;
    return copyWith(this.forArguments, (copier) => copier.value(value, this.argumentStart));
  }

  /** The arguments of one call. Its errors are copied first, since its strings may quote them. */
  arguments(values: readonly unknown[]): unknown[] {
    const copies = values.map((value) => (typeof value === "string" ? value : this.argument(value)));
    return copies.map((copy, index) => (typeof values[index] === "string" ? this.argument(copy) : copy));
  }

  /** A value that a logger takes for a whole record. It is opened whatever its class, and keeps that class. */
  whole(value: unknown): unknown {
    return isObject(value)
      ? copyWith(this.forArguments, (copier) => copyOpened(copier, value, this.recordStart))
      : value;
  }

  /** A record's own fields, as a plain object. With `takesText`, it must be serialised by `stringifyWithTexts`. */
  fields(source: object, special?: Special, takesText = false): Fields {
    return copyWith(this.settings, (copier) => {
      const record: Fields = {};
      const place = inside(this.recordStart, source, record);
      place.takesText = takesText;
      copier.fill(record, source, place, special);
      return record;
    });
  }
}

/** How a logger treats the copies that it is given. */
export type Traits = Partial<Pick<Settings, "inspectable" | "writesAnything">>;

/** What an adapter masks with. */
export class Redactor {
  /** For what is about to be written: within the limits, and with instances closed unless the options open them. */
  readonly forLine: Copies;
  /** For a serialiser, formatter or hook: everything is there to be read, so its result needs `forLine`. */
  readonly forCallback: Copies;
  private readonly settings: Settings;

  constructor(redactOptions: PrintOptions | undefined, { inspectable = false, writesAnything = false }: Traits = {}) {
    const formatters = [...(redactOptions?.formatters ?? [])];
    const given = redactOptions && compileOptions({ ...redactOptions, formatters }, false);
    const options = { ...DEFAULT_OPTIONS, ...given };
    const instances = redactOptions?.instances ?? false;
    const notes = { ledger: new Ledger(), keys: keyRules(options) };
    this.settings = {
      options,
      given,
      formatters,
      instances,
      forCallback: false,
      inspectable,
      writesAnything,
      ...notes,
    };
    this.forLine = new Copies(this.settings);
    this.forCallback = new Copies({
      ...this.settings,
      options: { ...options, ...NO_LIMITS, rename: undefined, decimals: undefined },
      formatters: [],
      instances: true,
      forCallback: true,
      writesAnything: true,
    });
  }

  /** Free text, such as a message or a stack. */
  text(text: string): string {
    return maskText(text, this.settings);
  }

  /** Where in a message its secrets stand. */
  secretsIn(message: string): readonly Span[] {
    if (message.length > MAX_MESSAGE_LENGTH) return [[0, message.length]];
    return findSecrets(message, this.settings.options, FREE_TEXT) ?? [];
  }

  /** A marked object, an error or a list, masked, for a logger that is about to spread it and lose what it was. */
  spreadable<T>(value: T): T | Fields {
    if (!isMarked(value) && !isError(value) && !Array.isArray(value)) return value;
    const copy = this.forCallback.whole(value);
    return isObject(copy) ? (copy as Fields) : { value: copy };
  }

  /** Ends a log call. */
  forget(): void {
    this.settings.ledger.clear();
  }
}
