import { head } from "./code-points.js";

const NOTE = "... [MaxLength]";

/** Ends a text layout's output at `maxLength`, note included. */
export function cut(text: string, maxLength: number): string {
  return text.length > maxLength ? head(text, Math.max(maxLength - NOTE.length, 0)).trimEnd() + NOTE : text;
}
