/** What every adapter masks with: copies for the line and for callbacks, and the state of one log call. */
import { compileOptions, type PrintOptions } from "../api/call-options.js";
import { CallNotes, MAX_MESSAGE_LENGTH } from "../copy/call-notes.js";
import { withCopier } from "../copy/copier.js";
import { noteQuery } from "../copy/failed-calls.js";
import { DEFAULT_PROFILE, inside, startFrame, type FieldOverride, type Frame, type Profile } from "../copy/frame.js";
import { openInstance } from "../copy/instances.js";
import { originalOf } from "../copy/marked.js";
import { decide } from "../decide/actions.js";
import { kindOf, type Kind } from "../decide/kind.js";
import { keyRules } from "../decide/safe-defaults.js";
import { findSecrets, FREE_TEXT } from "../detect/scanner.js";
import { currentMarks } from "../marks/shared.js";
import { addressSpans, connectionStringMask } from "../masks/url.js";
import { DEFAULT_OPTIONS } from "../print/shape.js";
import { isMarked } from "../protocol/definition.js";
import type { Options } from "../protocol/printing.js";
import { hideSpans, type Span } from "../text/spans.js";
import { isError, isLiteral, isObject, type Fields } from "../values/kinds.js";

/** Limits that cut only a runaway value: for a callback, which may count or sum, or a destination with limits of its own. */
export const UNCUT = { maxDepth: Infinity, maxItems: Infinity, maxStringLength: 1_000_000, maxLength: 20_000_000 };

/** Masked copies of the parts of a log call, made for one reader. It never throws or changes what it is given. */
export class CallCopier {
  readonly recordStart: Frame;
  private readonly fieldStart: Frame;
  private readonly argumentStart: Frame;
  private readonly forArguments: Profile;

  constructor(
    readonly profile: Profile,
    private readonly call: Pick<Redactor, "notes" | "text">,
  ) {
    this.recordStart = startFrame(profile, profile.options.maxDepth + 1, 0);
    this.fieldStart = startFrame(profile, profile.options.maxDepth, 1);
    this.argumentStart = { ...this.fieldStart, isProse: true };
    this.forArguments = { ...profile, inspects: true };
  }

  /** The value under a key of a record. The other fields of `owner` may show that it is secret. */
  field(key: string, value: unknown, owner = this.fieldStart.source): unknown {
    const start = this.fieldStart;
    return withCopier(this.profile, this.call.notes, (copier) => copier.entry(owner, key, value, start));
  }

  /** A value that stands under no name. */
  value(value: unknown): unknown {
    return withCopier(this.profile, this.call.notes, (copier) => copier.value(value, this.fieldStart));
  }

  /** A message or a format argument, which may be turned into text in any way. */
  argument(value: unknown): unknown {
    const { notes } = this.call;
    if (typeof value === "string") return this.call.text(value);
    if (!isObject(value) && typeof value !== "function") return value;
    return withCopier(this.forArguments, notes, (copier) => copier.value(value, this.argumentStart));
  }

  /** The arguments of one call. Its errors are copied first, since its strings may quote them. */
  arguments(values: readonly unknown[], copy = (value: unknown): unknown => this.argument(value)): unknown[] {
    const copies = values.map((value) => (typeof value === "string" ? value : copy(value)));
    for (let at = 0; at < values.length; at++)
      if (typeof values[at] === "string") copies[at] = this.argument(values[at]);
    return copies;
  }

  /** A value that a logger takes for a whole record. It is opened whatever its class, and keeps that class. */
  whole(value: unknown): unknown {
    if (!isObject(value)) return value;
    const start = this.recordStart;
    const opensAlready = OPENED_ALREADY.includes(kindOf(value)) || originalOf(value) || Symbol.iterator in value;
    return withCopier(this.forArguments, this.call.notes, (copier) =>
      opensAlready ? copier.value(value, start) : openInstance(copier, inside(start, value)),
    );
  }

  /** A record's own fields, as a plain object. It has the values under `symbols` in place of the record's own. */
  fields(source: object, override?: FieldOverride, symbols?: Fields): Fields {
    return withCopier(this.profile, this.call.notes, (copier) => {
      const frame = inside(this.recordStart, source);
      // Each key that is added to the result of a spread would make V8 build a new hidden class.
      return copier.fill((frame.copy = Object.assign({}, symbols)), source, frame, undefined, override);
    });
  }
}

const OPENED_ALREADY: readonly Kind[] = ["marked", "error", "list", "binary", "record", "date"];

/** How a logger treats the copies that it is given. */
export interface LoggerTraits extends Partial<Pick<Profile, "inspects" | "keepsCycles" | "opensInstances">> {
  /** Replaces the default limits, for a destination that has its own. It does not apply inside marked objects. */
  limits?: Partial<Options>;
}

/** What an adapter masks with. */
export class Redactor {
  /** For what is about to be written: within the limits, and with instances closed unless the options open them. */
  readonly forLine: CallCopier;
  /** For a serialiser, formatter or hook: everything is there to be read, so its result needs `forLine`. */
  readonly forCallback: CallCopier;
  /** Those of the log call that is running. A copy keeps its own, since a lazy field may be read after the call. */
  notes = new CallNotes();

  private readonly options: Options;

  constructor(redactOptions: PrintOptions | undefined, { limits, ...traits }: LoggerTraits = {}) {
    const formatters = [...(redactOptions?.formatters ?? [])];
    const given = redactOptions && compileOptions({ ...redactOptions, formatters }, false);
    const options = (this.options = { ...DEFAULT_OPTIONS, ...limits, ...given });
    const opensInstances = redactOptions?.instances ?? traits.opensInstances ?? false;
    this.forLine = new CallCopier({ ...DEFAULT_PROFILE, ...traits, options, given, formatters, opensInstances }, this);
    this.forCallback = new CallCopier(
      {
        ...DEFAULT_PROFILE,
        options: { ...options, ...UNCUT, rename: undefined, decimals: undefined },
        given,
        isCallback: true,
        inspects: traits.inspects ?? false,
        opensInstances: true,
        keepsCycles: true,
        visitsOnce: true,
      },
      this,
    );
  }

  /** Free text, such as a message or a stack. */
  text(text: string): string {
    currentMarks();
    return this.notes.maskMessage(this.notes.hideQuotes(text), this.options);
  }

  /** Whether a name hides or masks this text. */
  hidesUnder(name: string, text: string): boolean {
    return decide(text, keyRules(this.options)(name).hiding({}), this.options) !== undefined;
  }

  /** A URL, in which parameters such as `key` and `code` are hidden too. */
  address(url: string): string {
    if (url.length > MAX_MESSAGE_LENGTH) return this.text(url);
    const unquoted = this.notes.hideQuotes(url);
    return hideSpans(unquoted, addressSpans(unquoted, this.options));
  }

  /** A connection string. One of no known form is hidden whole. */
  connectionString(text: string): string {
    return connectionStringMask(this.address(text), this.options);
  }

  /** For an error of which only the message is left: the values of a query that it quotes are hidden from now on. */
  noteError(message: unknown): void {
    noteQuery(this.notes, { message });
  }

  /** Hides a value in the messages that follow, until the call ends. */
  noteSecret(value: string): void {
    this.notes.addValue(value);
  }

  /** Where in a message its secrets stand. */
  secretsIn(message: string): readonly Span[] {
    if (message.length > MAX_MESSAGE_LENGTH) return [[0, message.length]];
    return findSecrets(message, this.options, FREE_TEXT) ?? [];
  }

  /** Masks a marked object, an error or a list before a logger spreads it, which would lose its class and its rules. */
  spreadable<T>(value: T): T | Fields {
    if (!isObject(value) || !(isMarked(value) || Array.isArray(value) || (!isLiteral(value) && isError(value))))
      return value;
    const copy = this.forCallback.whole(value);
    return isObject(copy) ? (copy as Fields) : { value: copy };
  }

  /** Ends a log call. */
  forget(): void {
    if (!this.notes.isUnused) this.notes = new CallNotes();
  }
}
