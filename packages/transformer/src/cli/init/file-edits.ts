import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { decode, encodeLike } from "../../config/text-file.js";

/** Changes a file's text, and keeps its encoding. A file that is not there starts empty. */
export function editFile(path: string, change: (text: string) => string): void {
  const bytes = existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
  // Latin-1 gives back every byte as it was, whatever the file's real encoding.
  const legacy = !encodeLike(bytes, decode(bytes)).equals(bytes);
  const text = change(legacy ? bytes.toString("latin1") : decode(bytes));
  writeFileSync(path, legacy ? Buffer.from(text, "latin1") : encodeLike(bytes, text));
}

export function lineBreakOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

export function splice(text: string, start: number, end: number, inserted: string): string {
  return text.slice(0, start) + inserted + text.slice(end);
}
