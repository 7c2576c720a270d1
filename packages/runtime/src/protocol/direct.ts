/**
 * Direct code: a generated function that reads an object's members and returns them as one concatenation, or for the
 * data layout as one object. It is an optimisation only, and must give what the members' rules would.
 */

/** What direct code is given. A value that it cannot take spoils the attempt, and the rules then print the object. */
export interface Writer {
  /** False if the object's rules are not just those that the code was compiled from. */
  readonly ready: boolean;
  /** The runtime called the method, and wants only this object's part of a larger text. */
  readonly handed: boolean;

  /** An unmarked string, searched and escaped. Like the next three, it is without its quotes. */
  text(value: unknown): string;
  /** A string with the safe defaults off. */
  plain(value: unknown): string;
  /** A string with stars between its ends. */
  ends(value: unknown, prefixLen: number, suffixLen: number): string;
  /** A string under the mask of the member at `index`. */
  masked(value: unknown, index: number): string;
  /** Whether a member with a secret name holds a string, and so prints as the stars that the code has in its place. */
  isText(value: unknown): boolean;
  number(value: unknown, decimals?: number): string | number;
  flag(value: unknown): boolean;
  /** A value of any type that nothing hides. Like the next, it gives `undefined` for a member that is left out. */
  value(value: unknown, index: number): unknown;
  /** Reads the member at `index`, and prints it by its rule. */
  member(index: number): unknown;
  /** A member behind its label, or nothing. */
  optional(label: string, printed: unknown): string;
  /** The members of the base classes, each behind a separator. */
  inherited(): unknown;
  /** A tag that indents each line, and pads each label up to the tab that ends it. */
  rows(texts: readonly string[], ...values: unknown[]): string;

  /** What a public method returns if its code ran to the end. */
  close(written: unknown): unknown;
  /** What it returns if not. */
  fallBack(): unknown;
}

/** Gives `false` or `undefined` to decline. */
export type Write = (owner: object, writer: Writer) => unknown;

export type DirectLayout = "line" | "block" | "json" | "data";

/** For each layout, a function, or the name of the public method that holds the code and takes a writer. */
export type DirectCode = Partial<Record<DirectLayout, Write | string>>;

/** Whether a walk may use direct code. */
export const enum Directness {
  Allowed,
  /** Direct code is waiting for this value, and will be the one to fall back. */
  Inside,
  Off,
}
