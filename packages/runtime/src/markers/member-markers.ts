import type { IntlFormat } from "../formats/pattern.js";
import type { MaskOptions } from "../masks/ends.js";
import type { UrlOptions } from "../masks/url.js";
import type { DisplayOptions } from "../rules/display.js";
import { notCompiled } from "./not-compiled.js";
import type { MemberDecorator, MemberMarker, Rules, UntypedRules } from "./types.js";

type Formattable = number | bigint | Date;

/**
 * Prints a star for each character, keeping the ends that the options or a mask format name.
 * @example
 * ```ts
 * @OutputMask({ prefixLen: 2 }) login = "operator"; // "op******"
 * ```
 */
export const OutputMask: MemberMarker<[options?: string | (MaskOptions & { prefixLen?: number; suffixLen?: number })]> =
  notCompiled("OutputMask");

/**
 * Prints a fixed text, and never reads the value.
 * @example
 * ```ts
 * @OutputRedact() pin = 4821; // "***"
 * ```
 */
export const OutputRedact: MemberMarker<[text?: string]> = notCompiled("OutputRedact");

/**
 * Hides every capture group of every match. A value that does not match is not shown.
 * @example
 * ```ts
 * @OutputRegex(/pin=(\d+)/) note = "pin=4821"; // "pin=***"
 * ```
 */
export const OutputRegex: (
  regex: RegExp | string | { regex: RegExp | string; ignoreCase?: boolean },
) => MemberDecorator = notCompiled("OutputRegex");

/**
 * Prints only how many characters there are.
 * @example
 * ```ts
 * @OutputLengthOnly() pin = "4821"; // Len = 4
 * ```
 */
export const OutputLengthOnly: MemberMarker = notCompiled("OutputLengthOnly");

/**
 * Prints a short keyed digest, equal for equal values. See `setHashKey`.
 * @example
 * ```ts
 * @OutputHash() session = "abc"; // 16 hex digits
 * ```
 */
export const OutputHash: MemberMarker = notCompiled("OutputHash");

/**
 * Hides a URL's password and secret parameters. What is not a URL is hidden whole.
 * @example
 * ```ts
 * @OutputUrl() broker = "amqp://app:hunter2@mq"; // "amqp://app:***@mq"
 * ```
 */
export const OutputUrl: MemberMarker<[options?: UrlOptions]> = notCompiled("OutputUrl");

/**
 * Hides the credentials in a connection string. One of no known form is hidden whole.
 * @example
 * ```ts
 * @OutputConnectionString() db = "Server=h;Pwd=x"; // "Server=h;Pwd=***"
 * ```
 */
export const OutputConnectionString: MemberMarker = notCompiled("OutputConnectionString");

/**
 * Applies the name rules inside a serialised body. A malformed one is hidden whole.
 * @example
 * ```ts
 * @OutputDocument("xml") body = "<token>x</token>"; // "<token>***</token>"
 * ```
 */
export const OutputDocument: (kind: "json" | "xml") => MemberDecorator = notCompiled("OutputDocument");

/**
 * Leaves the member out.
 * @example
 * ```ts
 * @OutputIgnore() cache = new Map();
 * ```
 */
export const OutputIgnore: MemberMarker = notCompiled("OutputIgnore");

/**
 * Shows the value as it is, with the safe defaults off.
 * @example
 * ```ts
 * @OutputPlain() tokenKind = "bearer"; // "bearer"
 * ```
 */
export const OutputPlain: MemberMarker = notCompiled("OutputPlain");

/**
 * Formats a number (`N0`, `F2`, `P1`, `X8`, `0.00`) or a date (`O`, `R`, `yyyy-MM-dd`), or uses `Intl` options.
 * @example
 * ```ts
 * @OutputFormatToString("N0") limit = 12345; // "12,345"
 * ```
 */
export const OutputFormatToString: (
  format: string | IntlFormat,
) => MemberDecorator<Formattable | Iterable<Formattable | null | undefined>> = notCompiled("OutputFormatToString");

/**
 * Prints what a function makes of the value. It is not called for `null` or `undefined`.
 * @example
 * ```ts
 * @OutputFormatProvider((ms: number) => `${ms / 1000}s`, { noQuote: true }) timeout = 5000; // 5s
 * ```
 */
export const OutputFormatProvider: {
  <Value>(format: (value: Value) => unknown, options?: { noQuote?: boolean }): MemberDecorator<Value>;
  /** For a generic function, such as `maskText`, from which no type can be inferred. */
  (format: (value: string) => unknown, options?: { noQuote?: boolean }): MemberDecorator<string>;
} = notCompiled("OutputFormatProvider");

/**
 * Changes how a member looks, never how much of it is hidden.
 * @example
 * ```ts
 * @OutputDisplay({ decimals: 2, suffix: "kg" }) weight = 4.5; // 4.50kg
 * ```
 */
export const OutputDisplay: MemberDecorator &
  (<Value = unknown, Owner = object>(options?: DisplayOptions<Value, Owner>) => MemberDecorator<Value>) =
  notCompiled("OutputDisplay");

/**
 * Gives rules to the properties of a value, or of each value in a collection, whose type you cannot edit.
 * @example
 * ```ts
 * @OutputProperties({ pin: OutputMask() }) card = { pin: "4821" }; // {pin="****"}
 * ```
 */
export const OutputProperties: <T = never>(rules: [T] extends [never] ? UntypedRules : Rules<T>) => MemberDecorator =
  notCompiled("OutputProperties");
