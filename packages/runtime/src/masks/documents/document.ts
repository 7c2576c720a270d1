import { hideCredentials } from "../../detect/credentials.js";
import type { Mask, Policy } from "../../detect/policy.js";
import { HIDDEN } from "../../text/spans.js";
import { unicodePattern } from "../../text/unicode.js";
import { maskJson } from "./json.js";
import { documentRules } from "./rules.js";
import { maskXml } from "./xml.js";

const MAX_EMBEDDING = 8;
const LOOKS_LIKE_JSON = /^\s*(?:\{\s*"|\[\s*["{[])/;
const LOOKS_LIKE_XML = String.raw`^\s*<[?!\p{L}_]`;

/** A text in a document may be a document itself. */
function maskEmbedded(text: string, policy: Policy, embedding: number): string {
  const kind = LOOKS_LIKE_JSON.test(text) ? "json" : text.match(unicodePattern(LOOKS_LIKE_XML)) ? "xml" : undefined;
  return kind ? maskDocument(kind, text, policy, embedding + 1) : hideCredentials(text, policy);
}

function maskDocument(kind: "json" | "xml", text: string, policy: Policy, embedding: number): string {
  if (embedding > MAX_EMBEDDING) return HIDDEN;
  const body = text.replace(/^\ufeff/, "");
  const rules = documentRules(policy, (inner) => maskEmbedded(inner, policy, embedding));
  return (kind === "json" ? maskJson : maskXml)(body, rules) ?? HIDDEN;
}

export function documentMask(kind: "json" | "xml"): Mask {
  return (text, policy) => maskDocument(kind, text, { ...policy, autoMask: true }, 0);
}
