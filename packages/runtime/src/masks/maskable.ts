/** What the standalone masks accept. */
export type Maskable = string | number | bigint | null | undefined;

/** `null` and `undefined` pass through a mask; everything else becomes a string. */
export type Masked<T, Result = string> = T extends null | undefined ? T : Result;

export function applyMask<T extends Maskable, Result>(value: T, mask: (text: string) => Result): Masked<T, Result> {
  return (value == null ? value : mask(String(value))) as Masked<T, Result>;
}
