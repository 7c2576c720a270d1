/** The one copier. A copy has the shape of its original and none of its secrets, for whichever reader a profile describes. */
import { startOptions, type ClassFormatter } from "../api/call-options.js";
import { decide, hidesValue, ruleUnder } from "../decide/actions.js";
import { collectionKindOf, hasPrintingHook, hasToJson, kindOf, type Kind } from "../decide/kind.js";
import { hidingOfItem, keyRules, type KeyRule } from "../decide/safe-defaults.js";
import { hideCredentials } from "../detect/credentials.js";
import { knownValues, type HideKnown } from "../detect/known-values.js";
import { DEFAULT_POLICY, type Policy } from "../detect/policy.js";
import { maskStack } from "../detect/stacks.js";
import { data } from "../layouts/data.js";
import { andMore, MORE_KEY } from "../layouts/line.js";
import { currentMarks } from "../marks/shared.js";
import { printInstance } from "../print/instances.js";
import { print, printAny } from "../print/print.js";
import { DEFAULT_OPTIONS } from "../print/shape.js";
import { threw } from "../print/slot.js";
import { edgeInspectHook, isMarked } from "../protocol/definition.js";
import type { Hiding, Nested, Options, Rule } from "../protocol/printing.js";
import { HIDDEN } from "../text/spans.js";
import { numberAlike } from "../text/words.js";
import { MAX_NESTING } from "../values/ancestors.js";
import {
  isBinary,
  isEnumerable,
  isError,
  isLiteral,
  isObject,
  prototypeForCopy,
  put,
  setProperty,
  usesPrivateMembers,
  type Fields,
} from "../values/kinds.js";
import { copyBinary, copyBuiltIn } from "./built-ins.js";
import type { CallNotes } from "./call-notes.js";
import { copyList, deferred, keepsClass } from "./collections.js";
import { copyError } from "./errors.js";
import { withoutCall } from "./failed-calls.js";
import { copySymbols, keepGetter } from "./forwarding.js";
import {
  compared,
  inside,
  OMITTED,
  seesHidden,
  visibleKeys,
  type Copier,
  type FieldOverride,
  type Frame,
  type Profile,
} from "./frame.js";
import { labelOf } from "./hooks.js";
import { isProxy } from "./host.js";
import { carriesData, copyFunction, copyInstance, readsClean } from "./instances.js";
import { narrow } from "./marked.js";

/** A record's own keys are cut only if there is a runaway number of them. */
export const MAX_RECORD_KEYS = 10_000;

/** Estimates of the characters that a value's punctuation and a marked object take in a line. */
export const VALUE_ROOM = 4;
export const MARKED_ROOM = 100;

/** Most values have only a few objects, and a short list is far quicker to make than a map. */
const MAX_LISTED_VISITS = 12;

/** It is far quicker than to ask for a descriptor. */
const lookUpGetter = (Object.prototype as { __lookupGetter__(key: string): unknown }).__lookupGetter__;

interface Visit {
  frame: Frame;
  /** One object may be copied under several sets of rules. */
  rules: Nested | undefined;
  earlier: Visit | undefined;
}

/** Whether an earlier copy hides at least as much as a new one would, and goes at least as deep. */
function servesAgain({ frame, rules }: Visit, parent: Frame, asked: Nested | undefined): boolean {
  // A member of type `any` may lead back to an object that was masked under its own type.
  if (asked && asked !== rules) return false;
  return frame.isSecret === parent.isSecret && frame.isProse >= parent.isProse && frame.levels >= parent.levels - 1;
}

/** Takes the values that `maskValues` knows out of data that some rule has printed already. */
function withoutKnown(printed: unknown, hide: HideKnown | undefined): unknown {
  if (!hide) return printed;
  if (typeof printed === "string") return hide(printed);
  if (typeof printed === "number" || typeof printed === "bigint") {
    const shown = hide(String(printed));
    return shown === String(printed) ? printed : shown;
  }
  if (Array.isArray(printed)) return printed.map((item) => withoutKnown(item, hide));
  if (!isObject(printed)) return printed;
  const copy = {};
  for (const [key, value] of Object.entries(printed)) setProperty(copy, hide(key), withoutKnown(value, hide));
  return copy;
}

/** What a value becomes under a declared rule that hides or formats it. */
export function printedByRule(value: unknown, rule: Rule, options: Options): unknown {
  const { hide, format, pattern, display } = rule;
  if (value === undefined) return value;
  if (hide?.op === "text") return hide.text;
  if (hide?.op === "mask" && typeof value === "string" && !format && !pattern) return hide.mask(value, options);
  return printAny(value, data, options, { ...rule, display: display && { ...display, when: undefined } });
}

/** Makes the copies of one log call, within one `maxLength`. */
export class ValueCopier implements Copier {
  room: number;
  private readonly hideKnown = knownValues()?.hide;

  private lastVisit: Visit | undefined = undefined;
  private visitCount = 0;
  private moreVisits: Map<object, Visit> | undefined = undefined;
  /** A stack repeats its error's message, which is searched only once. */
  private lastSearch: [text: string, policy: Options, shown: string] | undefined = undefined;

  constructor(
    readonly profile: Profile,
    readonly notes: CallNotes,
  ) {
    currentMarks();
    this.room = profile.options.maxLength;
  }

  text(text: string, policy = this.profile.options): string {
    return this.search(this.notes.hideQuotes(text), policy);
  }

  value(value: unknown, parent: Frame, rules?: Nested): unknown {
    if (typeof value === "string") return this.string(value, parent);
    if (typeof value === "number" || typeof value === "bigint") return this.number(value, parent);
    try {
      return isObject(value) || carriesData(value) ? this.object(value, parent, rules) : value;
    } catch (thrown) {
      return threw(thrown);
    }
  }

  entry(owner: object, key: string, value: unknown, frame: Frame): unknown {
    try {
      return this.named(owner, keyRules(frame.policy ?? NO_POLICY)(key), value, frame);
    } catch (thrown) {
      return threw(thrown);
    }
  }

  item(items: readonly unknown[], index: number, count: number, frame: Frame): unknown {
    const { policy, rules } = frame;
    const item = items[index];
    const hide = policy && item != null ? hidingOfItem(items, index, count, policy) : undefined;
    const copy = hide ? this.hidden("", item, hide, frame, rules) : this.value(item, frame, rules);
    this.room -= VALUE_ROOM;
    return copy;
  }

  key(key: string, { policy }: Frame): string {
    if (!policy) return key;
    const { shown } = keyRules(policy)(key);
    return this.hideKnown?.(shown) ?? shown;
  }

  fill<Target extends object>(
    target: Target,
    source: object,
    frame: Frame,
    keys = visibleKeys(this.profile, source),
    override?: FieldOverride,
  ): Target {
    const { options, inspects, isExact } = this.profile;
    // A logger reads a record's own keys, so they are kept as they are spelled.
    const isRecord = frame.nesting <= 1;
    const keepsGetters = (isExact || (inspects && !isRecord)) && target === frame.copy;
    const count = Math.min(keys.length, isRecord ? MAX_RECORD_KEYS : options.maxItems);
    const rules = keyRules(frame.policy ?? NO_POLICY);
    const mayRename = this.hideKnown ?? options.rename ?? frame.rules;
    const listsHidden = isExact && seesHidden(this.profile);
    const isPlainTarget = !listsHidden && isLiteral(target);
    let names: string[] | undefined;
    let at = 0;
    for (; at < count && (isRecord || this.room > 0); at++) {
      const key = keys[at]!;
      const rule = rules(key);
      if (!names && (mayRename ? this.label(key, frame) : rule.shown) !== key) {
        names = numberAlike(keys.slice(0, count).map((each) => this.label(each, frame)));
        frame.isChanged = true;
      }
      const name = names ? names[at]! : key;
      this.room -= key.length + VALUE_ROOM;
      if (keepsGetters && lookUpGetter.call(source, key)) {
        keepGetter(this, key, name, Object.getOwnPropertyDescriptor(source, key)!, frame);
        continue;
      }
      const copy = this.field(source, rule, frame, override);
      if (copy === OMITTED) continue;
      if (isPlainTarget) put(target, name, copy);
      else setProperty(target, name, copy, !listsHidden || isEnumerable(source, key));
    }
    if (at < keys.length) {
      setProperty(target, MORE_KEY, compared(frame, andMore(keys.length - at), undefined));
      if (isRecord && "message" in source) setProperty(target, "message", this.field(source, rules("message"), frame));
    }
    copySymbols(this, target, source, frame);
    return target;
  }

  members(value: object): unknown {
    const { given, isCallback, inspects } = this.profile;
    const printed = given ? printAny(value, data, startOptions(value, given)) : print(value, data);
    const copy = narrow(withoutKnown(printed, this.hideKnown), value, inspects && this.profile);
    if (isCallback) this.notes.addMasked("", copy);
    this.room -= MARKED_ROOM;
    return copy;
  }

  summary(stream: object, foreign = this.profile.options.foreign ?? printInstance): unknown {
    return withoutKnown(printAny(stream, data, { ...this.profile.options, foreign }), this.hideKnown);
  }

  knowing(secrets: readonly string[]): Copier {
    return secrets.length > 0 ? new ValueCopier(this.profile, this.notes.with(secrets)) : this;
  }

  /** The key under which a property is copied. */
  private label(key: string, frame: Frame): string {
    const { rename } = this.profile.options;
    const declared = ruleUnder(key, frame.rules).display?.name;
    return declared ?? this.key(rename && frame.nesting > 1 ? rename(key) : key, frame);
  }

  private field(source: object, rule: KeyRule, frame: Frame, override?: FieldOverride): unknown {
    try {
      const value = (source as Fields)[rule.key];
      return compared(frame, override?.(rule.key, value) ?? this.named(source, rule, value, frame), value);
    } catch (thrown) {
      return compared(frame, threw(thrown), undefined);
    }
  }

  private search(text: string, policy: Options): string {
    const last = this.lastSearch;
    if (last?.[0] === text && last[1] === policy) return last[2];
    return (this.lastSearch = [text, policy, this.notes.maskMessage(text, policy)])[2];
  }

  /** Copies the value under a key. */
  private named(owner: object, keyRule: KeyRule, given: unknown, frame: Frame): unknown {
    const { key } = keyRule;
    const value = frame.isProse && frame.policy && isError(frame.source) ? withoutCall(key, given) : given;
    if (this.notes.isMasked(key, value))
      return isObject(value) ? this.value(value, frame) : withoutKnown(value, this.hideKnown);
    if (frame.rules) return this.declared(owner, keyRule, value, frame);
    if (value == null) return value;
    const hide = keyRule.hiding(owner);
    if (hide && typeof value !== "function") return this.hidden(key, value, hide, frame);
    if (typeof value !== "string" || !keyRule.isProse || frame.isSecret || !frame.policy)
      return this.value(value, frame);
    const { policy } = frame;
    const text = this.notes.hideQuotes(value);
    return key === "stack" ? maskStack(text, policy, (part) => this.search(part, policy)) : this.search(text, policy);
  }

  /** Copies the value under a key of an object whose declared type has rules. */
  private declared(owner: object, { key, hiding }: KeyRule, value: unknown, frame: Frame): unknown {
    // An inherited `toString` reads the copy. One of the object's own may be bound to the original.
    if (typeof value === "function") return key === "toString" && !isMarked(owner) ? () => labelOf(owner) : value;
    const rule = ruleUnder(key, frame.rules);
    const { hide, format, pattern, display, nested } = rule;
    if (hide?.omits || (display?.when && !display.when(value, owner))) return OMITTED;
    // The compiler has looked at the name of a declared member already.
    const isSettled = hide ?? ("name" in rule && !rule.auto);
    const auto = isSettled || value == null ? undefined : hiding(owner);
    if (hidesValue(rule) || format || pattern || (display && typeof value === "number")) {
      return printedByRule(value, auto ? { ...rule, auto } : rule, frame.policy ?? DEFAULT_OPTIONS);
    }
    if (auto) return this.hidden(key, value, auto, frame, nested);
    return this.value(value, hide ? { ...frame, policy: undefined } : frame, nested);
  }

  /** Copies a value whose name is secret or has a project rule. */
  private hidden(key: string, value: unknown, auto: Hiding, frame: Frame, rules?: Nested): unknown {
    const { isCallback, isTyped } = this.profile;
    const action = decide(value, auto, frame.policy!);
    if (!action) {
      if (isTyped && isMarked(value) && decide(HIDDEN, auto, frame.policy!)) return HIDDEN;
      const copy = this.value(value, frame, rules);
      if (isCallback && isMarked(value) && !isError(value)) this.notes.addMasked(key, copy);
      return copy;
    }
    if (action.op === "omit") return OMITTED;
    const shown = action.op === "text" ? action.text : printAny(value, data, frame.policy!, { auto: action });
    if (shown === HIDDEN) {
      // A callback that reads `auth.user.id` must not throw.
      const keepsShape = isCallback && isObject(value) && !isBinary(value);
      return keepsShape ? this.value(value, { ...frame, isSecret: true }) : HIDDEN;
    }
    const copy = withoutKnown(shown, this.hideKnown);
    if (isCallback) this.notes.addMasked(key, copy);
    return copy;
  }

  private string(value: string, { policy, isProse, isSecret }: Frame): string {
    if (isSecret) return HIDDEN;
    if (!policy) return value;
    const { options } = this.profile;
    const unquoted = this.notes.isEmpty && !this.hideKnown ? value : this.notes.hideQuotes(value);
    const text = isProse ? this.search(unquoted, policy) : unquoted;
    this.room -= Math.min(text.length, options.maxStringLength);
    if (text.length > options.maxStringLength) return printAny(text, data, options) as string;
    const shown = isProse ? text : hideCredentials(text, policy);
    if (this.profile.isCallback) this.notes.addSearched(shown);
    return shown;
  }

  private number(value: number | bigint, { isSecret }: Frame): unknown {
    const { opensInstances, keepsCycles, options } = this.profile;
    if (isSecret || !Object.is(withoutKnown(value, this.hideKnown), value)) return HIDDEN;
    if (typeof value === "bigint") return opensInstances || keepsCycles ? value : `${value}n`;
    return options.decimals === undefined ? value : Number(value.toFixed(options.decimals));
  }

  /** The frame in which an object has been copied already, or is being copied. */
  private earlierFrame(source: object, parent: Frame, rules: Nested | undefined): Frame | undefined {
    for (let at: Frame | undefined = rules ? undefined : parent; at; at = at.parent)
      if (at.source === source) return at;
    for (let visit = this.moreVisits?.get(source) ?? this.lastVisit; visit; visit = visit.earlier) {
      if (visit.frame.source === source && servesAgain(visit, parent, rules)) return visit.frame;
    }
    return undefined;
  }

  private addVisit(frame: Frame): void {
    const { source, rules } = frame;
    if (this.visitCount++ < MAX_LISTED_VISITS) this.lastVisit = { frame, rules, earlier: this.lastVisit };
    else
      (this.moreVisits ??= new Map()).set(source, {
        frame,
        rules,
        earlier: this.moreVisits.get(source) ?? this.lastVisit,
      });
  }

  private object(source: object, parent: Frame, rules: Nested | undefined): unknown {
    const { profile } = this;
    // What encloses a cycle is still being copied, so a reference back is never the original, and neither is its holder.
    const earlier = this.earlierFrame(source, parent, rules);
    if (earlier) return (profile.keepsCycles && earlier.copy) || "[Circular]";
    if (!rules && !parent.policy) return source;
    if (parent.nesting >= MAX_NESTING) return "[MaxDepth]";

    const kind = typeof source === "function" ? undefined : this.kindOf(source);
    const format = kind && kind !== "marked" && profile.formatters.find(([type]) => source instanceof type)?.[1];
    if (format) return this.without(format).value(format(source as never), parent);

    const frame = inside(parent, source, rules);
    if (profile.visitsOnce) this.addVisit(frame);
    const intercepted = kind && profile.intercept?.(this, frame, kind);
    if (intercepted !== undefined) return (frame.copy = intercepted);
    const copy = kind ? this.byKind(frame, kind) : copyFunction(this, frame);
    const isHandedBack = profile.isExact && !frame.isChanged && (!isProxy(source) || readsClean(this, frame));
    return (frame.copy = isHandedBack ? source : copy);
  }

  /** The hooks of a collection run on its copy, where its items are masked already. */
  private kindOf(source: object): Kind {
    const kind = kindOf(source);
    const { isExact, isCallback } = this.profile;
    const isOpened = kind === "selfPrinting" && (isExact || (isCallback && !usesPrivateMembers(source)));
    return (isOpened ? collectionKindOf(source) : undefined) ?? kind;
  }

  private byKind(frame: Frame, kind: Kind): unknown {
    const { source } = frame;
    const { isTyped, isExact } = this.profile;
    if (kind === "error" || (kind === "marked" && isError(source))) return copyError(this, frame);
    if (kind === "marked" && !isTyped) return compared(frame, this.members(source), source);
    if (kind === "binary") return copyBinary(this, frame);
    if (frame.levels < 0 && kind !== "date") return compared(frame, "[MaxDepth]", source);
    const outline =
      frame.nesting >= frame.unprinted && !hasPrintingHook(source) ? deferred(this, frame, kind) : undefined;
    if (outline) return outline;
    if (kind === "list" && (!hasToJson(source) || keepsClass(this.profile, source, Array)))
      return copyList(this, frame);
    const prototype = kind === "record" || kind === "marked" ? prototypeForCopy(source) : undefined;
    if (prototype === Object.prototype || prototype === null) {
      const copy: object = (frame.copy = prototype ? {} : Object.create(null));
      frame.isChanged ||= isExact && edgeInspectHook in source;
      return this.fill(copy, source, frame);
    }
    return copyBuiltIn(this, frame, kind) ?? copyInstance(this, frame, kind);
  }

  /** A formatter is not applied to its own result, which may be of the same class. */
  private without(format: ClassFormatter[1]): Copier {
    const formatters = this.profile.formatters.filter((formatter) => formatter[1] !== format);
    return new ValueCopier({ ...this.profile, formatters }, this.notes);
  }
}

/** Outside a marked type, no name hides anything. */
const NO_POLICY: Policy = { ...DEFAULT_POLICY, autoMask: false, extension: null };

/** An error can show that a text which was copied before it is secret. The copy is then made again. */
export function withCopier<Copy>(profile: Profile, notes: CallNotes, copy: (copier: ValueCopier) => Copy): Copy {
  const { count } = notes;
  const first = copy(new ValueCopier(profile, notes));
  return notes.count === count ? first : copy(new ValueCopier(profile, notes));
}
