import * as masks from "@tostringer/runtime";
import { describe, expect, test } from "vitest";

const { maskAll, maskFormat, maskLengthOnly, maskPrefix, maskPrefixSuffix, maskRegex, maskSuffix, maskText } = masks;

describe("masks that keep the ends", () => {
  test.each([
    [maskAll("abc123"), "******"],
    [maskAll(""), ""],
    [maskAll("ab", { maskChar: "#" }), "##"],
    [maskAll(4821), "****"],
    [maskAll(10n), "**"],
    [maskAll(null), null],
    [maskAll(undefined), undefined],
    [maskPrefix("abc123", 3), "***123"],
    [maskPrefix("abc123", 0), "******"],
    [maskSuffix("abc123", 3), "abc***"],
    [maskSuffix("abc123", -1), "******"],
    [maskSuffix("abc123", NaN), "******"],
    [maskSuffix("😀bc", 1), "😀**"],
    [maskPrefixSuffix("abc123", 1, 2), "a***23"],
    [maskPrefixSuffix("abc123", 2, 0), "ab****"],
    [maskPrefixSuffix("abc123", 4, 4), "******"],
    [maskPrefixSuffix("abc123", 3, 3), "******"],
    [maskPrefixSuffix("abc123", 4, 4, { revealShort: true }), "abc123"],
    [maskLengthOnly("a😀"), "Len = 2"],
  ])("%#: gives %j", (actual, expected) => expect(actual).toBe(expected));
});

describe("maskRegex", () => {
  test.each([
    ["user=app;pwd=app;pwd=x", /pwd=([^;]+)/, "user=app;pwd=***;pwd=***"],
    ["abcdefgh", /b(c)d(e)/, "ab***d***fgh"],
    ["abcdefgh", /b((c)d)/, "ab***efgh"],
    ["abcdefgh", /cd/, "ab***efgh"],
    ["abcdefgh", "c(d)", "abc***efgh"],
    ["abcdefgh", /x/, "***Regex no match***!"],
    ["abcdefgh", /x*/, "***Regex no match***!"],
  ])("%s by %s", (value, regex, expected) => expect(maskRegex(value, regex)).toBe(expected));

  test.each([/pwd=([^;]+)/g, /pwd=([^;]+)/y])("%s gives the same text twice", (regex) => {
    expect([1, 2].map(() => maskRegex("a;pwd=x;pwd=y", regex))).toEqual(["a;pwd=***;pwd=***", "a;pwd=***;pwd=***"]);
  });
});

describe("maskFormat", () => {
  test.each([
    ["1234567890123456", "L4*R4", "1234********3456"],
    ["abcdefgh", "L2*3R1", "ab***h"],
    ["abcdefghijkl", "##***##", "ab***kl"],
    ["abcdefgh", "#*#", "a******h"],
    ["abcdefgh", "R2", "******gh"],
    ["abc", "L2*R2", "***"],
    ["annabel@example.test", "L2*@", "an*****@example.test"],
    ["no address", "L2*@", "no********"],
    ["abc", "null", null],
    ["abc", "EMPTY", ""],
    ["abc", "REDACTED", "REDACTED"],
    ["abc", "REPLACEMENT=$& gone", "$& gone"],
  ])("%s by %s", (value, format, expected) => expect(maskFormat(value, format)).toBe(expected));

  test("a bad format throws without quoting it, since it may be the secret", () => {
    expect(() => maskFormat("L2*", "hunter2")).toThrow(/^tostringer: not a mask format(?!.*hunter2)/);
  });
});

describe("maskText", () => {
  test.each([
    ["retrying with Bearer abc.def now", "retrying with Bearer *** now"],
    ["token: abc next", "token: *** next"],
    ["login failed, password=abc user=ann", "login failed, password=*** user=ann"],
    ['body {"user":"ann","apiKey":"a b"}', 'body {"user":"ann","apiKey":"***"}'],
    ["Authorization: Basic YW5uOnB3\nAccept: */*", "Authorization: ***\nAccept: */*"],
    ["see amqp://u:pw@mq.test/v and redis://:pw@h", "see amqp://u:***@mq.test/v and redis://:***@h"],
    [
      "-----BEGIN PRIVATE KEY-----\nMII\n-----END PRIVATE KEY-----",
      "-----BEGIN PRIVATE KEY-----***-----END PRIVATE KEY-----",
    ],
  ])("%j", (text, expected) => expect(maskText(text)).toBe(expected));

  test.each([
    "listening on http://localhost:3000",
    "mail ann@example.test at 12:30",
    "at read (/app/token.js:12:3)",
    "maxTokens=5 tokenTtlMs=100 hasPassword=true",
    'Db(host="h", password="***", port=1)',
  ])("leaves %j", (text) => expect(maskText(text)).toBe(text));
});

test("setHashKey refuses an unset variable", () => {
  for (const key of [undefined, ""]) expect(() => masks.setHashKey(key)).toThrow("Is the variable set?");
});
