/** A value ends at its own closer, however deeply the text that holds it is escaped. */
import { inspect } from "node:util";
import { maskText, redact } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { generator } from "./generate.js";

const { below, pick, some, text } = generator(19);

const AWKWARD = [...`"'\\/{}[],:;=&<>@# \n\té😀`, '\\"', '":"', "\\n"];
const word = () => `Q${text(8)}7`;
const anyText = () => word() + some(below(5), () => pick(AWKWARD)).join("") + word();
const NAMES = ["password", "api_key", "accessToken", "cvv", "Client Secret", "credentials"];
const HARMLESS = [
  1,
  -2.5,
  true,
  null,
  "",
  "keep",
  "a, b: c",
  'say "hi"',
  "it's",
  "C:\\tmp\\",
  "a\nb",
  "ann@h.test",
  "Password: ",
  "{",
  [],
  {},
];

/** Sentences with `%` in the place of a secret. */
const SENTENCES = [
  "https://h.test/?token=%",
  "https://h.test/?token=%&page=2",
  "postgres://app:%@db/shop",
  "Authorization: %\nHost: h.test",
  "retrying with Bearer %",
  "Using API key: % for now",
  "deploy --password % --env prod",
  "DB_PASS=%\nPORT=80",
  '<b password="%"/><c>keep</c>',
  "<a><secret>%</secret></a>",
];

/** Each of these gives a value with a secret in it, and the same value as it should be shown. */
function planted() {
  const [name, sentence, secret] = [pick(NAMES), pick(SENTENCES), word()];
  if (below(2)) return [secret, "***"].map((each) => sentence.replace("%", each));
  const value = pick([anyText(), anyText(), 1000 + below(9000), { inner: [anyText()] }, [`token=${secret}`]]);
  return [{ [name]: value }, { [name]: "***" }];
}

function amongOthers(pair) {
  const [before, after, inList] = [pick(HARMLESS), pick(HARMLESS), below(3) === 0];
  return pair.map((inner) => (inList ? [0, before, inner, after, 0] : { before, inner, after }));
}

/** The ways in which real encoders write JSON. */
const ENCODERS = [
  (value) => JSON.stringify(value),
  (value) => JSON.stringify(value, null, 2),
  (value) => JSON.stringify(value).replaceAll("/", "\\/"),
  (value) => JSON.stringify(value).replace(/[<>&=']/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`),
];

function encoded(depth) {
  let pair = planted();
  for (let level = 0; level < depth; level++) pair = amongOthers(pair).map(pick(ENCODERS));
  return pair;
}

describe.each([
  ["the safe defaults", (each) => redact(each, { maxStringLength: 1e6, maxLength: 1e7 })],
  ["maskText", maskText],
])("%s", (_, mask) => {
  test.each([1, 2, 3, 4, 7])("in JSON that is escaped %i deep, only the secret goes", (depth) => {
    for (const [json, shown] of some(Math.ceil(600 / depth ** 2), () => encoded(depth))) expect(mask(json)).toBe(shown);
  });

  test("the same holds inside a message, and as Node prints a string", () => {
    for (let run = 0; run < 300; run++) {
      const around = pick([(json) => `request failed: ${json} (attempt 2)`, (json) => `got ${json}\nnext line`]);
      const [message, shown] = encoded(1 + below(2)).map(around);
      expect(mask(message)).toBe(shown);
    }
    const [printed, shown] = ["a\\b", "***"].map((token) => inspect({ body: JSON.stringify({ token }), n: 1 }));
    expect(mask(printed)).toBe(shown);
  });

  test("JSON that is cut anywhere shows no secret", () => {
    for (const [json, shown] of some(60, () => encoded(1 + below(3)))) {
      const secrets = (json.match(/Q\w{8}7/g) ?? []).filter((each) => !shown.includes(each));
      // Half of a URL or of an element does not say that it holds a secret.
      if (/postgres|secret(?:>|\\)/.test(json)) continue;
      for (const cut of some(20, () => json.slice(0, below(json.length)))) {
        expect(
          secrets.filter((each) => mask(cut).includes(each)),
          cut,
        ).toEqual([]);
      }
    }
  });

  test("any JSON stays JSON", () => {
    const PIECES = [
      ...AWKWARD,
      ...NAMES,
      "Bearer ",
      " --token ",
      "://",
      ": ",
      "AUTH ",
      "<password>",
      "</password>",
      "%3D",
      "%22",
      "\x1b[1m",
      "：",
      " -> ",
      "value",
      "name",
      "x1",
    ];
    const string = () => some(below(8), () => pick(PIECES)).join("");
    const value = (depth) =>
      pick([
        string,
        string,
        () => pick(HARMLESS),
        () => (depth ? JSON.stringify(value(depth - 1)) : 1),
        () => (depth ? some(below(4), () => value(depth - 1)) : 1),
        () => (depth ? Object.fromEntries(some(below(4), () => [pick([string(), pick(NAMES)]), value(depth - 1)])) : 1),
      ])();
    for (const json of some(3000, () => pick(ENCODERS)([value(3), value(3)]))) {
      expect(() => JSON.parse(mask(json)), json).not.toThrow();
    }
  });
});
