/* eslint-disable no-control-regex -- finding control characters is this file's job */

/** What can end a log line, drive a terminal or reorder text, and halves of surrogate pairs. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;

/** One test for all that a string may need: an escape, or a search for credentials. Most strings fail it. */
export const NEEDS_CARE = /[\0-\x1f"\\=@\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]|KEY-/;

const BEYOND_JSON = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

function unicodeEscape(character: string): string {
  return "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
}

/** Escapes the unsafe characters that `JSON.stringify` lets through. */
export function escapeBeyondJson(text: string): string {
  return text.replace(BEYOND_JSON, unicodeEscape);
}

/** A JSON string that is also safe on a terminal. */
export function quote(text: string): string {
  return NEEDS_CARE.test(text) ? escapeBeyondJson(JSON.stringify(text)) : `"${text}"`;
}

/** What goes between the quotes of {@link quote}. */
export function escapeQuoted(text: string): string {
  return NEEDS_CARE.test(text) ? quote(text).slice(1, -1) : text;
}

/** Text that stands without quotes, so quotes and backslashes stay as they are. */
export function escapeBare(text: string): string {
  return NEEDS_CARE.test(text) ? text.replace(UNSAFE, escapeQuoted) : text;
}

const PLAIN_KEY = /^[\p{L}\p{N}_$#](?:[\p{L}\p{N}_$. /-]*[\p{L}\p{N}_$])?$/u;

/** A key as it is, or quoted if it could be mistaken for the layout's own punctuation. */
export function escapeKey(key: string): string {
  return PLAIN_KEY.test(key) ? key : quote(key);
}
