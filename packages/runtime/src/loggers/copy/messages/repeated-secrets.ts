import { hideKnownValues } from "../../../detect/known-values.js";
import { hideSpans, spansOf } from "../../../text/spans.js";

/** A shorter value cannot be told from the ordinary words and numbers of a message. */
const MIN_VALUE_LENGTH = 4;
const MAX_VALUES = 1000;

/**
 * Secrets that other strings of the same log call may repeat. A failed command, for example, is quoted in its error's
 * message, and the program may log that message under any key.
 */
export class RepeatedSecrets {
  /** The longest stands first, since it may hold another. */
  private readonly known: [quote: string, shown: string][] = [];
  private values: Set<string> | undefined = undefined;

  get count(): number {
    return this.known.length + (this.values?.size ?? 0);
  }

  add(quote: string, shown: string): void {
    if (quote === shown || this.known.some(([each]) => each === quote)) return;
    this.known.push([quote, shown]);
    this.known.sort(([first], [second]) => second.length - first.length);
  }

  /** Notes one value of a failed call. It may be an id that the record rightly shows, so it goes only from messages. */
  addValue(value: string): void {
    if (value.length >= MIN_VALUE_LENGTH && (this.values ??= new Set()).size < MAX_VALUES) this.values.add(value);
  }

  /** Also hides the values that `maskValues` knows. */
  hideIn(text: string): string {
    if (this.known.length === 0) return hideKnownValues(text);
    return hideKnownValues(this.known.reduce((rest, [quote, shown]) => rest.replaceAll(quote, () => shown), text));
  }

  hideValuesIn(message: string): string {
    return this.values
      ? hideSpans(
          message,
          [...this.values].flatMap((value) => spansOf(value, message, true)),
        )
      : message;
  }
}
