/** Finds what our rules hide in a value, by comparing it with its own masked copy. */
import { kindOf } from "../decide/kind.js";
import { hideCredentials } from "../detect/credentials.js";
import type { Policy } from "../detect/policy.js";
import { findSecrets, UNMARKED } from "../detect/scanner.js";
import { addressSpans } from "../masks/url.js";
import { shapeIfMarked } from "../print/shape.js";
import { hideSpans } from "../text/spans.js";
import { isObject, type Fields } from "../values/kinds.js";

/** A part of a value, and what it printed as. That is `undefined` for a part which is left out. */
type Part = [raw: unknown, shown: unknown];

/** The shell's working directory, which only looks like the name of a password. */
const DIRECTORIES = ["PWD", "OLDPWD"];

/** The members that print, and those that are hidden without printing. No getter is run that the class does not list. */
function membersOf(owner: Fields, shown: Fields): Part[] {
  const { chain, members } = shapeIfMarked(owner)!;
  const hidden = new Set(chain.flatMap((definition) => definition.hidden ?? []));
  const declared = new Map(members.map((member) => [member.name, member]));
  return [...new Set([...Object.keys(owner), ...declared.keys()])].flatMap((name): Part[] => {
    const { label = name, names, get, hide } = declared.get(name) ?? {};
    const isRead = Object.hasOwn(shown, label) || hidden.has(name) || hide?.omits;
    // An enum prints by its member's name, which hides nothing.
    if (!isRead || (names && !hide)) return [];
    const isField = Object.hasOwn(owner, name) || Object.hasOwn(shown, label);
    return [[get ? get(owner) : isField ? owner[name] : undefined, shown[label]]];
  });
}

function partsOf(raw: object, printed: unknown): Part[] {
  const shown = (isObject(printed) ? printed : {}) as Fields;
  switch (kindOf(raw)) {
    case "marked":
      return membersOf(raw as Fields, shown);
    case "list":
    case "set":
      return [...(raw as Iterable<unknown>)].map((item, at) => [item, shown[at]]);
    case "map":
      return [...(raw as Map<unknown, unknown>)].map(([key, value]) => [value, shown[String(key)]]);
    case "url":
      return [[String(raw), printed]];
    case "record":
    case "instance":
      return Object.entries(raw).flatMap(([key, value]): Part[] =>
        DIRECTORIES.includes(key) ? [] : [[value, shown[key]]],
      );
    default:
      return [];
  }
}

/** A string that is hidden whole may hold a credential too, as a URL under a secret name does. */
function secretsInText(text: string, shown: unknown, policy: Policy): string[] {
  if (shown === text) return [];
  const inAddress = addressSpans(text, policy);
  const spans = [...(findSecrets(text, policy, UNMARKED) ?? []), ...(inAddress ?? [])];
  const inside = spans.map(([start, end]) => text.slice(start, end));
  const isOnlyInside = shown === hideCredentials(text, policy) || shown === hideSpans(text, inAddress);
  return isOnlyInside && inside.length > 0 ? inside : [text, ...inside];
}

export function secretValues(source: unknown, masked: unknown, policy: Policy): string[] {
  const secrets: string[] = [];
  const seen = new Set<object>();
  const parts: Part[] = [[source, masked]];
  for (const [raw, shown] of parts) {
    if (typeof raw === "string") secrets.push(...secretsInText(raw, shown, policy));
    else if (typeof raw === "number" || typeof raw === "bigint") {
      if (shown === undefined || String(shown).includes("*")) secrets.push(String(raw));
    } else if (isObject(raw) && shown !== "[Circular]" && !(seen.has(raw) && !isObject(shown))) {
      if (!isObject(shown)) seen.add(raw);
      for (const part of partsOf(raw, shown)) parts.push(part);
    }
  }
  return secrets;
}
