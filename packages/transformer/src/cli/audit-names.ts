/** Tells an auditor which members in the clear have a name that looks personal or secret. */
import { personalKindOf, splitWords } from "../runtime.js";

export type Suspicion = "personal" | "secret";

/** These go by the last words of a name, in lower case. The kinds of `personalData` count too. */
const SUSPICIOUS: [words: RegExp, looks: Suspicion][] = [
  [
    /\b(?:first|last|full|given|family|middle|maiden|legal|display|user|nick|sur|customer|contact|holder) ?name$/,
    "personal",
  ],
  [
    /\b(?:address(?: line)?|street|post ?(?:al )?code|zip(?: ?code)?|latitude|longitude|lat|lng|user agent)$/,
    "personal",
  ],
  [/\b(?:birth ?(?:day|date)?|dob|gender|nationality|religion|ethnicity|salary|diagnosis)$/, "personal"],
  [/\b(?:passport|tax|vat|national|licen[cs]e|account|insurance) ?(?:id|number|no)$|\bpassport$/, "personal"],
  [/(?<!\b(?:public|primary|foreign|sort|cache|idempotency) )\bkey$/, "secret"],
  [
    /\b(?:pin|hash|seed|nonce|dsn|(?:web)?hook(?: url)?|session(?: id)?|(?:verification|reset|confirmation) code)$/,
    "secret",
  ],
];

/** A bare `name` is a person's in a type that is named after people. */
const PEOPLE = /user|customer|person|people|member|contact|employee|patient|profile|account|author|lead/i;

export function suspicionOf(member: string, typeName: string): Suspicion | undefined {
  const words = splitWords(member)
    .join(" ")
    .toLowerCase()
    .replace(/ ?\d+$/, "");
  if (personalKindOf(member) || (words === "name" && PEOPLE.test(typeName))) return "personal";
  return SUSPICIOUS.find(([pattern]) => pattern.test(words))?.[1];
}
