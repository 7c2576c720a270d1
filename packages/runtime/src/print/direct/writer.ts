/** The steps of direct code. Each takes the room that the general path would, so that both are cut alike. */
import { hideAndEscape, hideCredentials } from "../../detect/credentials.js";
import { isPlainText } from "../../detect/gate.js";
import { fixedText, numberText } from "../../formats/scalar-text.js";
import { afterLabel, block } from "../../layouts/block.js";
import { withoutUndefined } from "../../layouts/data.js";
import { json } from "../../layouts/json.js";
import type { Node } from "../../layouts/outline.js";
import { align, fillRows } from "../../layouts/rows.js";
import { keepEnds } from "../../masks/ends.js";
import type { Member } from "../../protocol/definition.js";
import type { Writer } from "../../protocol/direct.js";
import type { Printer } from "../../protocol/printing.js";
import { escapeQuoted } from "../../text/escape.js";
import { HIDDEN } from "../../text/hidden.js";
import { isObject } from "../../values/kinds.js";
import { MAX_COUNTED } from "../masked.js";
import { PUNCTUATION } from "../nesting.js";
import { handleIfMade, handlePromises, holds } from "../promises.js";
import { spellOrdinary } from "./ordinary.js";
import { labelOf, mayBeAbsent, type Part } from "./plan.js";

/** Writes the members that one class declares. An attempt is spoilt when the printer has no room left. */
export class PartWriter implements Writer {
  ready = true;
  handed = true;
  private leftOut = false;
  private readonly maxStringLength: number;

  constructor(
    protected readonly printer: Printer<unknown>,
    protected readonly owner: object,
    private readonly part: Part,
    private readonly width: number,
  ) {
    this.maxStringLength = printer.options.maxStringLength;
  }

  /** Runs the code, and gives what it wrote. */
  run(): unknown {
    const { write, method } = this.part;
    const written = method ? method.call(this.owner, this) : write!(this.owner, this);
    if (typeof written === "string") return written;
    if (!written) return this.spoil();
    return this.leftOut ? withoutUndefined(written) : written;
  }

  text(value: unknown): string {
    if (!this.takes(value) || !isPlainText(value)) return this.search(value);
    this.printer.room -= value.length + this.part.stringCost;
    return value;
  }

  plain(value: unknown): string {
    return this.takes(value) ? this.escape(value) : this.misfit(value);
  }

  ends(value: unknown, prefixLen: number, suffixLen: number): string {
    if (!this.takes(value) || value.length > MAX_COUNTED) return this.misfit(value);
    const shown = keepEnds(value, prefixLen, suffixLen);
    // To read the result would be to copy it, so the value is what is checked.
    return escapeQuoted(value) === value ? this.place(shown) : this.escape(shown);
  }

  masked(value: unknown, index: number): string {
    if (!this.takes(value)) return this.misfit(value);
    return this.escape(this.part.members[index]!.hide!.mask!(value, this.printer.options)!);
  }

  isText(value: unknown): boolean {
    if (typeof value !== "string") return Boolean(this.misfit(value));
    this.printer.room -= HIDDEN.length + this.part.stringCost;
    return true;
  }

  number(value: unknown, decimals?: number): string | number {
    if (decimals !== undefined || !Number.isInteger(value)) return this.fraction(value, decimals);
    const text = `${value}`;
    this.printer.room -= text.length + PUNCTUATION;
    return this.part.escapes ? text : (value as number);
  }

  flag(value: unknown): boolean {
    if (typeof value !== "boolean") return Boolean(this.misfit(value));
    this.printer.room -= (value ? "true" : "false").length + PUNCTUATION;
    return value;
  }

  value(value: unknown, index: number): unknown {
    const { printer } = this;
    const member = this.part.members[index]!;
    if (printer.room <= 0) return this.misfit(value);
    const marked = isObject(value) && !member.pattern ? printer.marked(value, member) : undefined;
    const node = marked ?? (this.part.escapes ? spellOrdinary(this, printer, value, member) : undefined);
    if (node !== undefined) return this.embed(member, node);
    if (!(value instanceof Date)) handleIfMade(this.owner, member.name, value);
    return this.embed(member, value === undefined && member.optional ? undefined : printer.show(value, member));
  }

  member(index: number): unknown {
    const { printer } = this;
    const member = this.part.members[index]!;
    return printer.room <= 0 ? "" : this.embed(member, printer.slot(this.owner, member.name, member));
  }

  optional(label: string, printed: unknown): string {
    return printed === undefined ? "" : label + printed;
  }

  inherited(): unknown {
    const { printer } = this;
    const { base } = this.part;
    const written = base ? new PartWriter(printer, this.owner, base, this.width).run() : "";
    if (!written || typeof written !== "string" || printer.layout === block) return written;
    return (printer.layout === json ? "," : printer.options.memberSeparator) + written;
  }

  rows(texts: readonly string[], ...values: unknown[]): string {
    const { indent } = this.printer.root;
    const { alignments } = this.part;
    const depth = this.depth();
    let alignment = alignments[depth];
    if (alignment?.width !== this.width || alignment.indent !== indent) {
      alignments[depth] = alignment = align(texts, indent, depth, this.width);
    }
    return fillRows(alignment, values);
  }

  close(written: unknown): unknown {
    return written;
  }

  fallBack(): unknown {
    return undefined;
  }

  /** How far the rows are indented. Those of an outermost value with no title start at the edge. */
  private depth(): number {
    const { depth, title } = this.printer;
    return title ? depth : depth - 1;
  }

  private search(value: unknown): string {
    if (!this.takes(value)) return this.misfit(value);
    const { options } = this.printer;
    return this.place(this.part.escapes ? hideAndEscape(value, options) : hideCredentials(value, options));
  }

  private fraction(value: unknown, decimals: number | undefined): string | number {
    if (typeof value !== "number" || !Number.isFinite(value)) return this.misfit(value);
    const text = numberText(value, decimals);
    this.printer.room -= text.length + PUNCTUATION;
    if (!this.part.escapes) return decimals === undefined ? value : Number(text);
    return decimals !== undefined && this.printer.layout === json ? fixedText(value, decimals, true) : text;
  }

  private takes(value: unknown): value is string {
    return typeof value === "string" && value.length <= this.maxStringLength;
  }

  private escape(shown: string): string {
    return this.place(this.part.escapes ? escapeQuoted(shown) : shown);
  }

  private place(shown: string): string {
    if (shown.length > this.maxStringLength) return this.spoil();
    this.printer.room -= shown.length + this.part.stringCost;
    return shown;
  }

  /** Fits what the general path printed into the text. */
  private embed(member: Member, node: unknown): unknown {
    const { printer } = this;
    if (node === undefined) {
      this.leftOut = true;
      return undefined;
    }
    if (mayBeAbsent(member)) printer.room -= labelOf(member).length + PUNCTUATION;
    return printer.layout === block ? afterLabel(node as Node, printer.root.indent, this.depth() + 1) : node;
  }

  private misfit(value: unknown): string {
    if (isObject(value)) {
      const field = this.part.members.find(({ name }) => holds(this.owner, name, value));
      if (!field) handlePromises(value);
    }
    return this.spoil();
  }

  private spoil(): string {
    this.printer.room = -Infinity;
    return "";
  }
}
