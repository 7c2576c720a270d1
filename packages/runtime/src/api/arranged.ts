import { keyStyle } from "../formats/key-styles.js";
import { toTitle } from "../layouts/layout.js";
import type { Group, Layout, Title } from "../protocol/printing.js";
import type { ClassOptions } from "../markers/class-marker.js";
import { compareNames } from "../rules/inherit.js";

/** Applies `title`, `sort` and `include`, which generated code settles at compile time, to a value that has none. */
export function arranged<T, Result>(
  layout: Layout<T, Result>,
  root: unknown,
  options: ClassOptions,
): Layout<T, Result> {
  const { title, sort, include, keys: style } = options;
  const included = Array.isArray(include) ? include.map((name) => (style ? keyStyle(style)(name) : name)) : undefined;
  if (title === undefined && !sort && !included) return layout;
  const retitle = (own: Title | undefined): Title | undefined =>
    title === undefined ? own : title ? toTitle(title) : undefined;

  function arrange(group: Group<T>): Group<T> {
    const { keys, items, numbers } = group;
    if (!keys) return group;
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
