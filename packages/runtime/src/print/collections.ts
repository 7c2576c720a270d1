import { hidingOfEntry, hidingOfItem, keyRules, type KeyRules } from "../decide/safe-defaults.js";
import { line } from "../layouts/line.js";
import { NO_RULE, type Group, type Hiding, type Printer, type Rule, type Title } from "../protocol/printing.js";
import { numberAlike } from "../text/words.js";
import { isObject } from "../values/kinds.js";
import { MAX_NAME_LENGTH } from "../values/remember.js";
import { enter, leave, PUNCTUATION } from "./slot.js";

export function newGroup<T>(printer: Printer<T>, source: object, keyed: boolean, title?: Title): Group<T> {
  printer.room -= PUNCTUATION + (title?.text.length ?? 0);
  const keys = keyed ? [] : undefined;
  return {
    items: [],
    keys,
    numbers: undefined,
    renamed: false,
    more: 0,
    declared: false,
    title,
    outermost: false,
    source,
    options: printer.options,
  };
}

/** Whether programs read the layout, and so rely on its keys. */
function keepsKeys({ layout }: Printer<unknown>): boolean {
  return layout.structured ?? layout.name === "pairs";
}

export function addKeyed<T>(printer: Printer<T>, group: Group<T>, key: string, rule: Rule, node: T | undefined): void {
  if (node === undefined) return;
  const keyless = rule.display?.noKey && !keepsKeys(printer);
  printer.room -= key.length + PUNCTUATION;
  group.keys!.push(keyless ? undefined : key);
  group.items.push(node);
}

/** As many of a collection's items as could print. The rest are never touched. */
function leading<Item>({ options, room }: Printer<unknown>, items: Iterable<Item>): readonly Item[] {
  if (Array.isArray(items)) return items;
  const taken: Item[] = [];
  for (const item of items) {
    if (taken.length >= options.maxItems || taken.length > room) break;
    taken.push(item);
  }
  return taken;
}

/** Visits as many of `count` things as the limits allow. */
function collect<T>(
  printer: Printer<T>,
  group: Group<T>,
  items: readonly unknown[],
  count: number,
  add: (index: number) => void,
): T {
  const refusal = enter(printer, group.source);
  if (refusal !== undefined) return refusal;
  try {
    const end = Math.min(items.length, printer.options.maxItems);
    let seen = 0;
    while (seen < end && printer.room > 0) add(seen++);
    group.more = count - seen;
    if (group.renamed && keepsKeys(printer)) group.keys = numberAlike(group.keys as string[]);
    return printer.layout.group(group);
  } finally {
    leave(printer);
  }
}

/** What a collection's rule says about the values inside it. */
export function innerRule(rule: Rule): Rule {
  const { names, pattern, nested, bare, type } = rule;
  return names || pattern || nested || bare || type ? { names, pattern, nested, bare, type } : NO_RULE;
}

export function printList<T>(
  printer: Printer<T>,
  list: Iterable<unknown>,
  count: number,
  rule: Rule,
  hide?: Hiding,
): T {
  const group = newGroup(printer, list, false);
  const itemRule = innerRule(rule);
  const items = leading(printer, list);
  return collect(printer, group, items, count, (index) => {
    const hiding = hide ?? hidingOfItem(items, index, count, printer.options);
    group.items.push(printer.slot(items, index, itemRule, hiding)!);
  });
}

function addEntry<T>(
  printer: Printer<T>,
  group: Group<T>,
  key: string,
  owner: object,
  at: string | number,
  rule: Rule,
  rules: KeyRules,
): void {
  const { rename, maxStringLength } = printer.options;
  const known = rule.nested?.entry?.(key);
  const entryRule = known && rule.optional ? { ...known, optional: true } : (known ?? rule);
  const isShort = key.length <= Math.min(maxStringLength, printer.room, MAX_NAME_LENGTH);
  const byKey = isShort ? rules(key) : undefined;
  const hide =
    entryRule.hide ?? (byKey ? byKey.hiding(group.source) : hidingOfEntry(group.source, key, printer.options));
  const shown = byKey && !rename ? byKey.shown : printer.scrub(rename?.(key) ?? key);
  const label = entryRule.display?.name ?? printer.truncate(shown);
  if (label !== at) group.renamed = true;
  addKeyed(printer, group, label, entryRule, printer.slot(owner, at, entryRule, hide));
}

export function printEntries<T>(printer: Printer<T>, map: Iterable<[unknown, unknown]>, count: number, rule: Rule): T {
  const group = newGroup(printer, map, true);
  const valueRule = innerRule(rule);
  // Only the rules of a declared type apply to the keys of a map.
  const keyRule = rule.nested?.leaves ? { nested: rule.nested } : NO_RULE;
  const entries = leading(printer, map);
  const rules = keyRules(printer.options);
  return collect(printer, group, entries, count, (at) => {
    const entry = entries[at]!;
    const [key] = entry;
    const composite = isObject(key) || typeof key === "function";
    const name = composite ? printer.aside(line, (inner) => inner.slot(entry, 0, keyRule)!) : String(key);
    const index = group.items.length;
    addEntry(printer, group, name, entry, 1, valueRule, rules);
    if (typeof key === "number" && group.keys![index] === name) (group.numbers ??= [])[index] = key;
  });
}

const OPTIONAL: Rule = { optional: true };

export function printRecord<T>(
  printer: Printer<T>,
  record: object,
  rule: Rule,
  keys = Object.keys(record),
  title?: Title,
): T {
  if (printer.outermost) printer.title = title;
  const group = newGroup(printer, record, true, title);
  let valueRule = innerRule(rule);
  // As `JSON.stringify` does, JSON leaves out a key whose value is undefined.
  if (printer.layoutName === "json" || printer.layoutName === "data") {
    valueRule = valueRule === NO_RULE ? OPTIONAL : { ...valueRule, optional: true };
  }
  const rules = keyRules(printer.options);
  return collect(printer, group, keys, keys.length, (at) =>
    addEntry(printer, group, keys[at]!, record, keys[at]!, valueRule, rules),
  );
}
