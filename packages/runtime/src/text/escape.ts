/* eslint-disable no-control-regex -- finding control characters is this file's job */
import { unicodePattern } from "./unicode.js";

export const NEEDS_ESCAPE = /[\0-\x1f"\\\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/;

/** What can end a log line, drive a terminal or reorder text, and halves of surrogate pairs. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;

const BEYOND_JSON = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

function unicodeEscape(character: string): string {
  return "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
}

/** Escapes the unsafe characters that `JSON.stringify` lets through. */
export function escapeBeyondJson(text: string): string {
  return text.replace(BEYOND_JSON, unicodeEscape);
}

function escapeAny(text: string): string {
  return escapeBeyondJson(JSON.stringify(text)).slice(1, -1);
}

/** How each ASCII character is written. */
export const ESCAPES = Array.from({ length: 128 }, (_, code) => escapeAny(String.fromCharCode(code)));

/** Beyond this length, JSON.stringify is worth its start-up cost. */
const MAX_LOOPED = 64;

/** What goes between the quotes of {@link quote}. */
export function escapeQuoted(text: string): string {
  if (text.length > MAX_LOOPED) return NEEDS_ESCAPE.test(text) ? escapeAny(text) : text;
  let escaped = "";
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 126) return NEEDS_ESCAPE.test(text) ? escapeAny(text) : text;
    if (code > 31 && code !== 34 /* " */ && code !== 92 /* \ */) continue;
    escaped += text.slice(copied, at) + ESCAPES[code];
    copied = at + 1;
  }
  return copied > 0 ? escaped + text.slice(copied) : text;
}

/** A JSON string that is also safe on a terminal. */
export function quote(text: string): string {
  return `"${escapeQuoted(text)}"`;
}

/** Text that stands without quotes, so quotes and backslashes stay as they are. */
export function escapeBare(text: string): string {
  return escapeQuoted(text) === text ? text : text.replace(UNSAFE, escapeQuoted);
}

const PLAIN_KEY = "^[\\p{L}\\p{N}_$#](?:[\\p{L}\\p{N}_$. /-]*[\\p{L}\\p{N}_$])?$";

/** A key as it is, or quoted if it could be mistaken for the layout's own punctuation. */
export function escapeKey(key: string): string {
  return key.match(unicodePattern(PLAIN_KEY)) ? key : quote(key);
}
