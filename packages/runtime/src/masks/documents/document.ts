import { hideCredentials } from "../../detect/credentials.js";
import { Secrecy, verdictOn } from "../../detect/names/secrecy.js";
import { extensionOf, type Mask, type Policy } from "../../detect/policy.js";
import { HIDDEN } from "../../text/spans.js";
import { unicodePattern } from "../../text/unicode.js";
import { maskJson } from "./json.js";
import type { DocumentRules } from "./rules.js";
import { maskXml } from "./xml.js";

const MAX_EMBEDDING = 8;
const LOOKS_LIKE_JSON = /^\s*(?:\{\s*"|\[\s*["{[])/;
const LOOKS_LIKE_XML = String.raw`^\s*<[?!\p{L}_]`;

function documentRules(policy: Policy, embedding: number): DocumentRules {
  const extension = extensionOf(policy);
  return {
    hides: (name) =>
      (policy.rules(name) ?? extension?.mask(name)) !== undefined || verdictOn(name, policy).level !== Secrecy.None,
    scalar(names, text, quoted) {
      for (const name of names) {
        const mask = policy.rules(name);
        if (mask) return mask(text, policy);
        const { level, fact } = verdictOn(name, policy);
        const stays = !quoted && (/^(?:true|false)$/.test(text) || level === Secrecy.Text);
        if (level !== Secrecy.None && !stays && !fact?.(text)) return HIDDEN;
      }
      const personal = names.map((name) => extension?.mask(name)).find(Boolean);
      const shown = personal ? personal(text, policy) : text;
      if (shown !== text) return shown;
      const kind = LOOKS_LIKE_JSON.test(text) ? "json" : text.match(unicodePattern(LOOKS_LIKE_XML)) ? "xml" : undefined;
      return kind ? maskDocument(kind, text, policy, embedding + 1) : hideCredentials(text, policy);
    },
  };
}

function maskDocument(kind: "json" | "xml", text: string, policy: Policy, embedding: number): string {
  if (embedding > MAX_EMBEDDING) return HIDDEN;
  const body = text.replace(/^\ufeff/, "");
  return (kind === "json" ? maskJson : maskXml)(body, documentRules(policy, embedding)) ?? HIDDEN;
}

export function documentMask(kind: "json" | "xml"): Mask {
  return (text, policy) => maskDocument(kind, text, { ...policy, autoMask: true }, 0);
}
