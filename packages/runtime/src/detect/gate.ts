/* eslint-disable no-control-regex -- finding control characters is this file's job */

const NEEDS_CARE = /[\0-\x1f"\\=@\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]|KEY-/;

/** Up to here a loop beats the call into the regex engine, and no text is long enough to hold a PEM header. */
const SHORT = 24;

/** Not zero for each ASCII character that needs care. */
const ASCII = /* @__PURE__ */ Uint8Array.from(
  { length: 128 },
  (_, code) => +NEEDS_CARE.test(String.fromCharCode(code)),
);

/** One test for all that a string may need: an escape, or a search for credentials. Most strings fail it. */
export function needsCare(text: string): boolean {
  const { length } = text;
  if (length > SHORT) return NEEDS_CARE.test(text);
  for (let at = 0; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code > 127) return NEEDS_CARE.test(text);
    if (ASCII[code] !== 0) return true;
  }
  return false;
}
