/** The safe defaults: what a value's name, or the values beside it, hide where it has no marker. */
import { hideCredentials } from "../detect/credentials.js";
import { itemName } from "../detect/items.js";
import type { Fact } from "../detect/names/facts.js";
import { isPairValue, pairName } from "../detect/names/pairs.js";
import { isSwitchName, Secrecy, verdictByPolicy } from "../detect/names/secrecy.js";
import { DEFAULT_POLICY, isDefaultPolicy, type Policy, type Wrapper } from "../detect/policy.js";
import { isMarked } from "../protocol/definition.js";
import type { Hiding, Rule } from "../protocol/printing.js";
import { hideOccurrences } from "../text/spans.js";
import { isDate, isObject, isPlain } from "../values/kinds.js";
import { remember, rememberByName } from "../values/remember.js";
import { ALL_STARS, choosing, decide, searched } from "./actions.js";

/** Hides the value of a getter that reads a hidden member, unless it is a boolean. */
export const derived = choosing((value) => (typeof value === "boolean" ? undefined : ALL_STARS));

/** Hides the value under a name that ends with a secret word. A marked object prints by its own rules. */
export const secret = choosing((value, _policy, rule) =>
  value == null || (isMarked(value) && !rule.format) ? undefined : derived,
);

/** Hides the value under a name with a secret word inside it, such as `tokenRetries`, unless it is a number. */
export const secretText = choosing((value) =>
  typeof value === "number" || typeof value === "bigint" ? undefined : secret,
);

/** Whether a value is a record of numbers, or of such records. No getter is run. */
function isCounts(value: unknown, levels = 3): boolean {
  if (levels === 0 || !isObject(value) || !isPlain(value)) return false;
  return Object.values(Object.getOwnPropertyDescriptors(value)).every(
    ({ get, value: each }) => !get && (each == null || typeof each === "number" || isCounts(each, levels - 1)),
  );
}

const unlessCounts = choosing((value) => (isCounts(value) ? undefined : secretText));

const SWITCH_SETTING = /^(?:true|false|yes|no|on|off|0|1)$/i;

/** For a secret name that may be a switch's, such as `CORS_CREDENTIALS`: `"true"` is shown, as `true` is. */
export function unlessSwitch(hide: Hiding): Hiding {
  return choosing((value) => (typeof value === "string" && SWITCH_SETTING.test(value) ? undefined : hide));
}

/** For a name that is judged when the value prints, since by then a wider policy may have made it secret. */
export function unlessFact(name: string): Hiding {
  return choosing((_value, policy) => hidingByPolicy(name, policy));
}

/** For the value of a declared pair, whose name is data. */
export const paired = choosing((_value, policy, rule: Rule & { name?: string }, owner = {}) =>
  hidingByPair(owner, rule.name ?? "value", policy),
);

function isFact(value: unknown, fact: Fact): boolean {
  return typeof value === "string" || typeof value === "number" ? fact(String(value)) : isDate(value);
}

export let hidingByPolicy = (name: string | undefined, policy: Policy): Hiding | undefined => {
  if (name === undefined) return undefined;
  const mask = policy.rules(name);
  if (mask) return searched(mask);
  const { level, fact, mayCount } = verdictByPolicy(name, policy);
  if (level === Secrecy.None) return undefined;
  const hide = level === Secrecy.All ? secret : mayCount ? unlessCounts : secretText;
  // Under the name of a fact about a secret, such as `tokenTtl`, a value shows if it looks like that fact.
  if (fact) return choosing((value) => (isFact(value, fact) ? undefined : hide));
  return isSwitchName(name) ? unlessSwitch(hide) : hide;
};

export let hidingByName = hidingByPolicy;

export function wrapHidings(wrap: Wrapper<typeof hidingByPolicy>): void {
  const usual = hidingByPolicy;
  hidingByPolicy = wrap(usual);
  if (hidingByName === usual) hidingByName = hidingByPolicy;
}

/** A value may go by several names, as one at a path does. A rule or a mark knows only one whole name. */
function hidingByPair(owner: object, key: string, policy: Policy): Hiding | undefined {
  const name = pairName(owner, key);
  const whole = hidingByName(name, policy);
  if (whole || !name?.includes(" or ")) return whole;
  return name
    .split(" or ")
    .map((each) => hidingByName(each, policy))
    .find(Boolean);
}

/** For the value under a key of plain data: by that key, or by the name beside it in a pair. */
function hidingByKeyOrPair(owner: object, key: string, policy: Policy): Hiding | undefined {
  const byKey = hidingByName(key, policy);
  const byPair = hidingByPair(owner, key, policy);
  // A rule for `value` may show part of one, which is too much of a password.
  return byKey?.mask && byPair && !byPair.mask ? byPair : (byKey ?? byPair);
}

export let hidingOfEntry = hidingByKeyOrPair;

/** Whether what hides the value under a key depends on the object that has it. */
export let dependsOnOwner = isPairValue;

/** For an item of a list, by the items before it. */
export function hidingOfItem(
  list: readonly unknown[],
  index: number,
  count: number,
  policy: Policy,
): Hiding | undefined {
  return hidingByName(itemName(list, index, count), policy);
}

export interface KeyRule {
  readonly key: string;
  /** The key as it prints, since a key can be a credential too. */
  readonly shown: string;
  /** Its value is free text, as a message or a stack is. */
  readonly isProse: boolean;
  /** What hides the value that `owner` has under the key. */
  hiding(owner: object): Hiding | undefined;
}

export type KeyRules = (key: string) => KeyRule;

function judge(key: string, policy: Policy): KeyRule {
  const byName = hidingByName(key, policy);
  const hiding = dependsOnOwner(key) ? (owner: object) => hidingOfEntry(owner, key, policy) : () => byName;
  return { key, shown: hideCredentials(key, policy), isProse: key === "message" || key === "stack", hiding };
}

/** A key that holds a credential is not kept in memory. */
function newKeyRules(policy: Policy): KeyRules {
  return rememberByName(
    (key) => judge(key, policy),
    ({ key, shown }) => shown === key,
  );
}

let rulesUnder = remember(newKeyRules);

interface MoreRules {
  dependsOnOwner(key: string): boolean;
  hiding(key: string, otherwise: Hiding | undefined, owner?: object): Hiding | undefined;
}

/** Adds the marks that hold by name to every verdict on a key. */
export function extendKeyRules(marks: MoreRules): void {
  hidingByName = (name, policy) => (name === undefined ? undefined : marks.hiding(name, hidingByPolicy(name, policy)));
  dependsOnOwner = (key) => isPairValue(key) || marks.dependsOnOwner(key);
  hidingOfEntry = (owner, key, policy) =>
    marks.hiding(key, isPairValue(key) ? hidingByKeyOrPair(owner, key, policy) : hidingByPolicy(key, policy), owner);
  rulesUnder = remember(newKeyRules);
}

export function keyRules(policy: Policy): KeyRules {
  return rulesUnder(isDefaultPolicy(policy) ? DEFAULT_POLICY : policy);
}

/** The strings in an unmarked object's own fields that their names hide. No getter is run. */
export function ownSecrets(owner: object, policy: Policy): string[] {
  return Object.keys(owner).flatMap((key) => {
    const value: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
    return typeof value === "string" && value && decide(value, hidingByName(key, policy), policy) ? value : [];
  });
}

/** The text that an unmarked object gives for itself, such as an error's message, may repeat them with no name. */
export function withoutOwnSecrets(text: string, owner: object, policy: Policy): string {
  return hideOccurrences(text, ownSecrets(owner, policy));
}
