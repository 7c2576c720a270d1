/** The secrets that `maskValues` has been told of. Until it is called there are none, and its code is not bundled. */

/** Gives back the same string if it holds none of them. */
export type HideKnown = (text: string) => string;

const KEY: unique symbol = Symbol.for("tostringer.knownValues");

/** Only functions are kept, so that printing the global object prints no value. */
export interface KnownValues {
  add(value: string): void;
  hide: HideKnown;
}

/** They are on the global object, so that every copy of the runtime in a process knows the same ones. */
export function knownValues(): KnownValues | undefined {
  return (globalThis as { [KEY]?: KnownValues })[KEY];
}

export function shareKnownValues(values: KnownValues): KnownValues {
  Object.defineProperty(globalThis, KEY, { value: values, configurable: true });
  return values;
}

export function hideKnownValues(text: string): string {
  return knownValues()?.hide(text) ?? text;
}
