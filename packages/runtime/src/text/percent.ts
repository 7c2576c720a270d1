/** One character beyond ASCII, percent-encoded as UTF-8. Those that take two code units are left out. */
export const ENCODED_LETTER = /%(?:c[2-9a-f]|d[\da-f]|e[\da-f]%[89ab][\da-f])%[89ab][\da-f]/gi;

export function decodeLetter(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    // The bytes are a surrogate, or a longer form than UTF-8 allows.
    return "\ufffd";
  }
}
