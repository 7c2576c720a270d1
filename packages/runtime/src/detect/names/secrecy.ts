import { spell, splitWords } from "../../text/words.js";
import { MAX_NAME_LENGTH, remember, rememberByName } from "../../values/remember.js";
import { anyOf } from "../patterns.js";
import type { Policy, Wrapper } from "../policy.js";
import { factNamed, isAmount, type Fact } from "./facts.js";
import { isSaltedName, VALUE_KEY } from "./pairs.js";
import { HARMLESS_KEYS, JOINING_WORDS, MEASURES, SECRET_WORDS, SWITCH_WORDS, TOKENS } from "./secret-words.js";

export const enum Secrecy {
  None = 0,
  /** A secret word stands inside the name, as in `tokenRetries`: numbers stay visible. */
  Text = 1,
  /** The name ends with a secret word. */
  All = 2,
}

/** What a name says about its value. */
export interface Verdict {
  readonly level: Secrecy;
  /** The name is that of a fact about a secret, so a value that passes this test is shown. */
  readonly fact?: Fact;
  /** The name may be that of a language model's counts of tokens, so an object of nothing but numbers is shown. */
  readonly mayCount?: boolean;
  /** The name has a mark, and the only fact is a value that its mask has made. */
  readonly isMarked?: true;
}

export const HARMLESS: Verdict = { level: 0 };
/** Harmless by itself, as `hash` is. */
export const SECRET_IF_SALTED: Verdict = { level: 0 };
export const SECRET: Verdict = { level: 2 };

const SECRET_WORD = anyOf(SECRET_WORDS, "g", undefined, /\b/);
const HARMLESS_KEY = anyOf(HARMLESS_KEYS, "", /\b/, / keys?(?: \w+)?$/);

const HEADER_KEY = /^x-.*-key$/i;

/** A key's version or encoding may follow it. */
const ENVIRONMENT_KEY = /^[A-Z\d_]+_KEYS?(?:_(?:V|B|BASE|HEX|PEM|P|JSON|DATA|CONTENTS?))?[\d_]*$/;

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

function judgeByTables(name: string): Verdict {
  const words = wordsOf(name);
  const isShort = name.length < MAX_NAME_LENGTH;
  const fact = MEASURES.test(words) ? isAmount : isShort && !JOINING_WORDS.test(words) ? factNamed(words) : undefined;
  const namesKey = isShort && !fact && (ENVIRONMENT_KEY.test(name) || HEADER_KEY.test(name));
  if (namesKey && !HARMLESS_KEY.test(words)) return SECRET;
  const level = judgeBy(SECRET_WORD, name) || (TOKENS.test(words) ? Secrecy.Text : Secrecy.None);
  if (level) return { level, fact, mayCount: level === Secrecy.Text && words.includes("token") };
  return isSaltedName(name) ? SECRET_IF_SALTED : HARMLESS;
}

const builtIn = rememberByName(judgeByTables);
const judgeFor = remember((pattern: RegExp) => rememberByName((name) => judgeBy(pattern, name)));

/** `verdict` is that of the built-in tables. */
export let verdictByPolicy = (name: string, policy: Policy, verdict = builtIn(name)): Verdict => {
  if (!policy.autoMask) return HARMLESS;
  for (let at = 0; at < policy.secretNames.length; at++) {
    const level = judgeFor(policy.secretNames[at]!)(name);
    // A project's own secret names are taken at their word: no fact word excuses them.
    if (level > (verdict.fact ? Secrecy.None : verdict.level)) verdict = { level };
  }
  return verdict;
};

/** The verdict on a name in a text, which marks that hold by name add to. */
export let verdictOn: (name: string, policy: Policy) => Verdict = verdictByPolicy;

export function wrapVerdicts(wrap: Wrapper<typeof verdictByPolicy>): void {
  const usual = verdictByPolicy;
  verdictByPolicy = wrap(usual);
  if (verdictOn === usual) verdictOn = verdictByPolicy;
}

export function extendVerdicts(byMarks: (name: string) => Verdict | undefined): void {
  verdictOn = (name, policy) => byMarks(name) ?? verdictByPolicy(name, policy);
}

/** How secret a name is whatever its value, so the name of a fact about a secret counts as harmless. */
export function secrecy(name: string, policy: Policy): Secrecy {
  const { level, fact, isMarked } = verdictOn(name, policy);
  return fact && !isMarked ? Secrecy.None : level;
}

/** Whether a secret name may also be that of a switch, which the environment sets with a string. */
export const isSwitchName = rememberByName((name) => SWITCH_WORDS.test(wordsOf(name)));

/** Whether a name is that of the value in a pair. */
export const isValueKey = rememberByName((name) => VALUE_KEY.test(name));
