/** What fuzzing the scanner and the document readers has found. */
import { maskConnectionString, maskRegex, maskText, maskUrl, redact } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { DEFAULT_POLICY } from "../../packages/runtime/src/detect/policy.js";
import { documentMask } from "../../packages/runtime/src/masks/documents/document.js";
import { masked, unmark } from "./samples.js";

test.each([
  ["json", '[["token","«PW»"],["page","2"]]'],
  ["json", '{"args":["deploy","--password","«PW»","--env","prod"]}'],
  ["json", '["Host","h.test","Authorization","«PW»"]'],
  ["json", '["id","name","password","createdAt"]'],
  ["xml", '<b>[["token","«PW»"]]</b>'],
])("an item of a list goes by the name before it: %s %s", (kind, sample) => {
  expect(documentMask(kind)(unmark(sample), DEFAULT_POLICY)).toBe(masked(sample));
});

test.each(["sha512-a+Pw==", `["${"aB".repeat(20)}Pw3x=="] next`])("Base64's padding assigns nothing: %s", (text) => {
  expect(redact(text)).toBe(text);
});

test("a token that is too long for the regex engine is hidden all the same", () => {
  expect(maskText(`npm_${"a".repeat(1e7)}`)).toMatch(/^(?:npm_)?\*{3}$/);
});

test.each([
  ["maskUrl", maskUrl],
  ["maskConnectionString", maskConnectionString],
  ["maskRegex", (text) => maskRegex(text, /:(PW)@(?:\w+,)*/)],
])("%s hides a list of hosts that is too long for the regex engine", (_, mask) => {
  expect(mask(`mongodb://app:PW@${"h,".repeat(5e6)}h/db`)).toBe("***");
});

test("a password may start with =", () => expect(redact("password==PW")).toBe("password=***"));
