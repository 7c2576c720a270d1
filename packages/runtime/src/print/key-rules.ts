import { hideCredentials } from "../../detect/credentials.js";
import { MAX_NAME_LENGTH } from "../../detect/names.js";
import { isPairValue } from "../../detect/pairs.js";
import type { Policy } from "../../detect/policy.js";
import { hidingByName, hidingOfEntry } from "../../print/safe-defaults.js";
import type { Hiding } from "../../protocol/printing.js";

/** All that a key says about itself and its value. */
export interface KeyRule {
  readonly key: string;
  /** A key can be a credential too. */
  readonly shown: string;
  readonly hide: Hiding | undefined;
  /** The value may go by a name that stands beside it. */
  readonly inPair: boolean;
  readonly isProse: boolean;
}

const MAX_REMEMBERED = 2000;

/** A program logs the same few keys again and again, so each is judged once. */
export class KeyRules {
  private readonly known = new Map<string, KeyRule>();

  constructor(private readonly policy: Policy) {}

  of(key: string): KeyRule {
    return this.known.get(key) ?? this.judge(key);
  }

  hiding(owner: object, { key, hide, inPair }: KeyRule): Hiding | undefined {
    return inPair ? hidingOfEntry(owner, key, this.policy) : hide;
  }

  private judge(key: string): KeyRule {
    const rule: KeyRule = {
      key,
      shown: hideCredentials(key, this.policy),
      hide: hidingByName(key, this.policy),
      inPair: isPairValue(key),
      isProse: key === "message" || key === "stack",
    };
    if (this.known.size >= MAX_REMEMBERED) this.known.clear();
    if (key.length < MAX_NAME_LENGTH && rule.shown === key) this.known.set(key, rule);
    return rule;
  }
}
