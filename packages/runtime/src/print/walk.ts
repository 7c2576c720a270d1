/** One walk over a value, which keeps it and each of its strings within the limits. */
import type { Hiding, Json, Layout, Options, Printer, Rule, Title } from "../protocol/printing.js";
import { MAX_NESTING } from "../values/ancestors.js";
import { printList } from "./collections.js";
import { printSlot, PUNCTUATION, scrub, truncate } from "./slot.js";
import { printShown } from "./value.js";

/** One walk over a value, and the steps that every string goes through: mask, truncate, escape. */
export class Walk<T> implements Printer<T> {
  readonly layoutName: string;
  readonly root: Options;
  room: number;
  levels: number;
  outermost = true;
  allowsDirect = false;
  usedDirect = false;
  title: Title | undefined = undefined;
  private readonly maxDepth: number;

  constructor(
    readonly layout: Layout<T>,
    public options: Options,
  ) {
    this.layoutName = layout.name;
    this.root = options;
    this.room = options.maxLength;
    this.levels = this.maxDepth = options.maxDepth < MAX_NESTING ? options.maxDepth : MAX_NESTING;
  }

  get depth(): number {
    return this.maxDepth - this.levels;
  }

  slot(owner: object, key: string | number, rule: Rule, hide?: Hiding): T | undefined {
    // A group has a line for each bracket.
    if (this.layout.indented) this.room -= 2 * this.depth * this.root.indent.length;
    return printSlot(this, owner, key, rule, hide);
  }

  show(value: unknown, rule: Rule): T {
    return printShown(this, value, rule);
  }

  items(list: Iterable<unknown>, count: number, rule: Rule, hide: Hiding): T {
    return printList(this, list, count, rule, hide);
  }

  scrub(text: string): string {
    return scrub(this, text);
  }

  truncate(text: string): string {
    return truncate(this, text);
  }

  string(text: string, bare?: boolean): T {
    const shown = this.truncate(text);
    if (bare) return this.word(shown);
    const node = this.layout.text(shown);
    this.room -= (typeof node === "string" ? node : shown).length + PUNCTUATION;
    return node;
  }

  word(text: string, json: Json = text): T {
    this.room -= text.length + PUNCTUATION;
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

  aside<U>(layout: Layout<U>, print: (printer: Printer<U>) => U): U {
    const printer = new Walk(layout, this.options);
    printer.room = this.room;
    printer.levels = this.levels;
    printer.outermost = false;
    return print(printer);
  }
}
