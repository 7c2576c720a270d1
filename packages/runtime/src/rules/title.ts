import { line } from "../layouts/line.js";
import type { TitleTemplate } from "../protocol/definition.js";
import type { Layout } from "../protocol/printing.js";
import { escapeBare } from "../text/escape.js";
import { HIDDEN } from "../text/hidden.js";

/** The line layout with no quotes. */
export const unquoted: Layout<string> = { ...line, text: escapeBare };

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
