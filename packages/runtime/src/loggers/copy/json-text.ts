/** For a logger that writes JSON: a marked object as the text that its direct code gives, so that it needs no copy. */
import { hasToJson } from "../../decide/kind.js";
import { data } from "../../layouts/data.js";
import { contextAt } from "../../print/direct/attempt.js";
import { JSON_SYNTAX, type Syntax } from "../../print/direct/context.js";
import { writeOutermost } from "../../print/direct/objects.js";
import { place, shapeOf } from "../../print/shape.js";
import type { Marked } from "../../protocol/definition.js";
import type { Options } from "../../protocol/printing.js";
import { narrowField } from "./objects/marked.js";

/** JSON in which a `toJSON` still leaves out what it leaves out of a copy. */
const LOGGED_JSON: Syntax = {
  ...JSON_SYNTAX,
  filter: {
    applies: hasToJson,
    layout: data,
    write: (printed, owner, { name, label = name }) => JSON.stringify(narrowField(printed, owner, label, false)),
  },
};

/** Stands for a text inside a larger one. It is drawn at random, so that no logged string can pass for it. */
const PLACEHOLDER = `tostringer${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}-`;
const PLACEHOLDERS = new RegExp(`"${PLACEHOLDER}(\\d+)"`, "g");

/** The texts met by the `JSON.stringify` that is running. */
let met: string[] | undefined;

export class JsonText {
  constructor(readonly text: string) {}

  toJSON(): unknown {
    return met ? PLACEHOLDER + (met.push(this.text) - 1) : JSON.parse(this.text);
  }
}

/** `undefined` if the object needs a copy after all. `options` are those of the outermost value. */
export function jsonTextOf(value: Marked, options: Options): JsonText | undefined {
  const shape = shapeOf(value);
  const context = hasToJson(value) ? undefined : contextAt(place(shape, options), LOGGED_JSON, options);
  const text = context && writeOutermost(context, value);
  return text === undefined ? undefined : new JsonText(text);
}

/** Serialises a copy that may be, or hold, such texts. */
export function stringifyWithTexts<Extra>(
  stringify: (value: unknown, extra: Extra) => string | undefined,
  value: unknown,
  extra: Extra,
): string | undefined {
  if (value instanceof JsonText) return value.text;
  const outer = met;
  const texts: string[] = (met = []);
  try {
    const json = stringify(value, extra);
    return texts.length === 0 ? json : json?.replace(PLACEHOLDERS, (_, index: string) => texts[Number(index)]!);
  } finally {
    met = outer;
  }
}
