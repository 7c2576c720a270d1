import { isMarked } from "../print/shape.js";
import { compileOptions, startOptions, type PrintOptions } from "../api/call-options.js";
import { data, define, put } from "../layouts/data.js";
import { textMask } from "../masks/text.js";
import type { Marked, Options } from "../protocol/definition.js";
import { hidingOfEntry } from "../print/safe-defaults.js";
import { hideCredentials } from "../detect/credentials.js";
import { isDate, isError, isObject } from "../values/kinds.js";
import { DEFAULT_OPTIONS } from "../print/options.js";
import { print, printAny } from "../print/print.js";
import { copyError } from "./error-copy.js";
import { MASKED, maskedAlready, type Fields } from "./masked-fields.js";

/** Masks the parts of a log record. It copies, and never changes what it is given. */
export class Redactor {
  private readonly given: Partial<Options> | undefined;
  private readonly options: Options;

  constructor(options?: PrintOptions) {
    this.given = options && compileOptions(options, false);
    const foreign = this.given?.foreign;
    this.options = {
      ...DEFAULT_OPTIONS,
      ...this.given,
      foreign: <T>(...[printer, value, rule]: Parameters<NonNullable<Options["foreign"]>>) =>
        (MASKED in value && printer.layout === data && !isError(value)
          ? this.record(value)
          : foreign?.(printer, value, rule)) as T | undefined,
    };
  }

  /** Free text, such as a message or a stack. */
  text(text: string): string {
    return textMask(text, this.options);
  }

  /** The value under a key of a record. */
  field(key: string, value: unknown, owner: object = {}): unknown {
    const { options } = this;
    const auto = hidingOfEntry(owner, key, options);
    if (auto) return printAny(value, data, options, { auto });
    if (typeof value === "string") {
      if (key === "message" || key === "stack") return this.text(value);
      if (value.length <= options.maxStringLength) return hideCredentials(value, options);
    }
    if (isMarked(value)) return this.copy(value);
    const harmless = value == null || typeof value === "number" || typeof value === "boolean" || isDate(value);
    return harmless ? value : printAny(value, data, options);
  }

  /** A whole record. `special` may mask a field in its own way; it declines with `undefined`. */
  record(source: object, special?: (key: string, value: unknown) => unknown): Fields {
    const fields = this.unmark(source) as Fields;
    const record: Fields = {};
    for (const key of Object.keys(fields)) {
      const value = fields[key];
      const shown = maskedAlready(fields, key, value)
        ? value
        : (special?.(key, value) ?? this.field(key, value, fields));
      put(record, hideCredentials(key, this.options), shown);
    }
    return record;
  }

  error(error: Error): Error {
    return copyError(error, this);
  }

  /** A marked object as plain, masked data, for a logger that is about to read its fields. Other values pass. */
  unmark(value: unknown): unknown {
    if (!isMarked(value)) return value;
    const copy = this.copy(value);
    const fields = isObject(copy) ? copy : { value: copy };
    return { ...fields, [MASKED]: fields };
  }

  /** What a logger's serialiser, format or middleware may see of a value that has rules or a stack. */
  exposable(value: unknown): unknown {
    return isError(value) ? this.error(value) : this.printable(this.unmark(value), value);
  }

  /** A format argument. Its text is masked once it is part of the message. */
  argument(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (isError(value)) return this.error(value);
    const copy = this.field("", value);
    if (!isObject(copy) || !(isMarked(value) || MASKED in value)) return copy;
    return this.printable(define(copy, MASKED, { ...copy }), value);
  }

  /** `%s` prints a copy as it would have printed the original. */
  private printable(copy: unknown, original: unknown): unknown {
    return copy === original ? copy : define(copy as object, "toString", () => String(original));
  }

  private copy(value: Marked): unknown {
    return this.given ? printAny(value, data, startOptions(value, this.given)) : print(value, data);
  }
}
