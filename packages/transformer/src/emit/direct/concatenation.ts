/**
 * Builds one concatenation with as few operands as possible, because each costs about as much as copying a short
 * string. It uses `+`, since for each substitution in a template literal V8 would call a function that converts it.
 */
import { literal } from "../../model/code.js";

/** One text or another, by a condition. With `absorbs`, the text on both sides is copied into each branch. */
export interface Choice {
  when: string;
  yes: readonly Piece[];
  no: readonly Piece[];
  absorbs?: boolean;
}

/** Text, an expression to insert, or a choice. */
export type Piece = string | { code: string } | Choice;

/** Gives the expression for a text that is known only at run time. */
export type Lookup = (text: string) => string;

function joinTexts(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces) {
    if (typeof piece === "string" && typeof joined.at(-1) === "string") joined.push(`${joined.pop()}${piece}`);
    else if (piece !== "") joined.push(piece);
  }
  return joined;
}

function absorbTexts(pieces: readonly Piece[]): Piece[] {
  const rest = joinTexts(pieces);
  const result: Piece[] = [];
  for (let piece; (piece = rest.shift()) !== undefined;) {
    if (typeof piece === "string" || !("when" in piece) || !piece.absorbs) {
      result.push(piece);
      continue;
    }
    const before = typeof result.at(-1) === "string" ? result.pop()! : "";
    const after = typeof rest[0] === "string" ? rest.shift()! : "";
    result.push({ when: piece.when, yes: [before, ...piece.yes, after], no: [before, ...piece.no, after] });
  }
  return result;
}

/** A text with quotes reads better between backticks. */
function textCode(text: string): string {
  return text.includes('"') ? `\`${text.replace(/[\\`]|\$(?=\{)/g, "\\$&")}\`` : literal(text);
}

function operand(piece: Piece, lookup: Lookup | undefined): string {
  if (typeof piece === "string") return lookup?.(piece) ?? textCode(piece);
  if ("code" in piece) return piece.code;
  return `(${piece.when} ? ${concatenation(piece.yes, lookup)} : ${concatenation(piece.no, lookup)})`;
}

/** A bundler recurses once for each `+`, so a longer sum is split. */
const MAX_OPERANDS = 256;

function sum(operands: readonly string[]): string {
  if (operands.length <= MAX_OPERANDS) return operands.join(" + ");
  const half = operands.length >> 1;
  return `(${sum(operands.slice(0, half))}) + (${sum(operands.slice(half))})`;
}

/** Two pieces that may be numbers must not stand side by side. A label always parts them. */
export function concatenation(pieces: readonly Piece[], lookup?: Lookup): string {
  return sum(absorbTexts(pieces).map((piece) => operand(piece, lookup))) || '""';
}
