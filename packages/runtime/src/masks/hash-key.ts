export const DIGEST_BYTES = 8;

const KEY: unique symbol = Symbol.for("tostringer.hashKey");

// On the global object, so that every copy of the runtime in a process gives the same digests.
const shared = globalThis as unknown as {
  [KEY]?: () => string | Uint8Array;
  crypto: { getRandomValues(bytes: Uint8Array): Uint8Array };
};

/**
 * Sets the key of `OutputHash` and of the format `HASH`, so that digests agree between processes. Without one, each process draws its own.
 * @example setHashKey(process.env.LOG_HASH_KEY!)
 */
export function setHashKey(key: string | Uint8Array): void {
  if (!(typeof key === "string" || ArrayBuffer.isView(key)) || key.length === 0) {
    throw new TypeError("tostringer: setHashKey needs a string or Uint8Array that is not empty. Is the variable set?");
  }
  const copy = typeof key === "string" ? key : Uint8Array.from(key);
  // Behind a function, so that printing the global object does not print the key.
  shared[KEY] = () => copy;
}

export function hashKey(): string | Uint8Array {
  if (!shared[KEY]) setHashKey(shared.crypto.getRandomValues(new Uint8Array(32)));
  return shared[KEY]!();
}
