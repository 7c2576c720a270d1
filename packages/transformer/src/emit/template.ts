/** Text, or an expression to insert. */
export type Piece = string | { code: string; kind?: string };

function templateText(text: string): string {
  return text
    .replace(/[\\`]|\$(?=\{|$)/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "\\t");
}

/** Joins each boolean to the text on both sides, since every piece of a concatenation costs as much as a short string. */
export function foldFlags(pieces: readonly Piece[]): Piece[] {
  const rest = [...pieces];
  const takeText = (): string => (typeof rest[0] === "string" ? `${rest.shift()}${takeText()}` : "");
  const folded: Piece[] = [];
  while (rest.length > 0) {
    const before = takeText();
    const piece = rest.shift() as Exclude<Piece, string> | undefined;
    if (piece?.kind !== "flag") folded.push(before, piece ?? "");
    else {
      const after = takeText();
      const [yes, no] = [true, false].map((value) => template([before + value + after]));
      folded.push({ code: `${piece.code} ? ${yes} : ${no}` });
    }
  }
  return folded;
}

export function template(pieces: readonly Piece[]): string {
  return `\`${pieces.map((piece) => (typeof piece === "string" ? templateText(piece) : `\${${piece.code}}`)).join("")}\``;
}
