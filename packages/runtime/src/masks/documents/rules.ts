/** What a document's reader asks about the things it finds. */
export interface DocumentRules {
  /** Whether a structure under this name is hidden whole. */
  hides(name: string): boolean;
  /** What to show of a text, number or boolean under these names. */
  scalar(names: readonly string[], text: string, quoted: boolean): string | null;
}
