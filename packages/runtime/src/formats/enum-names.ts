type EnumMembers = readonly (readonly [value: string | number, name: string])[];

export interface EnumNames {
  get(value: unknown): string | undefined;
}

/** Generated code does not say `new Map` itself, because the user's file may have a `Map` of its own. */
export function enumNames(members: EnumMembers): EnumNames {
  return new Map<unknown, string>(members);
}

/** For an enum of bit flags: also names a value that its one-bit members add up to, as `Read | Write`. */
export function flagNames(members: readonly (readonly [value: number, name: string])[]): EnumNames {
  const exact = enumNames(members);
  const bits = members.filter(([bit]) => bit !== 0 && (bit & (bit - 1)) === 0);
  function combined(value: number): string | undefined {
    const set = bits.filter(([bit]) => value & bit);
    const complete = set.length > 0 && set.reduce((sum, [bit]) => sum | bit, 0) === value;
    return complete ? set.map(([, name]) => name).join(" | ") : undefined;
  }
  return { get: (value) => exact.get(value) ?? (typeof value === "number" ? combined(value) : undefined) };
}
