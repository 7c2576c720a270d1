/** `redact` and `stringify`, which print any value without the transformer. */
import { keyStyle } from "../formats/key-styles.js";
import { data } from "../layouts/data.js";
import { toTitle } from "../layouts/line.js";
import { layoutNamed } from "../layouts/names.js";
import type { ClassOptions } from "../markers/class-marker.js";
import { printAny } from "../print/print.js";
import type { Group, Json, Layout, Options, Title } from "../protocol/printing.js";
import { compareNames } from "../rules/inherit.js";
import { isObject } from "../values/kinds.js";
import { optionsCompiler, startOptions, type PrintOptions } from "./call-options.js";

/** Puts a value's masked members into a title, as a class does. A name that is none of them stays as it is written. */
function filledTitle(title: string, value: unknown, options: Options): string {
  if (!/[{}]/.test(title)) return title;
  const members = printAny(value, data, { ...options, rename: undefined });
  return title.replace(/\{\{|\}\}|\{([^{}]+)\}/g, (token, name: string | undefined) => {
    if (name === undefined) return token.charAt(0);
    if (!isObject(members) || !Object.hasOwn(members, name)) return token;
    const member = (members as Record<string, Json>)[name];
    return typeof member === "string" ? member : JSON.stringify(member);
  });
}

type Keys = readonly (string | undefined)[];

/** Plain data outside a marked object has been restyled as it was walked. Keys that would come out alike are kept. */
function restyled({ keys, declared, options }: Group<unknown>, restyle: (key: string) => string): Keys {
  if (options.rename && !declared) return keys!;
  const styled = keys!.map((key) => key && restyle(key));
  return new Set(styled).size === new Set(keys).size ? styled : keys!;
}

/** Applies `title`, `sort`, `include` and `keys`, which generated code settles at compile time, to any value. */
function arranged<T, Result>(
  layout: Layout<T, Result>,
  root: unknown,
  { title, sort, include, keys: style }: ClassOptions,
): Layout<T, Result> {
  if (title === undefined && !sort && !style && !Array.isArray(include)) return layout;
  const restyle = style && keyStyle(style);
  const included = Array.isArray(include) ? include.map((name) => restyle?.(name) ?? name) : undefined;
  const retitle = (own: Title | undefined): Title | undefined =>
    title === undefined ? own : title ? toTitle(title) : undefined;

  function arrange(group: Group<T>): Group<T> {
    if (!group.keys) return group;
    const { items, numbers } = group;
    const keys = restyle ? restyled(group, restyle) : group.keys;
    const outermost = group.source === root;
    let order = keys.map((_, index) => index);
    if (outermost && included) order = order.filter((index) => included.includes(keys[index]));
    if (sort) order.sort((a, b) => compareNames(keys[a] ?? "", keys[b] ?? ""));
    return {
      ...group,
      ...(outermost && title !== undefined && { title: retitle(group.title), declared: true }),
      keys: order.map((index) => keys[index]),
      items: order.map((index) => items[index]!),
      numbers: numbers && order.map((index) => numbers[index]),
    };
  }

  return {
    ...layout,
    group: (group) => layout.group(arrange(group)),
    finish: (node, own, settings) => layout.finish(node, retitle(own), settings),
  };
}

const compileForData = optionsCompiler(false);

/**
 * A masked, JSON-safe copy of anything, for structured loggers and HTTP replies.
 * @example redact({ user: "ann", password: "hunter2" }) // { user: "ann", password: "***" }
 */
export function redact(value: unknown, options?: PrintOptions): Json {
  if (!isObject(options)) return printAny(value, data, startOptions(value, undefined));
  return printAny(value, arranged(data, value, options), startOptions(value, compileForData(options)));
}

const compileForText = optionsCompiler(true);
const DEFAULTS = compileForText({});

/**
 * Prints anything, as well as can be done without the transformer. Marked objects keep their own rules.
 * @example stringify({ user: "ann", password: "hunter2" }) // {user="ann", password="***"}
 */
export function stringify(value: unknown, options?: PrintOptions): string {
  if (!isObject(options)) return printAny(value, layoutNamed("line"), startOptions(value, DEFAULTS));
  const { title, sort, include, keys } = options;
  const layout = layoutNamed(options.layout ?? options.toStringLayout ?? "line");
  const start = startOptions(value, compileForText(options));
  const arrangement = { title: title && filledTitle(title, value, start), sort, include, keys };
  return printAny(value, arranged(layout, value, arrangement), start);
}
