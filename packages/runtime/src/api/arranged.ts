import { keyStyle } from "../formats/key-styles.js";
import { toTitle } from "../layouts/layout.js";
import type { Group, Layout, Title } from "../protocol/printing.js";
import type { ClassOptions } from "../markers/class-marker.js";
import { compareNames } from "../rules/compose.js";

type Keys = readonly (string | undefined)[];

/** Plain data outside a marked object has been restyled as it was walked. Keys that would come out alike are kept. */
function restyled({ keys, declared, options }: Group<unknown>, restyle: (key: string) => string): Keys {
  if (options.rename && !declared) return keys!;
  const styled = keys!.map((key) => key && restyle(key));
  return new Set(styled).size === new Set(keys).size ? styled : keys!;
}

/** Applies `title`, `sort`, `include` and `keys`, which generated code settles at compile time, to any value. */
export function arranged<T, Result>(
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
