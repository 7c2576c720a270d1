import { compileOptions, type PrintOptions } from "../api/call-options.js";
import { keyRules } from "../decide/safe-defaults.js";
import { findSecrets, FREE_TEXT } from "../detect/scanner.js";
import { addressSpans, connectionStringMask } from "../masks/url.js";
import { DEFAULT_OPTIONS } from "../print/shape.js";
import { isMarked } from "../protocol/definition.js";
import type { Options } from "../protocol/printing.js";
import { hideSpans, type Span } from "../text/spans.js";
import { isError, isObject, type Fields } from "../values/kinds.js";
import { CallState } from "./copy/call-state.js";
import { noteQuery } from "./copy/errors/failed-queries.js";
import { inside, type Frame } from "./copy/frame.js";
import { maskMessage, MAX_MESSAGE_LENGTH } from "./copy/messages/messages.js";
import { copyOpened } from "./copy/objects/by-class.js";
import { RecordCopier, type FieldOverride, type Settings } from "./copy/record-copier.js";

export type { Fields };

/** Limits that cut only a runaway value: for a callback, which may count or sum, or a destination with limits of its own. */
export const UNCUT = { maxDepth: Infinity, maxItems: Infinity, maxStringLength: 1_000_000, maxLength: 20_000_000 };

const NO_OWNER = {};

function startOf(levels: number, nesting: number): Frame {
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

function maskText(text: string, { callState, options }: Settings): string {
  return maskMessage(callState.repeated.hideIn(text), options, callState.repeated);
}

/** An error can show that a text which was copied before it is secret. The copy is then made again. */
function copyWith<Copy>(settings: Settings, copy: (copier: RecordCopier) => Copy): Copy {
  const { repeated } = settings.callState;
  const known = repeated.count;
  const first = copy(new RecordCopier(settings));
  return repeated.count === known ? first : copy(new RecordCopier(settings));
}

/** Masked copies of the parts of a log call, made for one purpose. It never throws or changes what it is given. */
class CallCopier {
  private readonly recordStart: Frame;
  private readonly fieldStart: Frame;
  private readonly argumentStart: Frame;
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
  arguments(values: readonly unknown[], copy = (value: unknown): unknown => this.argument(value)): unknown[] {
    const copies = values.map((value) => (typeof value === "string" ? value : copy(value)));
    return copies.map((each, index) => (typeof values[index] === "string" ? this.argument(each) : each));
  }

  /** A value that a logger takes for a whole record. It is opened whatever its class, and keeps that class. */
  whole(value: unknown): unknown {
    return isObject(value)
      ? copyWith(this.forArguments, (copier) => copyOpened(copier, value, this.recordStart))
      : value;
  }

  /** A record's own fields, as a plain object. With `takesText`, it must be serialised by `stringifyWithTexts`. */
  fields(source: object, override?: FieldOverride, takesText = false): Fields {
    return copyWith(this.settings, (copier) => {
      const record: Fields = {};
      const frame = inside(this.recordStart, source, record);
      frame.takesText = takesText;
      copier.fill(record, source, frame, override);
      return record;
    });
  }
}

/** How a logger treats the copies that it is given. */
export interface LoggerTraits extends Partial<
  Pick<Settings, "inspectable" | "writesAnything" | "instances" | "sharesUnchanged">
> {
  /** Replaces the default limits, for a destination that has its own. It does not apply inside marked objects. */
  limits?: Partial<Options>;
}

/** What an adapter masks with. */
export class Redactor {
  /** For what is about to be written: within the limits, and with instances closed unless the options open them. */
  readonly forLine: CallCopier;
  /** For a serialiser, formatter or hook: everything is there to be read, so its result needs `forLine`. */
  readonly forCallback: CallCopier;
  private readonly settings: Settings;

  constructor(redactOptions: PrintOptions | undefined, traits: LoggerTraits = {}) {
    const { inspectable = false, writesAnything = false, sharesUnchanged = false, limits } = traits;
    const formatters = [...(redactOptions?.formatters ?? [])];
    const given = redactOptions && compileOptions({ ...redactOptions, formatters }, false);
    const options = { ...DEFAULT_OPTIONS, ...limits, ...given };
    const instances = redactOptions?.instances ?? traits.instances ?? false;
    const notes = { callState: new CallState(), keys: keyRules(options) };
    this.settings = {
      options,
      given,
      formatters,
      instances,
      forCallback: false,
      inspectable,
      writesAnything,
      sharesUnchanged,
      ...notes,
    };
    this.forLine = new CallCopier(this.settings);
    this.forCallback = new CallCopier({
      ...this.settings,
      options: { ...options, ...UNCUT, rename: undefined, decimals: undefined },
      formatters: [],
      instances: true,
      forCallback: true,
      sharesUnchanged: false,
      writesAnything: true,
    });
  }

  /** Free text, such as a message or a stack. */
  text(text: string): string {
    return maskText(text, this.settings);
  }

  /** A URL, in which parameters such as `key` and `code` are hidden too. */
  address(url: string): string {
    const { callState, options } = this.settings;
    if (url.length > MAX_MESSAGE_LENGTH) return this.text(url);
    const unquoted = callState.repeated.hideIn(url);
    return hideSpans(unquoted, addressSpans(unquoted, options));
  }

  /** A connection string. One of no known form is hidden whole. */
  connectionString(text: string): string {
    return connectionStringMask(this.address(text), this.settings.options);
  }

  /** For an error of which only the message is left: the values of a query that it quotes are hidden from now on. */
  noteError(message: unknown): void {
    noteQuery(this.settings.callState.repeated, { message });
  }

  /** Hides a value in the messages that follow, until the call ends. */
  noteSecret(value: string): void {
    this.settings.callState.repeated.addValue(value);
  }

  /** Where in a message its secrets stand. */
  secretsIn(message: string): readonly Span[] {
    if (message.length > MAX_MESSAGE_LENGTH) return [[0, message.length]];
    return findSecrets(message, this.settings.options, FREE_TEXT) ?? [];
  }

  /** Masks a marked object, an error or a list before a logger spreads it, which would lose its class and its rules. */
  spreadable<T>(value: T): T | Fields {
    if (!isMarked(value) && !isError(value) && !Array.isArray(value)) return value;
    const copy = this.forCallback.whole(value);
    return isObject(copy) ? (copy as Fields) : { value: copy };
  }

  /** Ends a log call. */
  forget(): void {
    this.settings.callState.clear();
  }
}
