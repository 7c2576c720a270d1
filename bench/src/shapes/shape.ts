/** Gives the text to print in place of a secret. */
export type Censor = (value: string) => string;

export interface Shape<T extends object = object> {
  name: string;
  /** A different object for each `n`. */
  make(n: number): T;
  /** What a peer must hide to do the same job, by path, as the peers spell it. */
  censors: Record<string, Censor>;
  /** The strings that no masked output may hold. */
  secrets(value: T): string[];
  /** The same censors and one concatenation, with no escaping and no checks. */
  template(value: T): string;
}

export const stars: Censor = () => "***";

/** A flat string, as a parser would give. Concatenation would leave a rope for the first contender to flatten. */
export function parsed(text: string): string {
  return Buffer.from(text).toString();
}

export function word(stem: string, n: number): string {
  return parsed(`${stem}-${n}`);
}
