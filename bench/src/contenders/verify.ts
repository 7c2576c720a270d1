import assert from "node:assert/strict";
import type { Shape } from "../shapes/shape.js";
import { replacer } from "./censors.js";
import type { Contender } from "./contender.js";

/** We print a missing optional member as `null`, where the peers leave it out. */
function parse(json: string): object {
  return JSON.parse(json, (_, value: unknown) => value ?? undefined);
}

function leaves(data: unknown): unknown[] {
  return typeof data === "object" ? Object.values(data!).flatMap(leaves) : [data];
}

/** Each text layout has its own quotes and escapes. */
function unquoted(text: string): string {
  return text.replace(/[\\"']/g, "");
}

/** Throws unless `text` is what the contender claims to make of `value`. */
export function verify(text: string, value: object, shape: Shape, { hides, writes }: Contender, label: string): void {
  const [open, masked] = [JSON.stringify(value), JSON.stringify(value, replacer(shape))];
  for (const secret of hides === "some" ? [] : shape.secrets(value)) {
    // That the unmasked show each secret proves that this looks for the right strings.
    assert.equal(text.includes(secret), hides === "none", `${label}: the secret ${secret} in ${text}`);
  }

  const expected = parse(hides === "none" ? open : masked);
  if (writes === "text") {
    const shown = unquoted(text);
    const due = leaves(expected).map((leaf) => JSON.stringify(leaf));
    for (const leaf of hides === "some" ? due.filter((each) => open.includes(each)) : due) {
      assert(shown.includes(unquoted(leaf)), `${label}: no ${leaf} in ${text}`);
    }
  } else if (writes !== "unescaped json" || !open.includes("\\")) {
    const data = writes === "titled json" ? Object.values(parse(text))[0] : parse(text);
    assert.deepEqual(data, expected, `${label}: ${text} is not ${JSON.stringify(expected)}`);
  }
}
