export type Fields = Record<string | symbol, unknown>;

/**
 * On a copy: the fields that their own rules have masked. Loggers merge records with `Object.assign`, which carries
 * this along, so a later pass does not turn a digest or a kept prefix into `***` for its name.
 */
export const MASKED: unique symbol = Symbol("tostringer.masked");

export function maskedAlready(copy: object, key: string, value: unknown): boolean {
  const masked = (copy as { [MASKED]?: Fields })[MASKED];
  return masked !== undefined && Object.hasOwn(masked, key) && masked[key] === value;
}
