/** Copies a value for a logger that has no adapter. Hidden values are masked, and everything else stays as it was. */
import { hidesValue } from "../decide/actions.js";
import { kindOf, type Kind } from "../decide/kind.js";
import { hidingOfItem, keyRules, secret } from "../decide/safe-defaults.js";
import { hideCredentials } from "../detect/credentials.js";
import { isOrdinaryText } from "../detect/gate.js";
import { data } from "../layouts/data.js";
import { printAny } from "../print/print.js";
import { DEFAULT_OPTIONS } from "../print/shape.js";
import { NO_RULE, type Hiding, type Nested, type Options, type Rule } from "../protocol/printing.js";
import { HIDDEN } from "../text/spans.js";
import { isDate, isObject, put, type Fields } from "../values/kinds.js";
import { CopyCache } from "./copy-cache.js";
import { fillInstanceCopy, OMITTED, prototypeForCopy, type Changes } from "./instance-copy.js";
import { fitsDeclaration, protectedType, typeIn, type PlainType } from "./plain-type.js";

/** The options of the marked type around a value, whose safe defaults apply to it. Outside of one, nothing applies. */
type Defaults = Options | undefined;

/** Keeps the copy well within the call stack. */
const MAX_NESTING = 200;

const NO_ENTRIES: Nested = {};

/** Hides the credentials in a string that has no rule. */
export function searchedText(text: string, options: Options): string {
  return isOrdinaryText(text) ? text : hideCredentials(text, options);
}

/** What a value becomes under a rule that hides or formats it. */
function printed(value: unknown, rule: Rule, options: Options): unknown {
  const { hide, format, pattern, display } = rule;
  if (value === undefined) return value;
  if (hide?.text !== undefined) return hide.text;
  if (hide?.mask && typeof value === "string" && !format && !pattern) return hide.mask(value, options);
  return printAny(value, data, options, { ...rule, display: display && { ...display, when: undefined } });
}

export class MaskedCopy {
  private readonly copies = new CopyCache();
  /** How many values have been hidden so far. An instance in which none is hidden needs no copy. */
  private hidden = 0;
  private nesting = 0;

  constructor(
    /** The logger may show what `JSON.stringify` does not: getters, and properties that are not enumerable. */
    private readonly inspected: boolean,
    /** Takes the place of the copy of a plain object of a marked type. */
    private readonly atMarked?: (value: object, type: PlainType) => object,
  ) {}

  /** A list stays a list even if its items are `Secret`, since it may be spread. */
  argument(value: unknown, rule: Rule): unknown {
    if (!rule.hide) return this.value(value, rule.nested, undefined);
    if (Array.isArray(value)) return value.map((item) => this.argument(item, rule));
    return printed(value, rule, DEFAULT_OPTIONS);
  }

  private value(value: unknown, nested: Nested | undefined, defaults: Defaults): unknown {
    if (typeof value === "string") return defaults ? this.noted(value, searchedText(value, defaults)) : value;
    if (!isObject(value)) return value;
    // A member of type `any` may lead back to an object that was masked under its own type.
    const known = this.copies.get(value, nested === NO_ENTRIES ? undefined : nested);
    if (known) return this.noted(value, known);
    if (!(nested ?? defaults)) return value;
    if (this.nesting >= MAX_NESTING) return this.noted(value, "[MaxDepth]");
    this.nesting++;
    try {
      return this.object(value, nested ?? NO_ENTRIES, defaults);
    } finally {
      this.nesting--;
    }
  }

  private noted(value: unknown, copy: unknown): unknown {
    if (copy !== value) this.hidden++;
    return copy;
  }

  private object(source: object, rules: Nested, outer: Defaults): unknown {
    const kind = kindOf(source);
    if (kind === "list") return this.list(source as unknown[], rules, outer);
    const [stated, own] = [typeIn(rules), kind === "marked" ? protectedType(source) : undefined];
    const type = own && stated ? stated.under(own) : (stated ?? own);
    const marked = type !== undefined && !type.definition.holder;
    const defaults = marked ? type.options : outer;
    if (marked && this.atMarked && (kind === "record" || own))
      return this.copies.set(source, rules, this.atMarked(source, type));
    if (kind !== "record") return this.instance(source, kind, rules, type, defaults);
    if (this.inspected || type?.renames) return this.target(source, rules, type, defaults);
    return (marked && this.direct(source, rules, type)) || this.record(source as Fields, rules, type, defaults);
  }

  /** By the type's own code, which takes only an object that has the declared keys and primitive types. */
  private direct(source: object, rules: Nested, type: PlainType): object | undefined {
    const { copy: code, members } = type.definition;
    const copy = code && fitsDeclaration(members, Object.keys(source)) && code.make(source, type.options, members);
    if (!copy) return undefined;
    this.hidden++;
    this.copies.set(source, rules, copy);
    for (const index of code.left) {
      const member = members[index]!;
      const value = copy[member.name];
      const shown = this.field(source, member.name, value, member, type.options);
      if (shown !== value) put(copy, member.name, shown);
    }
    return copy;
  }

  private record(source: Fields, rules: Nested, type: PlainType | undefined, defaults: Defaults): object {
    const copy = this.copies.set(source, rules, {});
    for (const key of Object.keys(source)) {
      const shown = this.field(source, key, source[key], this.ruleFor(key, rules, type), defaults);
      if (shown !== OMITTED) put(copy, key, shown);
    }
    return copy;
  }

  private list(source: readonly unknown[], rules: Nested, defaults: Defaults): unknown[] {
    const copy = this.copies.set(source, rules, Array.prototype.slice.call(source));
    const nested = rules === NO_ENTRIES ? undefined : rules;
    source.forEach((item, index) => {
      const auto = defaults && item != null ? hidingOfItem(source, index, source.length, defaults) : undefined;
      copy[index] = auto ? this.byDefault(item, auto, nested, defaults!) : this.value(item, nested, defaults);
    });
    return copy;
  }

  private instance(
    source: object,
    kind: Kind,
    rules: Nested,
    type: PlainType | undefined,
    defaults: Defaults,
  ): unknown {
    const isTyped = rules !== NO_ENTRIES || type !== undefined;
    const before = this.hidden;
    /** A value that has no rules is left as it is, unless the safe defaults find a secret in it. */
    const ifNeeded = (copy: unknown): unknown => (this.hidden > before ? copy : this.copies.set(source, rules, source));
    switch (kind) {
      case "set": {
        const copy = this.copies.set(source, rules, new Set());
        for (const item of source as Set<unknown>) copy.add(this.value(item, rules, defaults));
        return copy;
      }
      case "map":
        return this.entries(source, rules, type, defaults);
      case "webEntries":
        // Their JSON is empty.
        return this.inspected ? ifNeeded(this.entries(source, rules, type, defaults)) : source;
      case "url":
        return ifNeeded(this.value(String(source), undefined, defaults));
      case "marked":
      case "stream":
        return isTyped ? this.target(source, rules, type, defaults) : source;
      case "error":
      case "selfPrinting":
      case "instance":
        return isTyped
          ? this.target(source, rules, type, defaults)
          : ifNeeded(this.target(source, rules, type, defaults));
      default:
        return source;
    }
  }

  private entries(source: object, rules: Nested, type: PlainType | undefined, defaults: Defaults): object {
    const copy = this.copies.set(source, rules, new Map());
    for (const [key, value] of source as Iterable<[unknown, unknown]>) {
      const name = typeof key === "string" ? key : "";
      const shown = this.field(source, name, value, this.ruleFor(name, rules, type), defaults);
      if (shown !== OMITTED) copy.set(key, shown);
    }
    return copy;
  }

  private target(source: object, rules: Nested, type: PlainType | undefined, defaults: Defaults): object {
    const target = this.copies.set(source, rules, Object.create(prototypeForCopy(source)));
    // An ORM's instance has getters for its members, and keeps their values in a property of its own.
    const isBehindGetter = (name: string): boolean => name in source && !Object.hasOwn(source, name);
    const keepsInside = [...(type?.members ?? [])].some(([name, rule]) => hidesValue(rule) && isBehindGetter(name));
    const changes: Changes = {
      field: (key, value) => {
        const rule = this.ruleFor(key, rules, type);
        return this.field(source, key, value, rule === NO_RULE && keepsInside ? { nested: rules } : rule, defaults);
      },
      nameOf: (key) => this.ruleFor(key, rules, type).display?.name ?? key,
      whole: (value) => this.value(value, rules, defaults),
    };
    return fillInstanceCopy(target, source, changes);
  }

  private ruleFor(key: string, rules: Nested, type: PlainType | undefined): Rule {
    return (type ? (type.members.get(key) ?? type.definition.rest) : rules.entry?.(key)) ?? NO_RULE;
  }

  /** The copy of the value under a key, or `OMITTED`. */
  private field(owner: object, key: string, value: unknown, rule: Rule, defaults: Defaults): unknown {
    if (typeof value === "function") return value;
    const { hide, format, pattern, display, nested } = rule;
    if (hide?.omits || (display?.when && !display.when(value, owner))) return this.noted(value, OMITTED);
    // The compiler has looked at the name of a declared member already.
    const isSettled = hide ?? ("name" in rule && !rule.auto);
    const auto = defaults && !isSettled && value != null ? keyRules(defaults)(key).hiding(owner) : undefined;
    const isFormatted = format ?? pattern ?? (display && typeof value === "number");
    if (hidesValue(rule) || isFormatted)
      return this.noted(value, printed(value, auto ? { ...rule, auto } : rule, defaults ?? DEFAULT_OPTIONS));
    if (auto) return this.byDefault(value, auto, nested, defaults!);
    return this.value(value, nested, hide ? undefined : defaults);
  }

  /** Copies a value whose name is secret or has a project rule. */
  private byDefault(value: unknown, auto: Hiding, nested: Nested | undefined, options: Options): unknown {
    if (auto === secret && typeof value === "string") return this.noted(value, HIDDEN);
    const shown = isObject(value) && !auto.mask && !isDate(value) ? HIDDEN : printAny(value, data, options, { auto });
    return shown === HIDDEN || auto.mask ? this.noted(value, shown) : this.value(value, nested, options);
  }
}
