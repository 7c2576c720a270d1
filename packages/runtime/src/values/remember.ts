/** Memoises a function of an object. Use it for rules, and never for a value that is printed. */
export function remember<Key extends object, Result>(derive: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    if (!known.has(key)) known.set(key, derive(key));
    return known.get(key)!;
  };
}

/** No one gives a setting a longer name, so such a text is more likely to be data. */
export const MAX_NAME_LENGTH = 100;
const MAX_NAMES = 2000;

/**
 * Memoises a function of a name, since a program prints the same few names again and again. The cache is bounded, and
 * a result that `mayKeep` refuses is not stored.
 */
export function rememberByName<Result>(
  derive: (name: string) => Result,
  mayKeep?: (result: Result) => boolean,
): (name: string) => Result {
  const known = new Map<string, Result>();
  return (name) => {
    let result = known.get(name);
    if (result !== undefined) return result;
    result = derive(name);
    if (known.size >= MAX_NAMES) known.clear();
    if (name.length < MAX_NAME_LENGTH && mayKeep?.(result) !== false) known.set(name, result);
    return result;
  };
}
