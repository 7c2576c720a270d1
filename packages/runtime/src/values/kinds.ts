/** Tells what a value is without `instanceof`, which fails on objects from another realm. */

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isDate(value: unknown): value is Date {
  return isObject(value) && Object.prototype.toString.call(value) === "[object Date]";
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === "Error";
}

export function isThenable(value: object): boolean {
  return typeof (value as Partial<PromiseLike<unknown>>).then === "function";
}

export function isBinary(value: object): value is { byteLength: number; length?: number } {
  return ArrayBuffer.isView(value) || tagOf(value).endsWith("ArrayBuffer");
}

export function className(value: unknown): string {
  const name: unknown = Object.getPrototypeOf(Object(value))?.constructor?.name;
  return (typeof name === "string" && name !== "Object" && name) || tagOf(value);
}

export function binaryLength(value: object): number {
  return (value as Uint8Array).length ?? (value as ArrayBuffer).byteLength;
}

/** `Buffer(12)`: binary data prints as its type and length. */
export function describeBinary(value: object): string {
  return `${className(value)}(${binaryLength(value)})`;
}

function isEnvironment(value: object): boolean {
  return value === (globalThis as { process?: { env?: object } }).process?.env;
}

/** An object whose keys are data. `process.env` and a module's namespace count, and a query with a `then` does not. */
export function isPlain(value: object): boolean {
  if ("then" in value && isThenable(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return ((prototype.constructor?.name ?? "Object") === "Object" && tagOf(value) === "Object") || isEnvironment(value);
}

/** What an object's own `toString` says, if it has one. */
export function ownText(value: object): string | undefined {
  if (typeof value.toString !== "function") return undefined;
  const text = String(value.toString());
  return text === `[object ${tagOf(value)}]` ? undefined : text;
}

export type Fields = Record<string | symbol, unknown>;

export type Method = (this: unknown, ...parameters: unknown[]) => unknown;

/** Sets a property whatever setter or prototype stands in the way. */
export function define<T extends object>(target: T, key: PropertyKey, value: unknown, enumerable = false): T {
  return Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Adds a key even if it is `__proto__`, which an assignment would take for the prototype. */
export function put(target: object, key: string, value: unknown): void {
  if (key !== "__proto__") (target as Record<string, unknown>)[key] = value;
  else define(target, key, value, true);
}

export function isEnumerable(owner: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(owner, key);
}

/** Adds a property without running an inherited setter. An assignment is much quicker, so it is used where it can be. */
export function setProperty(target: object, key: string, value: unknown, enumerable = true): void {
  if (enumerable && !(key in target)) (target as Fields)[key] = value;
  else define(target, key, value, enumerable);
}

/** The prototype of `process.env` belongs to a class that only Node can make. */
export function prototypeForCopy(source: object): object | null {
  return isLiteral(source) || isEnvironment(source) ? Object.prototype : Object.getPrototypeOf(source);
}

/** Whether an object was made by `{}` or by `JSON.parse`, in this realm. */
export function isLiteral(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype;
}

/** Whether a class has code that reads `#private` members, which only its own instances have. */
export function usesPrivateMembers(value: object): boolean {
  for (let at = Object.getPrototypeOf(value); at && at !== Object.prototype; at = Object.getPrototypeOf(at)) {
    const properties = Object.values(Object.getOwnPropertyDescriptors(at));
    const code = properties
      .flatMap(({ value, get }) => value ?? get ?? [])
      .filter((each) => typeof each === "function");
    // The second form is what compilers write for an older target.
    if (code.some((each) => /\.#[A-Za-z_$\x80-\uffff]|(?:classPrivateField|_private)Get/.test(String(each))))
      return true;
  }
  return false;
}
