/**
 * Marks a value by its type, so that it is masked wherever a type that holds it is printed. It is hidden whole, or by
 * the mask format that follows its type. A plain `T` is assignable to it, and it to `T`.
 * @example interface User { id: number; email: Secret<string, "L1*@">; pin: Secret }
 */
export type Secret<T = string, Format extends string = never> = T extends null | undefined
  ? T
  : // With `string & {}` the formats are assignable to each other, and the compiler can still read each one.
    T & { readonly "~tostringer.secret"?: Format | (string & {}) };
