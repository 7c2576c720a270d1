/** What the parts of the copier share. */
import type { Options } from "../../protocol/printing.js";
import type { CallState } from "./call-state.js";
import type { RepeatedSecrets } from "./messages/repeated-secrets.js";

/** One object on the path that is being copied. A frame outlives its step, so that a lazy field can resume from it. */
export interface Frame {
  parent: Frame | undefined;
  source: object | undefined;
  copy: object | undefined;
  /** How many more levels may be opened. */
  levels: number;
  /** How many objects enclose this one. */
  nesting: number;
  /** Every string is free text, as in an error. */
  prose: boolean;
  /** Under a secret name, where only the structure is kept. */
  secret: boolean;
  /** Only `JSON.stringify` will read this copy, so a marked object can be replaced by its finished JSON. */
  takesText: boolean;
}

/** Copies the values inside an object. Recursion goes through this, and none of it throws. */
export interface Copier {
  readonly options: Options;
  /** Instances of unmarked classes are opened. */
  readonly instances: boolean;
  /** The copy is for a callback, which may read any part of it; what it returns is copied again. */
  readonly forCallback: boolean;
  /** The copy may be given to `util.inspect` or `String`. */
  readonly inspectable: boolean;
  readonly callState: CallState;
  readonly repeated: RepeatedSecrets;
  /** Masks free text, such as a message or what an inspect hook returns. */
  text(text: string): string;
  value(value: unknown, frame: Frame): unknown;
  /** The value that `owner` has, or gave, under a name. */
  entry(owner: object, key: string, value: unknown, frame: Frame): unknown;
  /** Copies the own enumerable properties of `source`. */
  fill(target: object, source: object, frame: Frame): object;
  /** A marked object's members, masked by its own rules. */
  members(value: object): unknown;
  /** The method, URL, status and headers of an HTTP message, or the class of any other stream. */
  summary(stream: object): unknown;
}

export function isOnlyForJson({ forCallback, inspectable }: Copier): boolean {
  return !forCallback && !inspectable;
}

export function inside(parent: Frame, source: object, copy: object | undefined): Frame {
  const { levels, nesting, prose, secret } = parent;
  return { parent, source, copy, levels: levels - 1, nesting: nesting + 1, prose, secret, takesText: false };
}

/** Fills `copy` with the fields of `source`, one level below `parent`. */
export function copyInto(copier: Copier, copy: object, source: object, parent: Frame): object {
  return copier.fill(copy, source, inside(parent, source, copy));
}
