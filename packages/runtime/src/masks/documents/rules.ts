import { Secrecy, verdictOn } from "../../detect/names/secrecy.js";
import type { Policy, Wrapper } from "../../detect/policy.js";
import { HIDDEN } from "../../text/spans.js";

/** What a document's reader asks about the things it finds. */
export interface DocumentRules {
  /** Whether a structure under this name is hidden whole. */
  hides(name: string): boolean;
  /** What to show of a text, number or boolean under these names. */
  scalar(names: readonly string[], text: string, quoted: boolean): string | null;
}

/** `maskText` is for a value that no name hides. */
export let documentRules = (policy: Policy, maskText: (text: string) => string | null): DocumentRules => ({
  hides: (name) => policy.rules(name) !== undefined || verdictOn(name, policy).level !== Secrecy.None,
  scalar(names, text, quoted) {
    for (const name of names) {
      const mask = policy.rules(name);
      if (mask) return mask(text, policy);
      const { level, fact } = verdictOn(name, policy);
      const stays = !quoted && (/^(?:true|false)$/.test(text) || level === Secrecy.Text);
      if (level !== Secrecy.None && !stays && !fact?.(text)) return HIDDEN;
    }
    return maskText(text);
  },
});

export function wrapDocumentRules(wrap: Wrapper<typeof documentRules>): void {
  documentRules = wrap(documentRules);
}
