/** What the parts of the copier share: who will read a copy, and where in a value the copier stands. */
import type { ClassFormatter } from "../api/call-options.js";
import type { Kind } from "../decide/kind.js";
import { DEFAULT_OPTIONS } from "../print/shape.js";
import type { Nested, Opener, Options } from "../protocol/printing.js";
import type { CallNotes } from "./call-notes.js";

/** The options with which Node's console will inspect a copy. */
export interface Inspection {
  depth: number;
  maxArrayLength: number;
  showHidden: boolean;
  customInspect: boolean;
}

/** How copies are made for one kind of reader. */
export interface Profile {
  /** The policy, and the limits at which a value is cut. */
  readonly options: Options;
  /** The options that the caller gave, which also reach into marked objects. */
  readonly given: Partial<Options> | undefined;
  readonly formatters: readonly ClassFormatter[];
  /** The reader is a callback, which may read any part of the copy. What it returns is copied again. */
  readonly isCallback: boolean;
  /** The reader may give the copy to `util.inspect` or `String`, which see more of it than JSON does. */
  readonly inspects: boolean;
  /** The fields of an instance of an unmarked class are shown. */
  readonly opensInstances: boolean;
  /** The reader copes with cycles and bigints, on which `JSON.stringify` throws. */
  readonly keepsCycles: boolean;
  /**
   * An object that is met again has the same copy. Otherwise it is copied for each place where it will be printed, so
   * that the limits hold for the text.
   */
  readonly visitsOnce: boolean;
  /**
   * The copy must print just as the original would, but for its secrets. An object is then handed back as it is, once
   * all that can be reached from it has been read and none of it is hidden.
   */
  readonly isExact: boolean;
  /** Set if it is known how much of an exact copy is printed. The rest is copied only if someone asks for it. */
  readonly inspection: Inspection | undefined;
  /** So many items of a list are copied at once, and the others when one of them is read. */
  readonly eagerItems: number;
  /** The value's declared type has the rules. A marked object is left to its own methods. */
  readonly isTyped: boolean;
  /** An exact copy has a view of a stream, such as a request, for a serialiser. Otherwise it has a summary. */
  readonly opensStreams: boolean;
  /** Sees each object first. It may change the frame, or give the copy itself. */
  readonly intercept: ((copier: Copier, frame: Frame, kind: Kind) => unknown) | undefined;
}

/** Every key is present, so that all profiles share one hidden class. */
export const DEFAULT_PROFILE: Profile = {
  options: DEFAULT_OPTIONS,
  given: undefined,
  formatters: [],
  isCallback: false,
  inspects: false,
  opensInstances: false,
  keepsCycles: false,
  visitsOnce: false,
  isExact: false,
  inspection: undefined,
  eagerItems: Infinity,
  isTyped: false,
  opensStreams: false,
  intercept: undefined,
};

/** Whether the copy need only give the right JSON. */
export function isOnlyForJson({ isCallback, inspects, isExact }: Profile): boolean {
  return !isCallback && !inspects && !isExact;
}

/** Whether the reader is known to call an inspect hook, and not to list it. */
export function callsHooks({ inspection }: Profile): boolean {
  return inspection !== undefined && inspection.customInspect && !inspection.showHidden;
}

/** One object on the path that is being copied. A frame outlives its step, so that a lazy field can resume from it. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly source: object;
  copy: unknown;
  /** The rules that the object's declared type has for what is inside it. */
  rules: Nested | undefined;
  /** Where the safe defaults come from. In a typed value there are none, until a marked type encloses the object. */
  policy: Options | undefined;
  /** How many more levels may be opened. */
  levels: number;
  /** How many objects enclose what is inside this one. A log record's own frame has 1. */
  readonly nesting: number;
  /** The nesting from which objects are not expected to be printed. */
  readonly unprinted: number;
  /** Every string is free text, as in an error. */
  isProse: boolean;
  /** Under a secret name, where only the structure is kept. */
  readonly isSecret: boolean;
  /** The copy differs from the source, or something that can be reached from the source has not been read. */
  isChanged: boolean;
}

const NOTHING = {};

/** The frame around a value with which a copy starts. */
export function startFrame({ options, inspection, isTyped }: Profile, levels: number, nesting: number): Frame {
  const [policy, unprinted] = [isTyped ? undefined : options, nesting + (inspection?.depth ?? Infinity) + 2];
  // prettier-ignore
  return {
    parent: undefined, source: NOTHING, copy: undefined, rules: undefined, policy, levels, nesting, unprinted,
    isProse: false, isSecret: false, isChanged: false,
  };
}

export function inside(parent: Frame, source: object, rules?: Nested): Frame {
  const { policy, levels, nesting, unprinted, isProse, isSecret } = parent;
  // prettier-ignore
  return {
    parent, source, copy: undefined, rules, policy, levels: levels - 1, nesting: nesting + 1, unprinted,
    isProse, isSecret, isChanged: false,
  };
}

/** Gives back `copy`, and notes whether it is the `original`. */
export function compared<Copy>(frame: Frame, copy: Copy, original: unknown): Copy {
  if (!Object.is(copy, original)) frame.isChanged = true;
  return copy;
}

/** Stands for a member that the copy must not have. */
export const OMITTED: unique symbol = Symbol("omitted");

/** Copies a field in its own way, or declines with `undefined`. */
export type FieldOverride = (key: string, value: unknown) => unknown;

/** Copies the values inside an object. Recursion goes through this, and none of it throws. */
export interface Copier {
  readonly profile: Profile;
  readonly notes: CallNotes;
  /** How many more characters the line may take. */
  room: number;
  /** Masks free text, such as a message or what an inspect hook returns. */
  text(text: string, policy?: Options): string;
  /** A value that stands in `parent` under no name. */
  value(value: unknown, parent: Frame, rules?: Nested): unknown;
  /** The value that `owner` has, or gave, under a name. It may be {@link OMITTED}. */
  entry(owner: object, key: string, value: unknown, frame: Frame): unknown;
  /** An item of a list or a set of `count` items, which the items before it may name. */
  item(items: readonly unknown[], index: number, count: number, frame: Frame): unknown;
  /** A key as it is shown, since a key can be a credential too. */
  key(key: string, frame: Frame): string;
  /** Copies the properties of `source`: those under `keys`, or else all that the reader sees. */
  fill<Target extends object>(target: Target, source: object, frame: Frame, keys?: string[]): Target;
  /** A marked object's members, masked by its own rules. */
  members(value: object): unknown;
  /** A copier that also hides these texts in any string. */
  knowing(secrets: readonly string[]): Copier;
  /** The method, URL, status and headers of an HTTP message, or the class of any other stream. */
  summary(stream: object, foreign?: Opener): unknown;
}

/** Whether the reader sees properties that are not enumerable. A serialiser may read any of a declared type's. */
export function seesHidden({ inspection, isTyped }: Profile): boolean {
  return isTyped || inspection?.showHidden === true;
}

export function visibleKeys(profile: Profile, source: object): string[] {
  return seesHidden(profile) ? Object.getOwnPropertyNames(source) : Object.keys(source);
}
