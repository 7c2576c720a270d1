import type { Policy } from "./policy.js";
import { spell, splitWords } from "../text/words.js";

export const Secrecy = {
  None: 0,
  /** A secret word stands inside the name, as in `tokenTtlMs`: numbers stay visible. */
  Text: 1,
  /** The name ends with a secret word. */
  All: 2,
} as const;
export type Secrecy = (typeof Secrecy)[keyof typeof Secrecy];

// In order: words that count even when glued to others; keys of a secret kind; whole words; words only when last.
const BUILT_IN =
  /(?:pass ?(?:word|wd|phrase|code)\w*|(?:pwd|secret|credential)s?|token|(?:api|access|secret|private|priv|sign|signing|crypt|encryption|decryption|master|session|licen[cs]e|account|shared|client|ssh|ssl|tls|hmac|aes|jwt|auth|app|service|subscription|instrumentation|webhook) ?keys?|\b(?:(?:db|pg|smtp|user|key|store)?pass|pw|authori[sz]ation|cookies?|creds|bearer|cvv|cvc|otp|mnemonic|auth mechanism properties))\b|\b(?:auth|jwt|sig|signature)$/g;

/** Tokens as credentials, not as a language model's unit of length. */
const TOKENS = /(?<!\b(?:max|min|num|total|input|output|prompt|completion|cached|reasoning|new) ?)tokens\b/;

const MAX_REMEMBERED = 2000;
const remembered = new Map<string, Secrecy>();

function judge(name: string, patterns: readonly RegExp[]): Secrecy {
  let level: Secrecy = Secrecy.None;
  // The second spelling ignores case, for names such as `pAsSwOrD`.
  for (const words of [spell(splitWords(name)), spell(splitWords(name.toLowerCase()))]) {
    for (const pattern of patterns) {
      for (const match of words.matchAll(pattern)) {
        if (match.index + match[0].length === words.length) return Secrecy.All;
        level = Secrecy.Text;
      }
    }
  }
  return level;
}

export function secrecy(name: string, policy: Policy): Secrecy {
  if (!policy.autoMask) return Secrecy.None;
  let level = remembered.get(name);
  if (level === undefined) {
    level = judge(name, [BUILT_IN]) || (TOKENS.test(spell(splitWords(name))) ? Secrecy.Text : Secrecy.None);
    if (remembered.size >= MAX_REMEMBERED) remembered.clear();
    if (name.length < 100) remembered.set(name, level);
  }
  return policy.secretNames.length > 0 ? (Math.max(level, judge(name, policy.secretNames)) as Secrecy) : level;
}
