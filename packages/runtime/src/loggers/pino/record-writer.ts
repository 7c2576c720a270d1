/** Writes a record's fields as pino would write those of its masked copy, with no copy in between. */
import pino, { type Logger } from "pino";
import { MAX_RECORD_KEYS, VALUE_ROOM, ValueCopier } from "../../copy/copier.js";
import { enterError } from "../../copy/errors.js";
import { forwardersOf } from "../../copy/forwarding.js";
import { inside, startFrame, type Frame } from "../../copy/frame.js";
import { giveUp } from "../../print/direct/context.js";
import { threw } from "../../print/slot.js";
import { isMarked } from "../../protocol/definition.js";
import { isError, isObject, type Fields } from "../../values/kinds.js";
import type { Redactor } from "../redactor.js";
import { stringifyAsPino, type Serializer, type Serializers } from "./internals.js";
import { copyJson, JsonWriter, KeyNodes, stringJson, type KeyNode } from "./json-writer.js";

/** Gives the app's own serialiser behind a guarded one, or `undefined` if it is not one of ours. */
export type Unguard = (serialize: Serializer) => Serializer | undefined;

const { hasOwnProperty } = Object.prototype;

/** A serialiser that works on the original may fail on the copy, as a marked object's has no methods. */
export function attempt(serialize: Serializer, value: unknown): unknown {
  try {
    return serialize(value);
  } catch (thrown) {
    return threw(thrown);
  }
}

/** What pino's error serialiser opens. */
function isErrorLike(value: unknown): boolean {
  return isObject(value) && typeof (value as Fields).message === "string";
}

/** An error that has nothing but its own fields: no rules, no causes and no code of its class. */
function isSimpleError(value: unknown): value is Error & Fields {
  if (!(value instanceof Error) || isMarked(value) || "cause" in value || "errors" in value || "toJSON" in value)
    return false;
  const hasTexts = typeof value.message === "string" && typeof value.stack === "string";
  return hasTexts && forwardersOf(value) === Object.getPrototypeOf(value);
}

/** The keys that pino's error serialiser writes first, and does not write again. */
const WRITTEN_FIRST = ["type", "message", "stack"];

export class RecordWriter {
  private readonly keys: KeyNodes;
  private readonly frame: Frame;

  constructor(
    private readonly redactor: Redactor,
    private readonly messageKey: string,
    private readonly unguard: Unguard,
  ) {
    const { profile } = redactor.forLine;
    this.keys = new KeyNodes(profile.options);
    this.frame = startFrame(profile, profile.options.maxDepth, 1);
  }

  /** The fields, each behind a comma, or `undefined` if the record needs a copy after all. */
  fields(record: Fields, logger: Logger, serializers: Serializers, errorKey?: string): string | undefined {
    const { notes } = this.redactor;
    const { count } = notes;
    const results: unknown[] = [];
    try {
      const text = this.write(record, logger, serializers, errorKey, results);
      // An error can show that a text which was written before it is secret. No serialiser is run again for that.
      return notes.count === count ? text : this.write(record, logger, serializers, errorKey, results);
    } catch {
      return undefined;
    }
  }

  /** pino's own error serialiser only rearranges the copy that it is given. It opens whatever has a message. */
  copyForErrorSerializer(name: string, value: unknown): unknown {
    const { forLine } = this.redactor;
    const copy = forLine.field(name, value);
    return isErrorLike(value) && !isError(value) && isObject(copy) ? forLine.whole(value) : copy;
  }

  private write(
    record: Fields,
    logger: Logger,
    serializers: Serializers,
    errorKey: string | undefined,
    results: unknown[],
  ): string {
    const { keys, redactor } = this;
    const writer = new JsonWriter(new ValueCopier(redactor.forLine.profile, redactor.notes), keys, this.frame);
    let text = "";
    let count = 0;
    let serialized = 0;
    let node: KeyNode | undefined;
    for (const key in record) {
      if (!hasOwnProperty.call(record, key)) continue;
      if (count++ >= MAX_RECORD_KEYS) giveUp();
      node = keys.after(keys.root, node, key);
      writer.checkKey(key);
      const value = record[key];
      if (value === undefined) continue;
      const named = key === this.messageKey ? keys.named("message") : node;
      const serialize = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
      let json: string | undefined;
      if (!serialize) json = this.field(writer, record, named, value, logger);
      else if (serialize === pino.stdSerializers.err) json = this.error(writer, named, value, logger);
      else {
        if (serialized === results.length) {
          results.push(attempt(this.unguard(serialize) ?? giveUp(), redactor.forCallback.field(named.key, value)));
        }
        json = this.field(writer, this.frame.source, named, results[serialized++], logger);
      }
      if (json !== undefined) text += node.afterComma + json;
      writer.copier.room -= key.length + VALUE_ROOM;
    }
    return text;
  }

  private field(writer: JsonWriter, owner: object, node: KeyNode, value: unknown, logger: Logger): string | undefined {
    if (typeof value === "function") return undefined;
    const { copier } = writer;
    const { room } = copier;
    try {
      return writer.entry(owner, node, value, 1);
    } catch {
      // A limit is near, a getter threw, or there is a cycle or a bigint, which pino writes in a way of its own.
      copier.room = room;
      return stringifyAsPino(logger, copier.entry(owner, node.key, value, this.frame));
    }
  }

  private error(writer: JsonWriter, node: KeyNode, value: unknown, logger: Logger): string | undefined {
    const isUsual = !node.rule.hiding(this.frame.source) && writer.copier.profile.formatters.length === 0;
    const text = isUsual && isSimpleError(value) ? this.simpleError(writer, node, value) : undefined;
    return (
      text ?? stringifyAsPino(logger, pino.stdSerializers.err(this.copyForErrorSerializer(node.key, value) as Error))
    );
  }

  /** What pino's error serialiser would give for the error's copy, or `undefined` if it would have more to do. */
  private simpleError({ copier }: JsonWriter, holder: KeyNode, error: Error & Fields): string | undefined {
    const frame = inside(this.frame, error);
    enterError(copier, frame);
    const written = (key: string): string | undefined => copyJson(copier.entry(error, key, error[key], frame));
    let text = `{"type":${stringJson(error.constructor.name)},"message":${written("message")},"stack":${written("stack")}`;
    let node: KeyNode | undefined;
    for (const key of Object.keys(error)) {
      if (WRITTEN_FIRST.includes(key)) continue;
      const value = error[key];
      if (isObject(value) || typeof value === "bigint" || key === "raw" || key in Object.prototype || key < "A")
        return undefined;
      if (copier.key(key, frame) !== key) return undefined;
      node = this.keys.after(holder, node, key);
      const json = written(key);
      if (json !== undefined) text += node.afterComma + json;
    }
    return `${text}}`;
  }
}
