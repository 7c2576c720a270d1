/** An entry point of its own, so that only an app that hashes loads or bundles the cryptography. */
import { hmac } from "@noble/hashes/hmac";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { DIGEST_BYTES, hashKey } from "./hash-key.js";

export function hash(text: string): string {
  return bytesToHex(hmac(sha256, hashKey(), text).subarray(0, DIGEST_BYTES));
}
