/** Splits a name where a new word starts: `dbPass`, `DB_PASS` and `HTTPPass` each give two. */
export function splitWords(name: string): string[] {
  return (
    name
      .normalize()
      .replace(/(\p{Ll}|\p{N})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, "$& ")
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** A name as the secret-name patterns see it: lower-case words between single spaces, without digits. */
export function spell(words: readonly string[]): string {
  return words
    .join(" ")
    .toLowerCase()
    .replace(/[\d ]+/g, " ")
    .trim();
}
