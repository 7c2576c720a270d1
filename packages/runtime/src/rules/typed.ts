/** What `createPrinter` compiles a type to. */
import { block } from "../layouts/block.js";
import { data } from "../layouts/data.js";
import { line } from "../layouts/line.js";
import { layoutNamed, type LayoutName } from "../layouts/names.js";
import { printObject } from "../print/object.js";
import { DEFAULT_OPTIONS } from "../print/options.js";
import { printAny } from "../print/print.js";
import { isMarked, link, type Shape } from "../print/shape.js";
import type { Definition } from "../protocol/definition.js";
import type { Json, Layout, Nested, Options, Rule } from "../protocol/printing.js";
import { isError, tagOf } from "../values/kinds.js";
import { overlay } from "./overlay.js";

/** An object type. The definition comes late, since types may refer to each other. */
export function typed(define: () => Definition): Nested {
  let shape: Shape | undefined;
  return {
    open(printer, value) {
      shape ??= link([define()]);
      const type = shape.chain[0]!;
      if (isMarked(value)) {
        const rules = new Map(type.members.map((member) => [member.name, member]));
        return printObject(printer, value, overlay(value, rules, printer.outermost ? type : undefined));
      }
      // A union may hold a URL or an error beside the object type.
      const builtIn = !printer.outermost && (isError(value) || /^(?:URL|RegExp)$/.test(tagOf(value)));
      return builtIn ? undefined : printObject(printer, value, shape);
    },
  };
}

/** A map or record whose values have a known type. */
export function entries(rule: Rule, nested?: Nested): Nested {
  return { ...nested, entry: () => rule };
}

export interface TypePrinter<T> {
  /** Prints in the `toStringLayout`. */
  format(value: T): string;
  /** Prints in the `layout`, or in the one given. */
  optionsToString(value: T, layout?: LayoutName): string;
  /** A masked, JSON-safe copy. */
  redact(value: T): Json;
}

export interface PrinterDefinition {
  build: string;
  root: Rule;
  options?: Partial<Options>;
  layout?: Layout<unknown, string>;
  toStringLayout?: Layout<unknown, string>;
}

export function printer(definition: PrinterDefinition): TypePrinter<unknown> {
  const { root, layout = block, toStringLayout = line } = definition;
  const options = { ...DEFAULT_OPTIONS, ...definition.options };
  return {
    format: (value) => printAny(value, toStringLayout, options, root),
    optionsToString: (value, name) =>
      printAny(value, typeof name === "string" ? layoutNamed(name) : layout, options, root),
    redact: (value) => printAny(value, data, options, root),
  };
}
