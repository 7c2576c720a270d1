/**
 * Writes a value as JSON in one pass, with the text that its masked copy would have. It writes plain records, lists,
 * scalars, dates and marked objects itself, and asks the copier about all else. Near a limit it gives up, by throwing.
 */
import { startOptions } from "../../api/call-options.js";
import type { CallNotes } from "../../copy/call-notes.js";
import { MARKED_ROOM, VALUE_ROOM, ValueCopier } from "../../copy/copier.js";
import type { Frame, Profile } from "../../copy/frame.js";
import { narrowField } from "../../copy/marked.js";
import { decide } from "../../decide/actions.js";
import { hasToJson, kindOf } from "../../decide/kind.js";
import {
  dependsOnOwner,
  hidingByPolicy,
  hidingOfItem,
  keyRules,
  secret,
  type KeyRule,
  type KeyRules,
} from "../../decide/safe-defaults.js";
import { hideCredentials } from "../../detect/credentials.js";
import { knownValues } from "../../detect/known-values.js";
import { isPairValue } from "../../detect/names/pairs.js";
import { structureTest } from "../../detect/names/structures.js";
import type { Policy } from "../../detect/policy.js";
import { FREE_TEXT, UNMARKED } from "../../detect/scanner.js";
import { dateText, numberText } from "../../formats/scalar-text.js";
import { data } from "../../layouts/data.js";
import { andMore, flatJoin } from "../../layouts/line.js";
import { currentMarks } from "../../marks/shared.js";
import { contextAt } from "../../print/direct/attempt.js";
import { giveUp, JSON_SYNTAX, type Syntax } from "../../print/direct/context.js";
import { writeOutermost } from "../../print/direct/objects.js";
import { place, shapeOf } from "../../print/shape.js";
import type { Marked } from "../../protocol/definition.js";
import type { Hiding, Options } from "../../protocol/printing.js";
import { NEEDS_ESCAPE } from "../../text/escape.js";
import { HIDDEN } from "../../text/spans.js";
import { MAX_NESTING } from "../../values/ancestors.js";
import { isError, isObject, type Fields } from "../../values/kinds.js";
import { MAX_NAME_LENGTH } from "../../values/remember.js";

/** What is remembered of a key. No value is ever remembered. */
export interface KeyNode {
  readonly key: string;
  readonly rule: KeyRule;
  /** No rule goes by this key, alone or in a pair, and its value is no free text. */
  readonly isOrdinary: boolean;
  /** Any string under it is hidden whole. */
  readonly isSecret: boolean;
  /** Set if it is ordinary but for a structure, or a mark that needs resemblance. */
  readonly isOrdinaryIn: ((record: object) => boolean) | undefined;
  /** The key as JSON with all the punctuation around it, by the {@link Position} before it, plus 1 before a string. */
  readonly labels: readonly string[];
  /** The key that last came after this one, and the first key of the record that it last held. */
  next: KeyNode | undefined;
  first: KeyNode | undefined;
}

/** What stands before a key. Each piece of a line takes time to join, so a string's quotes are parts of the labels. */
export const Position = { First: 0, AfterValue: 2, InString: 4 } as const;
const BEFORE_KEY = ["{", ",", '",'];
const CLOSERS = { [Position.First]: "{}", [Position.AfterValue]: "}", [Position.InString]: '"}' };

const MAX_KEYS = 2000;

/** For a key that only a structure or a resemblance could hide: a quick test that is true of most records. */
function ordinaryTest({ key, hiding }: KeyRule): KeyNode["isOrdinaryIn"] {
  const [marks, isSecretIn] = [currentMarks(), structureTest(key)];
  if (!isSecretIn) return isPairValue(key) ? undefined : marks?.showsIn(key);
  if (!marks?.dependsOnOwner(key)) return hiding({}) ? undefined : (record) => !isSecretIn(record as Fields);
  const showsIn = marks.showsIn(key);
  return showsIn && ((record) => showsIn(record) && !isSecretIn(record as Fields));
}

/** A program logs the same few shapes again and again, so one comparison mostly finds a key's node. */
export class KeyNodes {
  private readonly nodes = new Map<string, KeyNode>();
  private rules: KeyRules;
  private marksVersion = 0;
  readonly root: KeyNode;

  constructor(private readonly policy: Policy) {
    this.rules = keyRules(policy);
    this.root = this.create("");
  }

  /** Forgets every verdict if a policy module has been registered since the last line. */
  refresh(): void {
    const version = currentMarks()?.version ?? 0;
    if (version === this.marksVersion) return;
    this.marksVersion = version;
    this.rules = keyRules(this.policy);
    this.forget();
  }

  /** The node of a key of the record under `holder`, which comes after `previous` or else first. */
  after(holder: KeyNode, previous: KeyNode | undefined, key: string): KeyNode {
    const guess = previous ? previous.next : holder.first;
    if (guess !== undefined && guess.key === key) return guess;
    return previous ? (previous.next = this.named(key)) : (holder.first = this.named(key));
  }

  /** It gives up on a key that holds a credential, which the copier has to number, and which is not to be kept. */
  named(key: string): KeyNode {
    const known = this.nodes.get(key);
    if (known) return known;
    const node = this.create(key);
    if (node.rule.shown !== key || key.length >= MAX_NAME_LENGTH) giveUp();
    if (this.nodes.size >= MAX_KEYS) this.forget();
    this.nodes.set(key, node);
    return node;
  }

  private create(key: string): KeyNode {
    const rule = this.rules(key);
    const labels = BEFORE_KEY.flatMap((before) =>
      [":", ':"'].map((after) => flatJoin(before, JSON.stringify(key), after)),
    );
    const isOrdinary = !rule.isProse && !dependsOnOwner(key) && !rule.hiding({});
    const isOrdinaryIn = rule.isProse || hidingByPolicy(key, this.policy) ? undefined : ordinaryTest(rule);
    const isSecret = !dependsOnOwner(key) && rule.hiding({}) === secret;
    return { key, rule, isOrdinary, isSecret, isOrdinaryIn, labels, next: undefined, first: undefined };
  }

  private forget(): void {
    for (const node of [this.root, ...this.nodes.values()]) node.next = node.first = undefined;
    this.nodes.clear();
  }
}

/** JSON in which a `toJSON` still leaves out what it leaves out of a copy. */
const LOGGED_JSON: Syntax = {
  ...JSON_SYNTAX,
  filter: {
    applies: hasToJson,
    layout: data,
    write: (printed, owner, { name, label = name }) => JSON.stringify(narrowField(printed, owner, label, false)),
  },
};

const { hasOwnProperty } = Object.prototype;

/** What JSON has between a string's quotes. `JSON.stringify` takes longer to start than a short one takes to check. */
export function jsonEscaped(text: string): string {
  return text === HIDDEN || (text.length < 200 && !NEEDS_ESCAPE.test(text)) ? text : JSON.stringify(text).slice(1, -1);
}

/** The JSON of a copy. A `toJSON` is told the key that it stands under, but for that of a record's own field. */
export function copyJson(copy: unknown, key = ""): string | undefined {
  if (typeof copy === "string") return `"${jsonEscaped(copy)}"`;
  if (!key || !hasToJson(copy)) return JSON.stringify(copy);
  return JSON.stringify({ toJSON: () => copy.toJSON(key) });
}

/** Each method gives `undefined` for a value that JSON leaves out. `depth` is 1 for a record's own field. */
export class JsonWriter {
  /** How many more characters the line may take. */
  room: number;

  readonly options: Options;
  private readonly hideKnown = knownValues()?.hide;
  private madeCopier: ValueCopier | undefined = undefined;

  constructor(
    private readonly profile: Profile,
    readonly notes: CallNotes,
    private readonly keys: KeyNodes,
    /** The frame of a record's fields. */
    private readonly frame: Frame,
  ) {
    this.options = profile.options;
    this.room = profile.options.maxLength;
  }

  /** Asks the copier, within what is left of the line. Most lines never need one. */
  copied<Copy>(copy: (copier: ValueCopier) => Copy): Copy {
    const copier = (this.madeCopier ??= new ValueCopier(this.profile, this.notes));
    copier.room = this.room;
    const made = copy(copier);
    this.room = copier.room;
    return made;
  }

  /** The escaped text of a string under a key, or `undefined` if the value is no string or may not stay one. */
  stringEntry(owner: object, node: KeyNode, value: unknown): string | undefined {
    if (typeof value !== "string" || !this.notes.isEmpty) return undefined;
    if (node.isOrdinary || node.isOrdinaryIn?.(owner)) return this.string(value);
    if (node.isSecret) return HIDDEN;
    const action = decide(value, node.rule.hiding(owner), this.options);
    if (action) return this.hiddenString(value, action);
    return node.rule.isProse ? undefined : this.string(value);
  }

  entry(owner: object, node: KeyNode, value: unknown, depth: number): string | undefined {
    const { rule } = node;
    const isOrdinary =
      (node.isOrdinary ||
        node.isOrdinaryIn?.(owner) ||
        (!rule.isProse && !decide(value, rule.hiding(owner), this.options))) &&
      (this.notes.isEmpty || isObject(value));
    if (isOrdinary) return this.value(value, node, depth, node.key);
    return copyJson(this.entryCopy(owner, node, value, depth));
  }

  entryCopy(owner: object, { key }: KeyNode, value: unknown, depth: number): unknown {
    return this.copied((copier) => copier.entry(owner, key, value, this.frameAt(depth)));
  }

  /** Free text, escaped. */
  message(text: string): string {
    const { hideKnown, notes, options } = this;
    if (hideKnown || !notes.isEmpty || text.length > options.maxStringLength) {
      return jsonEscaped(notes.maskMessage(notes.hideQuotes(text), options));
    }
    return hideCredentials(text, options, FREE_TEXT, jsonEscaped);
  }

  private hiddenString(value: string, action: Hiding): string | undefined {
    if (action.op === "text") return jsonEscaped(action.text);
    const { maxStringLength } = this.options;
    const shown = action.op === "mask" && !this.hideKnown ? action.mask(value, this.options) : null;
    return shown !== null && shown.length <= maxStringLength ? jsonEscaped(shown) : undefined;
  }

  /** Gives up on a key that holds one of the values that `maskValues` knows. */
  checkKey(key: string): void {
    if (this.hideKnown && this.hideKnown(key) !== key) giveUp();
  }

  private value(value: unknown, holder: KeyNode, depth: number, key: string | number): string | undefined {
    const { options } = this;
    if (typeof value === "number" && !this.hideKnown && options.decimals === undefined) {
      return Number.isFinite(value) ? numberText(value) : "null";
    }
    if (typeof value === "boolean") return value ? "true" : "false";
    if (typeof value === "string") return `"${this.string(value)}"`;
    if (value == null) return value === null ? "null" : undefined;
    const isRestyled = options.rename || this.profile.formatters.length > 0;
    const written = isObject(value) && !isRestyled ? this.object(value, holder, depth) : undefined;
    return written ?? this.byCopier(value, depth, depth > 1 ? String(key) : "");
  }

  private byCopier(value: unknown, depth: number, key: string): string | undefined {
    return copyJson(
      this.copied((copier) => copier.value(value, this.frameAt(depth))),
      key,
    );
  }

  private string(value: string): string {
    if (value.length > this.options.maxStringLength || !this.notes.isEmpty)
      return this.byCopier(value, 1, "")!.slice(1, -1);
    const text = this.hideKnown ? this.hideKnown(value) : value;
    this.room -= text.length;
    return this.notes.isSearched(text) ? jsonEscaped(text) : hideCredentials(text, this.options, UNMARKED, jsonEscaped);
  }

  private object(value: object, holder: KeyNode, depth: number): string | undefined {
    const kind = kindOf(value);
    if (kind === "marked") return this.marked(value as Marked);
    if (kind === "date") return isPlainDate(value as Date) ? `"${dateText(value as Date)}"` : undefined;
    if (kind !== "record" && (kind !== "list" || hasToJson(value))) return undefined;
    // A cycle ends here too.
    if (depth > this.options.maxDepth || depth >= MAX_NESTING) giveUp();
    return kind === "list" ? this.list(value as unknown[], holder, depth) : this.record(value as Fields, holder, depth);
  }

  private record(record: Fields, holder: KeyNode, depth: number): string {
    let text = "";
    let position: keyof typeof CLOSERS = Position.First;
    let count = 0;
    let node: KeyNode | undefined;
    // Far quicker than `Object.keys`, since the engine knows where each value is.
    for (const key in record) {
      if (!hasOwnProperty.call(record, key)) continue;
      if (count++ >= this.options.maxItems || this.room <= 0) giveUp();
      node = this.keys.after(holder, node, key);
      this.checkKey(key);
      const value = record[key];
      const string = this.stringEntry(record, node, value);
      const json = string ?? this.entry(record, node, value, depth + 1);
      this.room -= key.length + VALUE_ROOM;
      if (json === undefined) continue;
      text += node.labels[string === undefined ? position : position + 1] + json;
      position = string === undefined ? Position.AfterValue : Position.InString;
    }
    return text + CLOSERS[position];
  }

  private list(list: readonly unknown[], holder: KeyNode, depth: number): string {
    const { options } = this;
    let text = "[";
    let at = 0;
    for (; at < list.length && at < options.maxItems && this.room > 0; at++) {
      const item = list[at];
      const isNamed = item != null && hidingOfItem(list, at, list.length, options);
      const json = isNamed ? this.namedItem(list, at, depth + 1) : this.value(item, holder, depth + 1, at);
      text += at > 0 ? `,${json ?? "null"}` : (json ?? "null");
      if (!isNamed) this.room -= VALUE_ROOM;
    }
    return at < list.length ? `${text}${at > 0 ? "," : ""}"${andMore(list.length - at)}"]` : `${text}]`;
  }

  private namedItem(list: readonly unknown[], at: number, depth: number): string | undefined {
    return copyJson(this.copied((copier) => copier.item(list, at, list.length, this.frameAt(depth))));
  }

  /** By the object's direct code, if it has any. */
  private marked(value: Marked): string | undefined {
    if (hasToJson(value) || isError(value)) return undefined;
    const options = startOptions(value, this.profile.given);
    const context = contextAt(place(shapeOf(value), options), LOGGED_JSON, options);
    const text = context && writeOutermost(context, value);
    if (text === undefined || (this.hideKnown && this.hideKnown(text) !== text)) return undefined;
    this.room -= MARKED_ROOM;
    return text;
  }

  private frameAt(depth: number): Frame {
    return depth === 1 ? this.frame : { ...this.frame, levels: this.options.maxDepth + 1 - depth, nesting: depth };
  }
}

function isPlainDate(date: Date): boolean {
  return date.toJSON === Date.prototype.toJSON && date.constructor === Date && !Number.isNaN(date.getTime());
}
