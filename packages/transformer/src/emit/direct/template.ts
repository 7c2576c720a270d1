/**
 * Builds one template literal with as few substitutions as possible, because each costs about as much as copying a
 * short string.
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

function templateText(text: string): string {
  return text.replace(/[\\`]|\$(?=\{|$)/g, "\\$&");
}

function expression(piece: Piece, lookup: Lookup | undefined): string {
  if (typeof piece === "string")
    return lookup?.(piece) ?? (piece.includes('"') ? `\`${templateText(piece)}\`` : literal(piece));
  return "code" in piece ? piece.code : `${piece.when} ? ${branch(piece.yes, lookup)} : ${branch(piece.no, lookup)}`;
}

function branch(pieces: readonly Piece[], lookup: Lookup | undefined): string {
  const [only, ...others] = absorbTexts(pieces);
  if (only === undefined) return '""';
  return others.length > 0 ? template(pieces, lookup) : expression(only, lookup);
}

export function template(pieces: readonly Piece[], lookup?: Lookup): string {
  const spell = (piece: Piece): string =>
    typeof piece === "string" && !lookup ? templateText(piece) : `\${${expression(piece, lookup)}}`;
  return `\`${absorbTexts(pieces).map(spell).join("")}\``;
}
