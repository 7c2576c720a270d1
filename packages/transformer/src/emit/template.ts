import { literal } from "../model/code.js";

/** Text, an expression to insert, or a variable that holds a boolean. */
export type Piece = string | { code: string } | { boolean: string };

function templateText(text: string): string {
  return text
    .replace(/[\\`]|\$(?=\{|$)/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "\\t");
}

function stringLiteral(text: string): string {
  return /^[^'\\\p{Cc}]*$/u.test(text) ? `'${text}'` : literal(text);
}

/** A template literal. Each insertion costs two concatenations, so a boolean takes in the text on either side. */
export function template(pieces: readonly Piece[]): string {
  let code = "";
  let at = 0;
  const takeText = (): string => {
    let text = "";
    while (typeof pieces[at] === "string") text += pieces[at++];
    return text;
  };
  while (at < pieces.length) {
    const before = takeText();
    const piece = pieces[at++] as Exclude<Piece, string> | undefined;
    if (!piece || "code" in piece) {
      code += templateText(before) + (piece ? `\${${piece.code}}` : "");
    } else {
      const after = takeText();
      const [yes, no] = [true, false].map((value) => stringLiteral(before + value + after));
      code += `\${${piece.boolean} ? ${yes} : ${no}}`;
    }
  }
  return `\`${code}\``;
}
