/** The one search for the values that printing an object would hide, in it and in what it holds. */
import { ALL_STARS, decide, hidingOf } from "../decide/actions.js";
import { children, isListOrSet, type Child } from "../decide/children.js";
import { readProperty } from "../decide/reading.js";
import type { Policy } from "../detect/policy.js";
import { DEFAULT_OPTIONS, shapeIfMarked, type Shape } from "../print/shape.js";
import type { Member } from "../protocol/definition.js";
import { NO_RULE, type Hiding, type Options, type Rule } from "../protocol/printing.js";
import { isError, isObject, isPlain, tagOf } from "../values/kinds.js";

/** A value, with the action that applies to it or to what encloses it. */
export interface Found<Value = unknown> {
  value: Value;
  rule: Rule;
  options: Options;
}

/** How far a search goes, and what it goes by beside the rules of classes and of declared types. */
export interface Scope {
  /** So many values are looked at, of which half may be ones that are shown. */
  limit: number;
  /** Whether the fields of an unmarked object that is not hidden are searched. */
  opens(holder: object): boolean;
  /** The members of a marked object and the options inside it, where it stands. */
  place(shape: Shape, outer: Options): Pick<Shape, "members" | "options">;
  /** What hides a child that has no marker. `earlier` has the values of its holder up to it. */
  byName?(holder: object, child: Child, earlier: readonly unknown[], policy: Policy): Hiding | undefined;
}

/** A getter or a proxy that throws must not cost an error its message. */
function unlessThrown<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const HIDDEN_RULE: Rule = { hide: ALL_STARS };

/** The members that print, and the fields that are hidden without printing. No getter is run that printing would not run. */
function membersOf(owner: object, { chain }: Shape, members: readonly Member[]): Child[] {
  const fields = new Map([...children(owner, undefined)].map(({ key, value }) => [key, value]));
  const hidden = new Set(chain.flatMap((definition) => definition.hidden ?? []));
  const declared = members.flatMap((member): Child[] => {
    const { name, hide, get, skip } = member;
    if (name === "message" && isError(owner)) return [];
    const rule = hidden.has(name) && !hidingOf(member) && !hide?.reveals ? HIDDEN_RULE : member;
    if (!hidingOf(rule)) return skip ? [] : [{ key: name, value: fields.get(name), rule }];
    const read = (): unknown =>
      get ? get(owner) : hide?.unread || skip ? fields.get(name) : readProperty(owner, name);
    return [{ key: name, value: unlessThrown(read), rule }];
  });
  const others = [...new Set([...hidden, ...fields.keys()])].filter(
    (name) => !declared.some(({ key }) => key === name),
  );
  return declared.concat(
    others
      .map((key) => ({ key, value: fields.get(key), rule: hidden.has(key as string) ? HIDDEN_RULE : NO_RULE }))
      // A field that does not print, such as an error's cause, may hold a marked object.
      .filter(({ value, rule }) => rule.hide ?? isObject(value)),
  );
}

/** Every string, number and URL that can be reached from `root`, breadth first. */
export function scalarsIn(root: Found<object>, scope: Scope): Found<string | number | bigint>[] {
  const scalars: Found<string | number | bigint>[] = [];
  const queue: Found<object>[] = [root];
  const [shown, hidden] = [new Set([root.value]), new Set<object>()];
  let count = 0;

  function add(value: unknown, rule: Rule, options: Options): void {
    const scalar = tagOf(value) === "URL" ? String(value) : value;
    if (typeof scalar === "string" || typeof scalar === "number" || typeof scalar === "bigint") {
      scalars.push({ value: scalar, rule, options });
    } else if (isObject(value) && !(rule.hide ? hidden : shown).has(value)) {
      (rule.hide ? hidden : shown).add(value);
      queue.push({ value, rule, options });
    }
  }

  /** A mask applies to each item of a list, and hides any other object whole. */
  function searchHidden({ value: holder, rule, options }: Found<object>): void {
    for (const { value } of children(holder, undefined)) {
      if (++count > scope.limit) return;
      add(value, isListOrSet(holder) ? rule : HIDDEN_RULE, options);
    }
  }

  function searchShown({ value: holder, rule: { nested }, options: outer }: Found<object>): void {
    const shape = shapeIfMarked(holder);
    if (!shape && !scope.opens(holder)) return;
    const { members, options } = shape ? scope.place(shape, outer) : { members: [], options: outer };
    const earlier: unknown[] = [];
    for (const child of shape ? membersOf(holder, shape, members) : children(holder, nested)) {
      if (!shape && ++count > scope.limit / 2) return;
      const { value, rule } = child;
      earlier.push(value);
      const hide = hidingOf(rule) ?? (shape ? undefined : scope.byName?.(holder, child, earlier, options));
      const applied = { hide: decide(value, hide, options, rule, holder), format: rule.format, nested: rule.nested };
      if (!rule.hide?.reveals || isObject(value)) unlessThrown(() => add(value, applied, options));
    }
  }

  for (const found of queue) unlessThrown(() => (found.rule.hide ? searchHidden : searchShown)(found));
  return scalars;
}

function opensUnmarked(holder: object): boolean {
  return isPlain(holder) || isError(holder) || isListOrSet(holder) || tagOf(holder) === "Map";
}

/**
 * The text of every string and number that the rules of a marked object hide. With `place`, those include what
 * `options` add to the rules.
 */
export function hiddenTexts(
  root: object,
  options = DEFAULT_OPTIONS,
  place: Scope["place"] = (shape) => shape,
): string[] {
  const scope = { limit: 20_000, opens: opensUnmarked, place };
  const hidden = scalarsIn({ value: root, rule: NO_RULE, options }, scope).filter(
    ({ value, rule }) => rule.hide && value !== "",
  );
  return [...new Set(hidden.map(({ value }) => String(value)))];
}
