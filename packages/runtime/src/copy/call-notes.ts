/** What one log call has learnt, for the rest of that call. */
import { hideCredentialsInHead } from "../detect/credentials.js";
import { hideKnownValues } from "../detect/known-values.js";
import type { Policy } from "../detect/policy.js";
import { FREE_TEXT } from "../detect/scanner.js";
import { andMore } from "../layouts/line.js";
import { textMask } from "../masks/text.js";
import { head } from "../text/code-points.js";
import { HIDDEN, hideSpans, spansOf } from "../text/spans.js";
import { isObject } from "../values/kinds.js";

/** A shorter value cannot be told from the ordinary words and numbers of a message. */
const MIN_VALUE_LENGTH = 4;
const MAX_VALUES = 1000;

/** To look through more strings, or for a shorter one, would take longer than to search it. */
const MAX_SEARCHED = 32;
const MIN_SEARCHED_LENGTH = 12;

/** A longer text is cut, since searching it takes far more time and memory than writing it. */
export const MAX_MESSAGE_LENGTH = 250_000;

export class CallNotes {
  /** How many secrets have been noted. A text that was masked before the last of them may still show it. */
  count = 0;
  /** Nothing has been noted, as in most calls. */
  isEmpty = true;

  /** The longest stands first, since it may hold another. */
  private quotes: [quote: string, shown: string][] | undefined = undefined;
  private values: Set<string> | undefined = undefined;
  private searched: string[] | undefined = undefined;
  private masked: Map<string, Set<unknown>> | undefined = undefined;

  get isUnused(): boolean {
    return this.isEmpty && this.searched === undefined;
  }

  /** Notes a text that any string of the call may repeat, as an error's message does the command that failed. */
  addQuote(quote: string, shown: string): void {
    if (quote === shown || this.quotes?.some(([each]) => each === quote)) return;
    this.quotes = [...(this.quotes ?? []), [quote, shown]];
    this.quotes.sort(([first], [second]) => second.length - first.length);
    this.count++;
    this.isEmpty = false;
  }

  /** Notes one value of a failed call. It may be an id that the record rightly shows, so it goes only from messages. */
  addValue(value: string): void {
    if (value.length < MIN_VALUE_LENGTH || this.values?.has(value)) return;
    if ((this.values ??= new Set()).size >= MAX_VALUES) return;
    this.values.add(value);
    this.count++;
    this.isEmpty = false;
  }

  /**
   * Notes a masked value that a callback was given, and all that it holds. The callback's result is masked again, which
   * would otherwise turn a digest or a kept prefix into stars.
   */
  addMasked(key: string, value: unknown): void {
    this.isEmpty = false;
    this.masked ??= new Map();
    this.masked.set(key, (this.masked.get(key) ?? new Set()).add(value));
    if (isObject(value)) for (const [name, each] of Object.entries(value)) this.addMasked(name, each);
  }

  /** Notes a string that a callback was given, so that it need not be searched again if the callback returns it. */
  addSearched(text: string): void {
    if (text.length >= MIN_SEARCHED_LENGTH && (this.searched ??= []).length < MAX_SEARCHED) this.searched.push(text);
  }

  isSearched(text: string): boolean {
    return this.searched !== undefined && text.length >= MIN_SEARCHED_LENGTH && this.searched.includes(text);
  }

  /** These notes and some more quotes, which the rest of the call is not to go by. */
  with(secrets: readonly string[]): CallNotes {
    const notes = Object.assign(new CallNotes(), this);
    for (const secret of secrets) if (secret.length >= MIN_VALUE_LENGTH) notes.addQuote(secret, HIDDEN);
    return notes;
  }

  isMasked(key: string, value: unknown): boolean {
    return this.masked?.get(key)?.has(value) === true;
  }

  /** Hides the noted quotes, and the values that `maskValues` knows. */
  hideQuotes(text: string): string {
    return hideKnownValues(
      this.quotes?.reduce((rest, [quote, shown]) => rest.replaceAll(quote, () => shown), text) ?? text,
    );
  }

  /** Masks free text, to which {@link hideQuotes} has been applied. */
  maskMessage(text: string, policy: Policy): string {
    if (text.length <= MAX_MESSAGE_LENGTH) return textMask(this.hideValues(text), policy);
    const shown = hideCredentialsInHead(text, MAX_MESSAGE_LENGTH, policy, FREE_TEXT);
    return this.hideValues(shown) + andMore(text.length - head(text, MAX_MESSAGE_LENGTH).length);
  }

  private hideValues(message: string): string {
    return hideSpans(message, this.values && [...this.values].flatMap((value) => spansOf(value, message, true)));
  }
}
