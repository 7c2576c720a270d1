import { hidesItems } from "../decide/kind.js";
import { formatted } from "../decide/reading.js";
import { dateText } from "../formats/scalar-text.js";
import { isGivingUp, within, type Setting } from "../print/direct/context.js";
import { afterFormatting, isOfType, printScalar, printSlot } from "../print/slot.js";
import { isMarked, type Marked } from "../protocol/definition.js";
import type { Hiding, Json, Layout, Options, Printer, Rule } from "../protocol/printing.js";
import { HIDDEN } from "../text/spans.js";
import { popAncestor, pushAncestor } from "../values/ancestors.js";
import { isDate, isObject, tagOf } from "../values/kinds.js";

/** How the values that are objects print. Each declines with `undefined`. */
export interface Objects {
  /** A marked object or a list that is the whole value of the member, in the layout of the object that has it. */
  asMember?(value: object): string | undefined;
  /** A marked object on one line. */
  inline(value: Marked, depth: number): string | undefined;
}

/**
 * Applies a member's rules for the minimal runtime. It prints scalars, dates, lists and marked objects on one line,
 * searches no string, and hides all else.
 */
export class MinimalPrinter implements Printer<string> {
  readonly layoutName: string;
  readonly root: Options;
  options: Options;
  room = Infinity;
  levels = Infinity;
  outermost = false;
  title = undefined;
  /** The text grew too long. `slot` catches what was thrown then, as it does whatever a getter throws. */
  gaveUp = false;

  constructor(
    readonly layout: Layout<string>,
    private readonly setting: Setting,
    public depth: number,
    private readonly objects: Objects,
  ) {
    this.layoutName = layout.name;
    this.root = setting.root;
    this.options = setting.options;
  }

  slot(owner: object, key: string | number, rule: Rule, hide?: Hiding): string | undefined {
    return printSlot(this, owner, key, rule, hide);
  }

  show(given: unknown, givenRule: Rule): string {
    const value = formatted(given, givenRule);
    const rule = givenRule.format && given != null ? afterFormatting(givenRule) : givenRule;
    if (!isOfType(value, rule)) return this.string(HIDDEN);
    if (!isObject(value)) return printScalar(this, value, rule);
    return this.noticingLimit(() => this.object(value, rule)) ?? this.string(HIDDEN);
  }

  items(list: Iterable<unknown>, count: number, rule: Rule, hide?: Hiding): string {
    if (this.depth >= this.root.maxDepth || !pushAncestor(list)) return this.string(HIDDEN);
    const { names, pattern, bare, type } = rule;
    const printer = this.derive(this.layout, this.depth + 1);
    const items: string[] = [];
    try {
      let length = 0;
      for (const item of list) {
        if (items.length >= this.options.maxItems || length > this.setting.maxText) break;
        items.push(printer.slot([item], 0, { names, pattern, bare, type }, hide)!);
        length += printer.gaveUp ? Infinity : items.at(-1)!.length;
      }
      this.gaveUp ||= printer.gaveUp;
      const text = this.layout.group({ items, more: count - items.length, source: list, options: this.options });
      return this.noticingLimit(() => within(text, this.setting.maxText));
    } finally {
      popAncestor();
    }
  }

  scrub(text: string): string {
    return text;
  }

  truncate(text: string): string {
    return text.length > this.options.maxStringLength ? HIDDEN : text;
  }

  string(text: string, bare?: boolean): string {
    return bare ? this.word(this.truncate(text)) : this.layout.text(this.truncate(text));
  }

  word(text: string, json: Json = text): string {
    return this.layout.word(text, json);
  }

  using<R>(options: Options, print: () => R): R {
    const outer = this.options;
    this.options = options;
    try {
      return print();
    } finally {
      this.options = outer;
    }
  }

  /** Every layout that a rule asks for here gives text. */
  aside<U>(layout: Layout<U>, print: (printer: Printer<U>) => U): U {
    const printer = this.derive(layout as Layout<unknown> as Layout<string>, this.depth);
    const text = print(printer as Printer<unknown> as Printer<U>);
    this.gaveUp ||= printer.gaveUp;
    return text;
  }

  private derive(layout: Layout<string>, depth: number): MinimalPrinter {
    return new MinimalPrinter(layout, { ...this.setting, options: this.options }, depth, {
      inline: this.objects.inline,
    });
  }

  private object(value: object, rule: Rule): string | undefined {
    if (isMarked(value)) return this.objects.asMember?.(value) ?? this.objects.inline(value, this.depth + 1);
    if (isDate(value)) {
      const patterned = rule.pattern?.(value);
      return patterned === undefined ? this.word(dateText(value)) : this.string(patterned);
    }
    if (hidesItems(value)) return undefined;
    if (tagOf(value) === "Set") return this.items(value as Set<unknown>, (value as Set<unknown>).size, rule);
    if (!Array.isArray(value)) return undefined;
    const { maxItems, decimals } = this.setting.options;
    const isUsual = this.options.maxItems === maxItems && this.options.decimals === decimals && !rule.bare;
    return (isUsual ? this.objects.asMember?.(value) : undefined) ?? this.items(value, value.length, rule);
  }

  private noticingLimit<R>(print: () => R): R {
    try {
      return print();
    } catch (thrown) {
      this.gaveUp ||= isGivingUp(thrown);
      throw thrown;
    }
  }
}
