/** What a member of no primitive type mostly holds, spelt without the general path: a string, an integer, a list of strings. */
import { json } from "../../layouts/json.js";
import { line } from "../../layouts/line.js";
import type { Writer } from "../../protocol/direct.js";
import type { Printer, Rule } from "../../protocol/printing.js";
import { hasDepthLeft, PUNCTUATION } from "../nesting.js";
import { hidingOfItem } from "../safe-defaults.js";

function isUncutString(value: unknown, { options, room }: Printer<unknown>): value is string {
  return typeof value === "string" && value.length <= options.maxStringLength && value.length <= room;
}

/** Whether the list prints whole, and no item of it names the next as a secret. */
function isOrdinaryList(list: readonly unknown[], printer: Printer<unknown>): boolean {
  const { length } = list;
  const { options, room } = printer;
  if (length === 0 || length > options.maxItems || length * PUNCTUATION > room) return false;
  if (options.foreign || !hasDepthLeft(printer)) return false;
  for (let at = 0; at < length; at++) {
    if (!isUncutString(list[at], printer) || hidingOfItem(list, at, length, options)) return false;
  }
  return true;
}

function spellList(writer: Writer, printer: Printer<unknown>, list: readonly unknown[]): string {
  const { layout, options } = printer;
  const joint = layout === json ? '","' : layout === line ? `"${options.itemSeparator}"` : '", "';
  printer.room -= PUNCTUATION;
  let text = `["${writer.text(list[0])}`;
  for (let at = 1; at < list.length && printer.room > 0; at++) text += joint + writer.text(list[at]);
  return `${text}"]`;
}

/** For the layouts that give text. Declines with `undefined`. */
export function spellOrdinary(
  writer: Writer,
  printer: Printer<unknown>,
  value: unknown,
  { names, pattern, bare }: Rule,
): string | number | undefined {
  if (names || pattern || bare) return undefined;
  if (isUncutString(value, printer)) return `"${writer.text(value)}"`;
  if (Number.isInteger(value)) return writer.number(value, printer.options.decimals);
  return Array.isArray(value) && isOrdinaryList(value, printer) ? spellList(writer, printer, value) : undefined;
}
