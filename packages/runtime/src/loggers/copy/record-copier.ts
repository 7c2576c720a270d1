/** The one place where a log record is copied. A copy has the shape of the original, and none of its secrets. */
import { startOptions, type ClassFormatter } from "../../api/call-options.js";
import { hasToJson, kindOf } from "../../decide/kind.js";
import { hidingOfItem, secret, type KeyRule, type KeyRules } from "../../decide/safe-defaults.js";
import { hideCredentials } from "../../detect/credentials.js";
import { knownValues } from "../../detect/known-values.js";
import { maskStack } from "../../detect/stacks.js";
import { data } from "../../layouts/data.js";
import { andMore, MORE_KEY } from "../../layouts/line.js";
import { printInstance } from "../../print/instances.js";
import { print, printAny } from "../../print/print.js";
import { threw } from "../../print/slot.js";
import { isMarked, type Marked } from "../../protocol/definition.js";
import type { Hiding, Options } from "../../protocol/printing.js";
import { HIDDEN } from "../../text/spans.js";
import { isBinary, isError, isObject, put, type Fields } from "../../values/kinds.js";
import type { CallState } from "./call-state.js";
import { copyError } from "./errors/errors.js";
import { withoutCall } from "./errors/failed-calls.js";
import { inside, isOnlyForJson, type Copier, type Frame } from "./frame.js";
import { jsonTextOf } from "./json-text.js";
import { withoutKnown } from "./known-values.js";
import { maskMessage } from "./messages/messages.js";
import type { RepeatedSecrets } from "./messages/repeated-secrets.js";
import { copyInstance } from "./objects/by-class.js";
import { carriesData, copyFunction } from "./objects/functions.js";
import { forwardSymbols, keepGetter } from "./objects/getters.js";
import { narrow } from "./objects/marked.js";

export interface Settings {
  options: Options;
  /** The options that the caller gave, which also reach into marked objects. */
  given: Partial<Options> | undefined;
  formatters: readonly ClassFormatter[];
  instances: boolean;
  forCallback: boolean;
  inspectable: boolean;
  /** The logger copes with cycles and bigints, on which `JSON.stringify` throws. */
  writesAnything: boolean;
  /** A plain object in which nothing is hidden is given as it is, for a reader that runs none of its getters. */
  sharesUnchanged: boolean;
  callState: CallState;
  keys: KeyRules;
}

/** Copies a field in its own way, or declines with `undefined`. */
export type FieldOverride = (key: string, value: unknown) => unknown;

const { hasOwnProperty } = Object.prototype;

/** Keeps the walk well within the call stack, whatever `maxDepth` says. */
const MAX_NESTING = 100;

const MAX_RECORD_KEYS = 10_000;

/** Estimates of the characters that a value's punctuation and a marked object take in a line. */
const VALUE_ROOM = 4;
const MARKED_ROOM = 100;

/** Two keys that hold secrets can look alike once they are masked, and the second must not replace the first. */
function unusedKey(target: object, key: string): string {
  return Object.hasOwn(target, key) ? `${key} (${Object.keys(target).length + 1})` : key;
}

/** Makes the copies of one log call, within one `maxLength`. */
export class RecordCopier implements Copier {
  readonly options: Options;
  readonly instances: boolean;
  readonly forCallback: boolean;
  readonly inspectable: boolean;
  readonly callState: CallState;
  readonly repeated: RepeatedSecrets;
  private readonly keys: KeyRules;
  private readonly hideKnown = knownValues()?.hide;
  private room: number;
  /** A stack repeats its error's message, which is searched only once. */
  private lastText = "";
  private lastShown = "";

  constructor(private readonly settings: Settings) {
    this.options = settings.options;
    this.instances = settings.instances;
    this.forCallback = settings.forCallback;
    this.inspectable = settings.inspectable;
    this.callState = settings.callState;
    this.repeated = settings.callState.repeated;
    this.keys = settings.keys;
    this.room = settings.options.maxLength;
  }

  text(text: string): string {
    return this.search(this.repeated.hideIn(text));
  }

  value(value: unknown, frame: Frame): unknown {
    if (typeof value === "string") return frame.secret ? HIDDEN : this.string(value, frame);
    if (typeof value === "number" || typeof value === "bigint") return frame.secret ? HIDDEN : this.number(value);
    try {
      return isObject(value) || carriesData(value) ? this.object(value, frame) : value;
    } catch (thrown) {
      return threw(thrown);
    }
  }

  entry(owner: object, key: string, value: unknown, frame: Frame): unknown {
    try {
      return this.ruled(owner, this.keys(key), value, frame);
    } catch (thrown) {
      return threw(thrown);
    }
  }

  fill(target: object, source: object, frame: Frame, override?: FieldOverride): object {
    const { maxItems, rename } = this.options;
    const { keys } = this;
    // A logger reads a record's own keys, so they are kept as they are spelled, and only a runaway number is cut.
    const isRecord = frame.nesting <= 1;
    const keepsGetters = this.inspectable && !isRecord && target === frame.copy;
    let isUnchanged = this.settings.sharesUnchanged && Object.getPrototypeOf(source) === Object.prototype;
    let count = 0;
    // Far quicker than `Object.keys`, since the engine knows where each value is.
    for (const key in source) {
      if (!hasOwnProperty.call(source, key)) continue;
      if (isRecord ? count >= MAX_RECORD_KEYS : count >= maxItems || this.room <= 0) {
        put(target, MORE_KEY, andMore(Object.keys(source).length - count));
        if (isRecord && "message" in source)
          put(target, "message", this.entry(source, "message", source.message, frame));
        isUnchanged = false;
        break;
      }
      const rule = keys(key);
      const shown = rename && !isRecord ? keys(rename(key)).shown : rule.shown;
      const masked = this.hideKnown?.(shown) ?? shown;
      const name = masked === key ? key : unusedKey(target, masked);
      if (!keepsGetters || !keepGetter(this, key, name, frame)) {
        let copy: unknown;
        try {
          const value = (source as Fields)[key];
          copy = override?.(key, value) ?? this.ruled(source, rule, value, frame);
          isUnchanged &&= copy === value;
        } catch (thrown) {
          copy = threw(thrown);
          isUnchanged = false;
        }
        put(target, name, copy);
      }
      isUnchanged &&= name === key;
      this.room -= key.length + VALUE_ROOM;
      count++;
    }
    const symbols = isOnlyForJson(this) ? 0 : forwardSymbols(this, target, source, frame);
    return isUnchanged && symbols === 0 && !hasToJson(source) ? source : target;
  }

  members(value: object): unknown {
    const { given } = this.settings;
    const printed = given ? printAny(value, data, startOptions(value, given)) : print(value, data);
    const copy = narrow(this.withoutKnown(printed), value, this.inspectable);
    if (this.forCallback) this.callState.note("", copy);
    this.room -= MARKED_ROOM;
    return copy;
  }

  summary(stream: object): unknown {
    const { options } = this;
    return this.withoutKnown(printAny(stream, data, { ...options, foreign: options.foreign ?? printInstance }));
  }

  private search(text: string): string {
    if (text !== this.lastText) {
      this.lastShown = maskMessage(text, this.options, this.repeated);
      this.lastText = text;
    }
    return this.lastShown;
  }

  private ruled(owner: object, rule: KeyRule, given: unknown, frame: Frame): unknown {
    if (given == null) return given;
    const { key } = rule;
    const value = frame.prose && isError(frame.source) ? withoutCall(key, given) : given;
    if (this.callState.has(key, value)) return isObject(value) ? this.value(value, frame) : this.withoutKnown(value);
    const hide = rule.hiding(owner);
    if (hide && typeof value !== "function") return this.hidden(key, value, hide, frame);
    const isProse = key === "message" || key === "stack";
    if (!isProse || typeof value !== "string" || frame.secret) return this.value(value, frame);
    const text = this.repeated.hideIn(value);
    return key === "stack" ? maskStack(text, (part) => this.search(part)) : this.search(text);
  }

  private string(value: string, { prose }: Frame): string {
    const { options } = this;
    const unquoted = this.repeated.hideIn(value);
    const text = prose ? this.search(unquoted) : unquoted;
    this.room -= Math.min(text.length, options.maxStringLength);
    if (text.length > options.maxStringLength) return printAny(text, data, options) as string;
    return prose ? text : hideCredentials(text, options);
  }

  private number(value: number | bigint): unknown {
    const { instances, writesAnything, options } = this.settings;
    if (this.hideKnown && this.withoutKnown(value) !== value && !Number.isNaN(value)) return HIDDEN;
    if (typeof value === "bigint") return instances || writesAnything ? value : `${value}n`;
    return options.decimals === undefined ? value : Number(value.toFixed(options.decimals));
  }

  /** Copies a value whose name is secret or has a project rule. */
  private hidden(key: string, value: unknown, auto: Hiding, frame: Frame): unknown {
    if (auto === secret && typeof value === "string") return HIDDEN;
    const shown = printAny(value, data, this.options, { auto });
    if (shown === HIDDEN) {
      // A callback that reads `auth.user.id` must not throw.
      const keepsShape = this.forCallback && isObject(value) && !isBinary(value);
      return keepsShape ? this.value(value, { ...frame, secret: true }) : HIDDEN;
    }
    const copy = auto.mask ? this.withoutKnown(shown) : this.value(value, frame);
    if (this.forCallback && (auto.mask || (isMarked(value) && !isError(value)))) this.callState.note(key, copy);
    return copy;
  }

  private object(value: object, parent: Frame): unknown {
    for (let at: Frame | undefined = parent; at; at = at.parent) {
      if (at.source === value) return (this.settings.writesAnything && at.copy) || "[Circular]";
    }
    if (parent.nesting >= MAX_NESTING) return "[MaxDepth]";
    if (carriesData(value)) return copyFunction(this, value, parent);
    const kind = kindOf(value);
    if (kind === "marked")
      return isError(value) ? copyError(this, value, parent) : this.marked(value as Marked, parent);
    if (this.settings.formatters.length > 0) {
      const format = this.settings.formatters.find(([type]) => value instanceof type)?.[1];
      if (format) return this.without(format).value(format(value as never), parent);
    }
    const prototype: object | null = Object.getPrototypeOf(value);
    const isLiteral = kind === "record" && (prototype === Object.prototype || prototype === null);
    if (!isLiteral && (kind !== "list" || hasToJson(value))) return copyInstance(this, value, kind, parent);
    if (parent.levels <= 0) return "[MaxDepth]";
    const frame = inside(parent, value, kind === "list" ? [] : prototype ? {} : Object.create(null));
    frame.takesText = parent.takesText;
    return kind === "list" ? this.list(value as unknown[], frame) : this.fill(frame.copy!, value, frame);
  }

  private marked(value: Marked, { takesText }: Frame): unknown {
    const text = takesText ? jsonTextOf(value, startOptions(value, this.settings.given)) : undefined;
    if (!text || this.withoutKnown(text.text) !== text.text) return this.members(value);
    this.room -= MARKED_ROOM;
    return text;
  }

  private withoutKnown(printed: unknown): unknown {
    return this.hideKnown ? withoutKnown(printed, this.hideKnown) : printed;
  }

  /** A formatter is not applied to its own result, which may be of the same class. */
  private without(format: ClassFormatter[1]): Copier {
    const formatters = this.settings.formatters.filter((formatter) => formatter[1] !== format);
    return new RecordCopier({ ...this.settings, formatters });
  }

  private list(list: readonly unknown[], frame: Frame): unknown[] {
    const copy = frame.copy as unknown[];
    while (copy.length < list.length && copy.length < this.options.maxItems && this.room > 0) {
      const item = list[copy.length];
      const hide = item == null ? undefined : hidingOfItem(list, copy.length, list.length, this.options);
      copy.push(hide ? this.hidden("", item, hide, frame) : this.value(item, frame));
      this.room -= VALUE_ROOM;
    }
    if (copy.length < list.length) copy.push(andMore(list.length - copy.length));
    return copy;
  }
}
