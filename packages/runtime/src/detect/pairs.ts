export function isPairValue(key: string): boolean {
  return key === "value" || key === "Value";
}

/** In a `{ key, value }` or `{ name, value }` pair, the name that `key`'s value really goes by. */
export function pairName(owner: object, key: string): string | undefined {
  if (!isPairValue(key)) return undefined;
  const { key: a, name: b, Key: c, Name: d } = owner as Record<string, unknown>;
  return [a, b, c, d].filter((name) => typeof name === "string").join(" ") || undefined;
}
