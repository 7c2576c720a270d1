/** The JSON schema of some values of one type. A member is required if all of them have it. */
export function schemaOf(samples: readonly unknown[]): object {
  const present = samples.filter((sample) => sample !== undefined);
  const [first] = present;
  if (typeof first !== "object") return { type: typeof first };
  if (first instanceof Date) return { type: "string", format: "date-time" };
  if (Array.isArray(first)) return { type: "array", items: schemaOf(present.flat()) };

  const keys = Object.keys(first!);
  const valuesOf = (key: string): unknown[] => present.map((sample) => Reflect.get(sample!, key));
  return {
    type: "object",
    properties: Object.fromEntries(keys.map((key) => [key, schemaOf(valuesOf(key))])),
    required: keys.filter((key) => !valuesOf(key).includes(undefined)),
  };
}
