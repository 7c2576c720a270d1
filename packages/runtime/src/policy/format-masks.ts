/** The mask for a format that is read at run time, which may be `HASH`. */
import { formatMask, requireMaskFormat } from "../masks/format.js";
import type { MaskOptions } from "../masks/ends.js";
import { DIGEST_BYTES, hashKey } from "../masks/hash-key.js";

export type TextMask = (text: string) => string | null;
export type Hash = (text: string) => string;

interface HostCrypto {
  createHmac(name: string, key: string | Uint8Array): { update(text: string): { digest(as: "hex"): string } };
}

/** The digest of `OutputHash` by the host's own cryptography, so that a program which never hashes loads none. */
function hostHash(): Hash {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): HostCrypto | undefined } };
  const crypto = process?.getBuiltinModule?.("node:crypto");
  if (!crypto) {
    throw new TypeError("tostringer: HASH in a call needs node:crypto. Write it in the project's options instead.");
  }
  return (text) =>
    crypto
      .createHmac("sha256", hashKey())
      .update(text)
      .digest("hex")
      .slice(0, 2 * DIGEST_BYTES);
}

const MAX_DIGESTS = 1000;
const latestDigests = new Set<string>();

/** What a logger's hook or serialiser passes on is masked again, so a digest that was just made has to stay as it is. */
function hashingOnce(hash: Hash): Hash {
  return (text) => {
    const digest = latestDigests.has(text) ? text : hash(text);
    latestDigests.delete(digest);
    if (latestDigests.add(digest).size > MAX_DIGESTS) latestDigests.delete(latestDigests.values().next().value!);
    return digest;
  };
}

/** Compiled code brings its own `hash`, which runs on any host. */
export function maskOfFormat(written: string, options?: MaskOptions, hash?: Hash): TextMask {
  const format = requireMaskFormat(written);
  return "isHash" in format ? hashingOnce(hash ?? hostHash()) : formatMask(format, options);
}
