export interface Shape<T extends object = object> {
  name: string;
  /** A different object for each `n`. */
  make(n: number): T;
  /** Where its secrets are, as the peers spell it. */
  paths: string[];
  /** The floor: no escaping, no checks. */
  template(value: T): string;
}

/** A flat string, as a parser would give. Concatenation would leave a rope for the first contender to flatten. */
export function word(stem: string, n: number): string {
  return [stem, n].join("-");
}
