import { spell, splitWords } from "../text/words.js";
import { anyOf } from "./patterns.js";
import type { Policy } from "./policy.js";
import { FACT_WORDS, HARMLESS_KEYS, JOINING_WORDS, SECRET_WORDS, SWITCH_WORDS, TOKENS } from "./secret-words.js";

export const Secrecy = {
  None: 0,
  /** A secret word stands inside the name, as in `tokenRetries`: numbers stay visible. */
  Text: 1,
  /** The name ends with a secret word. */
  All: 2,
} as const;
export type Secrecy = (typeof Secrecy)[keyof typeof Secrecy];

type Judge = (name: string) => Secrecy;

const SECRET = /* @__PURE__ */ anyOf(SECRET_WORDS, "g", undefined, /\b/);
const FACT = /* @__PURE__ */ anyOf(FACT_WORDS, "", /\b/, /$/);
const HARMLESS_KEY = /* @__PURE__ */ anyOf(HARMLESS_KEYS, "", /\b/, / keys?(?: \w+)?$/);

const HEADER_KEY = /^x-.*-key$/i;

/** A key's version or encoding may follow it. */
const ENVIRONMENT_KEY = /^[A-Z\d_]+_KEYS?(?:_(?:V|B|BASE|HEX|PEM|P|JSON|DATA|CONTENTS?))?[\d_]*$/;

/** No one gives a setting a longer name, so such a text is neither remembered nor excused. */
export const MAX_NAME_LENGTH = 100;
const MAX_REMEMBERED = 2000;

function wordsOf(name: string): string {
  return spell(splitWords(name));
}

function judgeBy(pattern: RegExp, name: string): Secrecy {
  let level: Secrecy = Secrecy.None;
  // The second spelling ignores case, for names such as `pAsSwOrD`.
  for (const words of [wordsOf(name), wordsOf(name.toLowerCase())]) {
    for (const match of words.matchAll(pattern)) {
      if (match.index + match[0].length === words.length) return Secrecy.All;
      level = Secrecy.Text;
    }
  }
  return level;
}

function judgeByTables(name: string): Secrecy {
  const words = wordsOf(name);
  if (name.length < MAX_NAME_LENGTH) {
    if (FACT.test(words) && !JOINING_WORDS.test(words)) return Secrecy.None;
    const namesKey = ENVIRONMENT_KEY.test(name) || HEADER_KEY.test(name);
    if (namesKey && !HARMLESS_KEY.test(words)) return Secrecy.All;
  }
  return judgeBy(SECRET, name) || (TOKENS.test(words) ? Secrecy.Text : Secrecy.None);
}

function remembering<Verdict>(judge: (name: string) => Verdict): (name: string) => Verdict {
  const verdicts = new Map<string, Verdict>();
  return (name) => {
    let verdict = verdicts.get(name);
    if (verdict === undefined) {
      verdict = judge(name);
      if (verdicts.size >= MAX_REMEMBERED) verdicts.clear();
      if (name.length < MAX_NAME_LENGTH) verdicts.set(name, verdict);
    }
    return verdict;
  };
}

const builtIn = remembering(judgeByTables);
const judges = new WeakMap<RegExp, Judge>();

function judgeFor(pattern: RegExp): Judge {
  let judge = judges.get(pattern);
  if (!judge) judges.set(pattern, (judge = remembering(judgeBy.bind(null, pattern))));
  return judge;
}

/** A project's own secret names are taken at their word: no fact word excuses them. */
export function secrecy(name: string, policy: Policy): Secrecy {
  if (!policy.autoMask) return Secrecy.None;
  let level = builtIn(name);
  for (const pattern of policy.secretNames) level = Math.max(level, judgeFor(pattern)(name)) as Secrecy;
  return level;
}

/** Whether a secret name may also be that of a switch, which the environment sets with a string. */
export const isSwitchName = /* @__PURE__ */ remembering((name) => SWITCH_WORDS.test(wordsOf(name)));
