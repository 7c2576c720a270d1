/** Finds the values that printing an object would hide, in it and in what it holds. */
import { readProperty } from "../decide/reading.js";
import { shapeIfMarked, type Shape } from "../print/shape.js";
import { NO_RULE, type Rule } from "../protocol/printing.js";
import { isBinary, isError, isObject, isPlain, tagOf } from "../values/kinds.js";

const MAX_VALUES = 1000;

type KeyAndValue = [key: unknown, value: unknown];

/** A getter or a proxy that throws must not cost an error its message. */
function unlessThrown<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function isList(value: object): boolean {
  return Array.isArray(value) || tagOf(value) === "Set";
}

/** Items and fields, and an error's cause. No getter is called. */
function entriesOf(value: object): KeyAndValue[] {
  if (Array.isArray(value))
    return Array.from({ length: Math.min(value.length, MAX_VALUES) }, (_, at) => [at, value[at]]);
  if (/^(?:Set|Map)$/.test(tagOf(value))) return [...(value as Map<unknown, unknown>).entries()];
  return Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([key, { enumerable }]) => enumerable || key === "cause")
    .map(([key, field]) => [key, field.value]);
}

/** No getter is called that printing would not call anyway. */
function hiddenMembers(owner: object, { chain, members }: Shape): unknown[] {
  const fields = new Map(entriesOf(owner));
  const field = (name: string): unknown => fields.get(name);
  const names = new Set(chain.flatMap(({ hidden = [] }) => hidden));
  const isText = (name: string): boolean => name === "message" && isError(owner);
  const ruled = members.filter(
    ({ name, hide, auto }) => !isText(name) && !hide?.reveals && (hide ?? auto ?? names.has(name)),
  );
  return [
    ...[...names].map(field),
    ...ruled.flatMap(({ name, hide, get }) =>
      unlessThrown(() => [get ? get(owner) : hide && !hide.unread ? readProperty(owner, name) : field(name)]),
    ),
  ];
}

/** The parts of an object that printing could reach, each with the rule from its class or its declared type. */
function partsOf(holder: object, rule: Rule): [unknown, Rule][] {
  const members = shapeIfMarked(holder)?.members;
  if (!members && isList(holder)) return entriesOf(holder).map(([, item]) => [item, rule]);
  if (!members && !isPlain(holder) && !isError(holder) && tagOf(holder) !== "Map") return [];
  const ruleOf = (key: unknown): Rule | undefined =>
    members ? members.find(({ name }) => name === key) : rule.nested?.entry?.(key as string);
  return entriesOf(holder).map(([key, part]) => [part, ruleOf(key) ?? NO_RULE]);
}

function hiddenValues(root: object): unknown[] {
  const values: unknown[] = [];
  const held = new Map<object, Rule>([[root, NO_RULE]]);
  for (const [holder, holderRule] of held) {
    const [shape] = unlessThrown(() => [shapeIfMarked(holder)]);
    if (shape) values.push(...unlessThrown(() => hiddenMembers(holder, shape)));
    for (const [part, rule] of unlessThrown(() => partsOf(holder, holderRule))) {
      const hidden = rule.hide && !rule.hide.reveals;
      if (hidden && !shape) values.push(part);
      else if (!hidden && isObject(part) && !held.has(part) && held.size < MAX_VALUES) held.set(part, rule);
    }
  }
  return values;
}

/** The text of every string and number that an object hides. */
export function hiddenTexts(root: object): string[] {
  const found = new Set(hiddenValues(root));
  const limit = found.size + MAX_VALUES;
  for (const value of found) {
    if (!isObject(value) || found.size > limit) continue;
    for (const [, inner] of unlessThrown(() => (isBinary(value) ? [] : entriesOf(value)))) found.add(inner);
  }
  const texts = [...found].filter((value) => /^(?:string|number|bigint)$/.test(typeof value)).map(String);
  return texts.filter(Boolean);
}
