/** What makes the scanner fast changes no result. */
import { maskFormat } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { hideAndEscape, hideCredentials } from "../../packages/runtime/dist/esm/detect/credentials.js";
import { DEFAULT_POLICY } from "../../packages/runtime/dist/esm/detect/policy.js";
import { findSecrets, UNMARKED } from "../../packages/runtime/dist/esm/detect/scanner.js";
import { hideSpans } from "../../packages/runtime/dist/esm/text/spans.js";
import { generator, jumble } from "./generate.js";

const random = generator(3);
const { pick, some, text } = random;

const url = () =>
  [
    ["postgres://", "redis://", "https://", "mongodb+srv://"],
    ["app:", ":", "app", `npm_${text(36)}:`, "token:"],
    ["hunter-2", "x-oauth-basic", "", "5432", 'a"b', "a@b", "a/b"],
    ["@db-1.internal.test", "@localhost:5432", "@h1:1,h2:2"],
    ["", "/shop", `/npm_${text(36)}`, "/x?token=PW", "\n"],
  ]
    .map(pick)
    .join("");

const TEXTS = [...some(3000, url), ...some(10_000, () => jumble(random).text)];

test("the gate passes over no finder that would find something", () => {
  const ungated = (each) => hideSpans(each, findSecrets(each, DEFAULT_POLICY, UNMARKED, ~0));
  expect(TEXTS.filter((each) => hideCredentials(each, DEFAULT_POLICY) !== ungated(each))).toEqual([]);
});

test.each([true, false])("hiding and escaping at once is one after the other (autoMask: %s)", (autoMask) => {
  const policy = { ...DEFAULT_POLICY, autoMask };
  const inTurn = (each) => JSON.stringify(hideCredentials(each, policy)).slice(1, -1);
  expect(TEXTS.filter((each) => hideAndEscape(each, policy) !== inTurn(each))).toEqual([]);
});

test.each([
  ["annabel@example.test", "a*****l@example.test"],
  ["an@example.test", "**@example.test"],
  ["a@b@example.test", "a*b@example.test"],
  ["änn😀a@bücher.test", "ä***a@bücher.test"],
  ["ann@not a domain", "a**************n"],
])("the e-mail mask of %j", (address, shown) => expect(maskFormat(address, "L1*R1@")).toBe(shown));
