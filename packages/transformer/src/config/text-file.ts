import { readFileSync } from "node:fs";

type Encoding = "utf8" | "utf8-bom" | "utf16le" | "utf16be";

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf16be";
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf8-bom" : "utf8";
}

/** Decodes as the compiler does: by the byte order mark, which is dropped. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  if (encoding === "utf8" || encoding === "utf8-bom") return bytes.toString("utf8", encoding === "utf8" ? 0 : 3);
  const units = Buffer.from(bytes.subarray(2, bytes.length & ~1));
  return (encoding === "utf16be" ? units.swap16() : units).toString("utf16le");
}

/** Encodes `text` in the way that `original` was. */
export function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = encodingOf(original);
  if (encoding === "utf8" || encoding === "utf8-bom") return Buffer.from(encoding === "utf8" ? text : `\ufeff${text}`);
  const units = Buffer.from(`\ufeff${text}`, "utf16le");
  return encoding === "utf16be" ? units.swap16() : units;
}

/** Gives `undefined` for a file that cannot be read. */
export function readText(fileName: string): string | undefined {
  try {
    return decode(readFileSync(fileName));
  } catch {
    return undefined;
  }
}
