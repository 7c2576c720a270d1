/** The heading of a stack is a label only before what does not read as a word. What stands between « and » is hidden. */
import { maskText } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { DEFAULT_POLICY } from "../../packages/runtime/src/detect/policy.js";
import { maskStack } from "../../packages/runtime/src/detect/stacks.js";
import { masked, unmark } from "./samples.js";

test.each([
  "TokenError: «x7Kq9Zr2»",
  "TokenError [ERR_AUTH]: «x7Kq9Zr2»",
  "SsnError: «078-05-1120»",
  "TokenExpiredError: jwt expired",
  "TypeError: x7Kq9Zr2 is not a function",
  "Error: password=«open sesame»",
])("%j", (heading) => {
  const stack = `${heading}\n    at run (/app/run.js:1:2)`;
  expect(maskStack(unmark(stack), DEFAULT_POLICY, (text) => maskText(text, { secretNames: ["ssn"] }))).toBe(
    masked(stack),
  );
});
