/** Generated code does not say `new Map` itself, because the user's file may have a `Map` of its own. */
export function enumNames(entries: readonly (readonly [value: string | number, name: string])[]): Map<unknown, string> {
  return new Map(entries);
}
