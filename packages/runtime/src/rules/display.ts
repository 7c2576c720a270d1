/** The rules that decorate what is already masked: a title, and `OutputDisplay`. */
import { enclose, joinItems, line } from "../layouts/line.js";
import type { TitleTemplate } from "../protocol/definition.js";
import type { Display, Layout, Options, Printer } from "../protocol/printing.js";
import { escapeBare } from "../text/escape.js";
import { HIDDEN } from "../text/spans.js";

/** The line layout with no quotes. */
const unquoted: Layout<string> = { ...line, text: escapeBare };

/** A title from text and member names in turn, starting with text. */
export function title(...parts: string[]): TitleTemplate {
  return (printer, owner, members) => {
    const insert = (name: string): string => {
      const member = members.find((candidate) => candidate.name === name);
      return member ? printer.aside(unquoted, (inner) => inner.slot(owner, name, member) ?? HIDDEN) : HIDDEN;
    };
    return parts.map((part, index) => (index % 2 ? insert(part) : part)).join("");
  };
}

export interface DisplayOptions<Value = unknown, Owner = object> {
  /** The name to print in place of the member's. */
  name?: string;
  /** Print only the value, without quotes. In a line, a space stands before it instead of a comma. */
  noKey?: boolean;
  prefix?: string;
  suffix?: string;
  decimals?: number;
  maxItems?: number;
  /** Between the items of a list. */
  separator?: string;
  /** Print the member only when this holds. */
  when?: (value: Value, owner: Owner) => unknown;
}

/** Decorates what a member's other rules have already masked, so it can never show more than they do. */
export function display({
  name,
  noKey,
  when,
  prefix = "",
  suffix = "",
  separator,
  ...limits
}: DisplayOptions): Display {
  const base = noKey ? unquoted : line;
  const inline: Layout<string> = {
    ...base,
    group(group) {
      if (group.keys) return base.group(group);
      return (noKey ? joinItems : enclose)(group, separator ?? group.options.itemSeparator);
    },
  };
  const decorated = noKey || prefix || suffix || separator !== undefined;
  return {
    name,
    noKey,
    when,
    print<T>(printer: Printer<T>, render: <U>(printer: Printer<U>) => U): T {
      const options: Options = { ...printer.options, ...limits };
      return printer.using(options, () =>
        decorated && !printer.layout.structured
          ? printer.word(prefix + printer.aside(inline, render) + suffix)
          : render(printer),
      );
    },
  };
}
