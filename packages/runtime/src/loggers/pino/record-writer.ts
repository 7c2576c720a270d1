/** Writes a record's fields as pino would write those of its masked copy, with no copy in between. */
import pino, { type Logger } from "pino";
import { MAX_RECORD_KEYS, VALUE_ROOM } from "../../copy/copier.js";
import { noteFailedCall } from "../../copy/failed-calls.js";
import { forwardersOf } from "../../copy/forwarding.js";
import { startFrame, type Frame } from "../../copy/frame.js";
import { kindOf } from "../../decide/kind.js";
import { knownValues } from "../../detect/known-values.js";
import { searchedPart } from "../../detect/stacks.js";
import { giveUp } from "../../print/direct/context.js";
import { threw } from "../../print/slot.js";
import { isMarked } from "../../protocol/definition.js";
import { isError, isObject, type Fields } from "../../values/kinds.js";
import { CallCopier, type Redactor } from "../redactor.js";
import { readsOnlyMembers, viewHeaders } from "./headers.js";
import { stringifyAsPino, type Serializer, type Serializers } from "./internals.js";
import { jsonEscaped, JsonWriter, KeyNodes, Position, type KeyNode } from "./json-writer.js";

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
  return forwardersOf(value) === Object.getPrototypeOf(value);
}

/** The keys that pino's error serialiser writes first, and does not write again. */
const WRITTEN_FIRST = ["type", "message", "stack"];

const ERROR_SERIALIZER = pino.stdSerializers.err;

/**
 * pino's own serialisers, which pino-http uses. They show a value to no one, so they need no view of it. Each stands
 * with the keys that it reads and whose names its result no longer has.
 */
const HTTP_SERIALIZERS = new Map<unknown, readonly string[]>([
  [pino.stdSerializers.req, ["originalUrl", "path", "info", "socket"]],
  [pino.stdSerializers.res, ["_headers"]],
]);

/** Whether pino's error serialiser takes a field over as it is, and in its turn. A key that is a number would come first. */
function isWrittenAsItIs(key: string, value: unknown, maxLength: number): boolean {
  const isScalar =
    typeof value === "string" ? value.length <= maxLength : !isObject(value) && typeof value !== "bigint";
  return isScalar && key !== "raw" && key >= "A" && !(key in Object.prototype);
}

/** Frames that need no search have nothing to escape but their line breaks and the backslashes of a Windows path. */
function framesJson(stack: string, start: number): string {
  if (stack.includes("\\", start)) return jsonEscaped(stack.slice(start));
  let json = "";
  for (let at = start, end; at < stack.length; at = end) {
    end = stack.indexOf("\n", at + 1);
    if (end < 0) end = stack.length;
    json += `\\n${stack.slice(at + 1, end)}`;
  }
  return json;
}

/** A stack, escaped. It repeats the message, which has been searched already. */
function stackJson(writer: JsonWriter, stack: string, message: string, shownMessage: string): string {
  const [start, end] = searchedPart(stack, writer.options, (text) => writer.message(text));
  const searched = stack.slice(start, end);
  const shown = searched === message ? shownMessage : writer.message(searched);
  return stack.slice(0, start) + shown + framesJson(stack, end);
}

export class RecordWriter {
  private readonly keys: KeyNodes;
  private readonly frame: Frame;
  private readonly viewingHeaders: CallCopier;

  constructor(
    private readonly redactor: Redactor,
    private readonly messageKey: string,
    private readonly unguard: Unguard,
  ) {
    const { profile } = redactor.forLine;
    this.keys = new KeyNodes(profile.options);
    this.frame = startFrame(profile, profile.options.maxDepth, 1);
    this.viewingHeaders = new CallCopier({ ...redactor.forCallback.profile, intercept: viewHeaders }, redactor);
  }

  /** A writer for the values of one line. */
  start(): JsonWriter {
    this.keys.refresh();
    return new JsonWriter(this.redactor.forLine.profile, this.redactor.notes, this.keys, this.frame);
  }

  /** The fields, each behind a comma, or `undefined` if the record needs a copy after all. */
  fields(
    writer: JsonWriter,
    record: Fields,
    logger: Logger,
    serializers: Serializers,
    errorKey?: string,
  ): string | undefined {
    const { count } = writer.notes;
    const results: unknown[] = [];
    try {
      const text = this.write(writer, record, logger, serializers, errorKey, results);
      // An error can show that a text which was written before it is secret. No serialiser is run again for that.
      return writer.notes.count === count
        ? text
        : this.write(this.start(), record, logger, serializers, errorKey, results);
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
    writer: JsonWriter,
    record: Fields,
    logger: Logger,
    serializers: Serializers,
    errorKey: string | undefined,
    results: unknown[],
  ): string {
    const { keys } = this;
    let text = "";
    let position: number = Position.AfterValue;
    let [count, serialized] = [0, 0];
    let node: KeyNode | undefined;
    for (const key in record) {
      if (!hasOwnProperty.call(record, key)) continue;
      if (count++ >= MAX_RECORD_KEYS) giveUp();
      node = keys.after(keys.root, node, key);
      writer.checkKey(key);
      let value = record[key];
      if (value === undefined) continue;
      const named = key === this.messageKey ? keys.named("message") : node;
      const serialize = serializers[key] ?? (key === errorKey ? serializers.err : undefined);
      const isError = serialize === ERROR_SERIALIZER;
      if (serialize && !isError) {
        if (serialized === results.length) results.push(this.serialize(serialize, named, value));
        value = results[serialized++];
      }
      const string = isError ? undefined : writer.stringEntry(record, named, value);
      const json =
        string ??
        (isError ? this.error(writer, named, value, logger) : this.field(writer, record, named, value, logger));
      writer.room -= key.length + VALUE_ROOM;
      if (json === undefined) continue;
      text += node.labels[string === undefined ? position : position + 1] + json;
      position = string === undefined ? Position.AfterValue : Position.InString;
    }
    return position === Position.InString ? `${text}"` : text;
  }

  private serialize(guarded: Serializer, node: KeyNode, value: unknown): unknown {
    const serialize = this.unguard(guarded) ?? giveUp();
    if (node.isOrdinary && this.keepsRules(serialize, value)) return attempt(serialize, value);
    const copier = readsOnlyMembers(serialize) ? this.viewingHeaders : this.redactor.forCallback;
    return attempt(serialize, copier.field(node.key, value));
  }

  /** Whether every rule that holds in a request or a response also holds in what a serialiser makes of it. */
  private keepsRules(serialize: Serializer, value: unknown): boolean {
    const lostKeys = HTTP_SERIALIZERS.get(serialize);
    if (!lostKeys || !isObject(value) || kindOf(value) !== "stream") return false;
    return this.redactor.forLine.profile.formatters.length === 0 && !lostKeys.some((key) => this.isRuled(value, key));
  }

  private isRuled(owner: object, key: string): boolean {
    return this.keys.named(key).rule.hiding(owner) !== undefined;
  }

  private field(writer: JsonWriter, owner: object, node: KeyNode, value: unknown, logger: Logger): string | undefined {
    if (typeof value === "function") return undefined;
    const { room } = writer;
    try {
      return writer.entry(owner, node, value, 1);
    } catch {
      // A limit is near, a getter threw, or there is a cycle or a bigint, which pino writes in a way of its own.
      writer.room = room;
      return stringifyAsPino(logger, writer.entryCopy(owner, node, value, 1));
    }
  }

  private error(writer: JsonWriter, node: KeyNode, value: unknown, logger: Logger): string | undefined {
    const isUsual = node.isOrdinary && !knownValues() && this.redactor.forLine.profile.formatters.length === 0;
    const text = isUsual && isSimpleError(value) ? this.simpleError(writer, node, value) : undefined;
    return text ?? stringifyAsPino(logger, ERROR_SERIALIZER(this.copyForErrorSerializer(node.key, value) as Error));
  }

  /** What pino's error serialiser would give for the error's copy, or `undefined` if it would have more to do. */
  private simpleError(writer: JsonWriter, holder: KeyNode, error: Error & Fields): string | undefined {
    const { message, stack } = error;
    if (typeof message !== "string" || typeof stack !== "string") return undefined;
    noteFailedCall(writer.notes, error, this.frame.policy!);
    if (!writer.notes.isEmpty || this.isRuled(error, "message") || this.isRuled(error, "stack")) return undefined;
    const shown = writer.message(message);
    let text = `{"type":"${jsonEscaped(error.constructor.name)}","message":"${shown}","stack":"${stackJson(writer, stack, message, shown)}"`;
    let node: KeyNode | undefined;
    for (const key of Object.keys(error)) {
      if (WRITTEN_FIRST.includes(key)) continue;
      const value = error[key];
      node = this.keys.after(holder, node, key);
      if (
        (!node.isOrdinaryIn?.(error) && node.rule.hiding(error)) ||
        !isWrittenAsItIs(key, value, this.redactor.forLine.profile.options.maxStringLength)
      )
        return undefined;
      const json = typeof value === "string" ? `"${writer.message(value)}"` : writer.entry(error, node, value, 2);
      if (json !== undefined) text += node.labels[Position.AfterValue] + json;
    }
    return `${text}}`;
  }
}
