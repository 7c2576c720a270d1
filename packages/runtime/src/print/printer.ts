import { needsCare } from "../detect/gate.js";
import { andMore, type Json, type Layout, type Title } from "../layouts/layout.js";
import { head } from "../text/code-points.js";
import { HIDDEN } from "../text/hidden.js";
import type { Folder, Member, Options } from "../protocol/definition.js";
import { hideCredentials, MAY_HOLD_CREDENTIAL } from "../detect/credentials.js";
import { printPlainly, printSlot } from "./slot.js";

/** What a quote, comma or bracket adds to a value, near enough, in any layout. */
export const PUNCTUATION = 4;

/** The state of one call to print, and the steps that every string goes through: mask, truncate, escape. */
export class Printer<T> implements Folder {
  readonly layoutName: string;
  /** How many more characters may be printed. */
  room: number;
  /** How many more levels may be opened. */
  levels: number;
  outermost = true;
  /** The outermost object's title, if the layout has yet to print it. */
  title: Title | undefined = undefined;
  /** Straight-line code cannot stop half way, so it is given up once the room has run out. */
  folding = true;

  constructor(
    readonly layout: Layout<T>,
    public options: Options,
  ) {
    this.layoutName = layout.name;
    this.room = options.maxLength;
    this.levels = options.maxDepth;
  }

  /** Hides credentials. A string too long to search is hidden whole if one could start in the part that shows. */
  scrub(text: string): string {
    const { options } = this;
    if (text.length <= options.maxStringLength) return needsCare(text) ? hideCredentials(text, options) : text;
    return options.autoMask && MAY_HOLD_CREDENTIAL.test(text.slice(0, options.maxStringLength)) ? HIDDEN : text;
  }

  truncate(text: string): string {
    // A few characters always fit, so that `***` is never cut.
    const limit = Math.min(this.options.maxStringLength, Math.max(this.room, 16));
    if (text.length <= limit || text === HIDDEN) return text;
    const shown = head(text, limit);
    return shown + andMore(text.length - shown.length);
  }

  /** A string that is safe to show. */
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

  /** Runs `print` with other options. */
  using<R>(options: Options, print: () => R): R {
    const outer = this.options;
    this.options = options;
    try {
      return print();
    } finally {
      this.options = outer;
    }
  }

  /** Prints something in another layout, within this printer's limits. */
  aside<U>(layout: Layout<U>, print: (printer: Printer<U>) => U): U {
    const printer = new Printer(layout, this.options);
    printer.room = this.room;
    printer.levels = this.levels;
    printer.outermost = false;
    return print(printer);
  }

  isNumber(value: unknown): boolean {
    return Number.isFinite(value);
  }

  text(value: string): string {
    if (value.length > this.options.maxStringLength || needsCare(value)) return this.plain(this.scrub(value));
    this.room -= value.length;
    return value;
  }

  plain(value: string): string {
    const shown = this.layout.folding!.escape(this.truncate(value));
    this.room -= shown.length;
    return shown;
  }

  mask(value: string, member: Member): string {
    return this.plain(member.hide!.mask!(value, this.options)!);
  }

  value(value: unknown): unknown {
    return this.layout.folding!.embed(printPlainly(this, value), this.options);
  }

  member(owner: object, member: Member): unknown {
    const node = printSlot(this, owner, member.name, member);
    return node === undefined ? node : this.layout.folding!.embed(node, this.options);
  }
}
