/**
 * Writes a value as JSON in one pass, with the text that its masked copy would have. It writes plain records, lists,
 * scalars, dates and marked objects itself, and asks the copier about all else. Near a limit it gives up, by throwing.
 */
import { startOptions } from "../../api/call-options.js";
import { MARKED_ROOM, VALUE_ROOM, type ValueCopier } from "../../copy/copier.js";
import type { Frame } from "../../copy/frame.js";
import { narrowField } from "../../copy/marked.js";
import { hasToJson, kindOf } from "../../decide/kind.js";
import { hidingOfItem, keyRules, type KeyRule, type KeyRules } from "../../decide/safe-defaults.js";
import { searchAndHide } from "../../detect/credentials.js";
import { isOrdinaryText, isPlainName } from "../../detect/gate.js";
import type { Policy } from "../../detect/policy.js";
import { UNMARKED } from "../../detect/scanner.js";
import { dateText, numberText } from "../../formats/scalar-text.js";
import { data } from "../../layouts/data.js";
import { andMore, flatJoin } from "../../layouts/line.js";
import { contextAt } from "../../print/direct/attempt.js";
import { giveUp, JSON_SYNTAX, type Syntax } from "../../print/direct/context.js";
import { writeOutermost } from "../../print/direct/objects.js";
import { place, shapeOf } from "../../print/shape.js";
import type { Marked } from "../../protocol/definition.js";
import type { Options } from "../../protocol/printing.js";
import { NEEDS_ESCAPE } from "../../text/escape.js";
import { HIDDEN } from "../../text/spans.js";
import { MAX_NESTING } from "../../values/ancestors.js";
import { isError, isObject, type Fields } from "../../values/kinds.js";
import { MAX_NAME_LENGTH } from "../../values/remember.js";

/** What is remembered of a key. No value is ever remembered. */
export interface KeyNode {
  readonly key: string;
  readonly rule: KeyRule;
  /** The key as JSON, behind the comma or the brace that comes before it. */
  readonly afterComma: string;
  readonly afterBrace: string;
  /** The key that last came after this one, and the first key of the record that it last held. */
  next: KeyNode | undefined;
  first: KeyNode | undefined;
}

const MAX_KEYS = 2000;

/** A program logs the same few shapes again and again, so one comparison mostly finds a key's node. */
export class KeyNodes {
  private readonly nodes = new Map<string, KeyNode>();
  private readonly rules: KeyRules;
  readonly root: KeyNode;

  constructor(policy: Policy) {
    this.rules = keyRules(policy);
    this.root = this.create("");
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
    const label = `${JSON.stringify(key)}:`;
    const [afterComma, afterBrace] = [flatJoin(",", label), flatJoin("{", label)];
    return { key, rule: this.rules(key), afterComma, afterBrace, next: undefined, first: undefined };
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

/** `JSON.stringify` takes longer to start than a short string takes to check. */
export function stringJson(text: string): string {
  return text.length < 100 && !NEEDS_ESCAPE.test(text) ? `"${text}"` : JSON.stringify(text);
}

/** The JSON of a copy. A `toJSON` is told the key that it stands under, but for that of a record's own field. */
export function copyJson(copy: unknown, key = ""): string | undefined {
  if (typeof copy === "string") return copy === HIDDEN ? '"***"' : stringJson(copy);
  if (!key || !hasToJson(copy)) return JSON.stringify(copy);
  return JSON.stringify({ toJSON: () => copy.toJSON(key) });
}

/** Each method gives `undefined` for a value that JSON leaves out. `depth` is 1 for a record's own field. */
export class JsonWriter {
  private readonly options: Options;

  constructor(
    readonly copier: ValueCopier,
    private readonly keys: KeyNodes,
    /** The frame of a record's fields. */
    readonly frame: Frame,
  ) {
    this.options = copier.profile.options;
  }

  entry(owner: object, node: KeyNode, value: unknown, depth: number): string | undefined {
    const { rule } = node;
    const isOrdinary = !rule.hiding(owner) && !rule.isProse && (this.copier.notes.isEmpty || isObject(value));
    if (isOrdinary) return this.value(value, node, depth, node.key);
    return copyJson(this.copier.named(owner, rule, value, isObject(value) ? this.frameAt(depth) : this.frame));
  }

  /** Gives up on a key that holds one of the values that `maskValues` knows. */
  checkKey(key: string): void {
    const { hideKnown } = this.copier;
    if (hideKnown && hideKnown(key) !== key) giveUp();
  }

  private value(value: unknown, holder: KeyNode, depth: number, key: string | number): string | undefined {
    const { copier, options } = this;
    if (typeof value === "string") return this.string(value);
    if (typeof value === "boolean") return value ? "true" : "false";
    if (typeof value === "number" && !copier.hideKnown && options.decimals === undefined) {
      return Number.isFinite(value) ? numberText(value) : "null";
    }
    if (!isObject(value)) return copyJson(copier.value(value, this.frameAt(depth)));
    const written =
      options.rename || copier.profile.formatters.length > 0 ? undefined : this.object(value, holder, depth);
    return written ?? copyJson(copier.value(value, this.frameAt(depth)), depth > 1 ? String(key) : "");
  }

  private string(value: string): string {
    const { copier } = this;
    if (value.length > this.options.maxStringLength || !copier.notes.isEmpty)
      return copyJson(copier.value(value, this.frame))!;
    const text = copier.hideKnown ? copier.hideKnown(value) : value;
    copier.room -= text.length;
    return isPlainName(text) || isOrdinaryText(text)
      ? `"${text}"`
      : stringJson(searchAndHide(text, this.options, UNMARKED));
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
    const { copier, keys } = this;
    let text = "";
    let count = 0;
    let node: KeyNode | undefined;
    // Far quicker than `Object.keys`, since the engine knows where each value is.
    for (const key in record) {
      if (!hasOwnProperty.call(record, key)) continue;
      if (count++ >= this.options.maxItems || copier.room <= 0) giveUp();
      node = keys.after(holder, node, key);
      this.checkKey(key);
      const json = this.entry(record, node, record[key], depth + 1);
      if (json !== undefined) text += (text === "" ? node.afterBrace : node.afterComma) + json;
      copier.room -= key.length + VALUE_ROOM;
    }
    return text === "" ? "{}" : `${text}}`;
  }

  private list(list: readonly unknown[], holder: KeyNode, depth: number): string {
    const { copier, options } = this;
    let text = "[";
    let at = 0;
    for (; at < list.length && at < options.maxItems && copier.room > 0; at++) {
      const item = list[at];
      const isNamed = item != null && hidingOfItem(list, at, list.length, options);
      const json = isNamed
        ? copyJson(copier.item(list, at, list.length, this.frameAt(depth + 1)))
        : this.value(item, holder, depth + 1, at);
      text += at > 0 ? `,${json ?? "null"}` : (json ?? "null");
      if (!isNamed) copier.room -= VALUE_ROOM;
    }
    return at < list.length ? `${text}${at > 0 ? "," : ""}"${andMore(list.length - at)}"]` : `${text}]`;
  }

  /** By the object's direct code, if it has any. */
  private marked(value: Marked): string | undefined {
    const { copier } = this;
    if (hasToJson(value) || isError(value)) return undefined;
    const options = startOptions(value, copier.profile.given);
    const context = contextAt(place(shapeOf(value), options), LOGGED_JSON, options);
    const text = context && writeOutermost(context, value);
    if (text === undefined || (copier.hideKnown && copier.hideKnown(text) !== text)) return undefined;
    copier.room -= MARKED_ROOM;
    return text;
  }

  private frameAt(depth: number): Frame {
    return depth === 1 ? this.frame : { ...this.frame, levels: this.options.maxDepth + 1 - depth, nesting: depth };
  }
}

function isPlainDate(date: Date): boolean {
  return date.toJSON === Date.prototype.toJSON && date.constructor === Date && !Number.isNaN(date.getTime());
}
