import type { HideKnown } from "../../detect/known-values.js";
import { isObject, put } from "../../values/kinds.js";

/** Takes the values that `maskValues` knows out of data that some rule has printed already. */
export function withoutKnown(printed: unknown, hide: HideKnown): unknown {
  if (typeof printed === "string") return hide(printed);
  if (typeof printed === "number" || typeof printed === "bigint") {
    const shown = hide(String(printed));
    return shown === String(printed) ? printed : shown;
  }
  if (Array.isArray(printed)) return printed.map((item) => withoutKnown(item, hide));
  if (!isObject(printed)) return printed;
  const copy = {};
  for (const [key, value] of Object.entries(printed)) put(copy, hide(key), withoutKnown(value, hide));
  return copy;
}
