/** What makes a mask fast changes no result. */
import { maskFormat } from "@tostringer/runtime";
import { expect, test } from "vitest";

test.each([
  ["annabel@example.test", "a*****l@example.test"],
  ["an@example.test", "**@example.test"],
  ["a@b@example.test", "a*b@example.test"],
  ["änn😀a@bücher.test", "ä***a@bücher.test"],
  ["ann@not a domain", "a**************n"],
])("the e-mail mask of %j", (address, shown) => expect(maskFormat(address, "L1*R1@")).toBe(shown));
