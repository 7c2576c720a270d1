import { literal } from "../model/code.js";

/** Text, or an expression to insert. */
export type Piece = string | { code: string };

function templateText(text: string): string {
  return text
    .replace(/[\\`]|\$(?=\{|$)/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "\\t");
}

/** In single quotes where that saves escaping the double ones. */
export function stringLiteral(text: string): string {
  return text.includes('"') && !/['\\\p{Cc}]/u.test(text) ? `'${text}'` : literal(text);
}

export function template(pieces: readonly Piece[]): string {
  return `\`${pieces.map((piece) => (typeof piece === "string" ? templateText(piece) : `\${${piece.code}}`)).join("")}\``;
}
