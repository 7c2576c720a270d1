import { hideSpans, type Span } from "../text/spans.js";
import { assignmentSpans } from "./assignments.js";
import type { Policy } from "./policy.js";
import { userinfoSpans } from "./userinfo.js";

/** A credential can start only in a text that matches this. */
export const MAY_HOLD_CREDENTIAL = /=|:\/\/|KEY-----/;

const PRIVATE_KEY = /PRIVATE KEY-----([^]*?)(?:-----END[\w ]*-----|$)/dg;

export function credentialSpans(text: string, policy: Policy): Span[] {
  const spans = text.includes("=") ? assignmentSpans(text, policy) : [];
  if (!policy.autoMask) return spans;
  const keys = text.includes("KEY-") ? [...text.matchAll(PRIVATE_KEY)].map((match) => match.indices![1]!) : [];
  return spans.concat(text.includes("@") ? userinfoSpans(text) : [], keys);
}

/** Hides the userinfo of URLs, `name=value` under a secret name, and PEM private keys. */
export function hideCredentials(text: string, policy: Policy): string {
  return MAY_HOLD_CREDENTIAL.test(text) ? hideSpans(text, credentialSpans(text, policy)) : text;
}
