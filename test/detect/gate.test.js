/** What makes the scanner fast changes no result. */
import { expect, test } from "vitest";
import { hideCredentials } from "../../packages/runtime/src/detect/credentials.js";
import { escapeHarmless, Has, plainLength, survey, surveyAtColon } from "../../packages/runtime/src/detect/gate.js";
import { DEFAULT_POLICY } from "../../packages/runtime/src/detect/policy.js";
import { findSecrets, FREE_TEXT, UNMARKED } from "../../packages/runtime/src/detect/scanner.js";
import { MAY_HOLD_ANY, surveyWithCues, wordEndings } from "../../packages/runtime/src/policy/gate.js";
import { escapeQuoted, NEEDS_ESCAPE } from "../../packages/runtime/src/text/escape.js";
import { hideSpans } from "../../packages/runtime/src/text/spans.js";
import { generator, jumble } from "./generate.js";
import * as samples from "./samples.js";

const random = generator(3);
const TEXTS = [
  ...random.some(10_000, () => jumble(random).text),
  ...Object.values(samples.tokenSamples(1)).flatMap((tokens) => tokens.map((parts) => parts.join(""))),
  ...Object.keys(samples)
    .filter((name) => name.endsWith("_SAMPLES"))
    .flatMap((name) => Object.values(samples[name]).flat().map(samples.unmark)),
  "12:30",
  "password2:34",
];
const EVERY_NAME = { ...DEFAULT_POLICY, rules: (name) => (name ? () => "?" : undefined) };
const isPlainName = (text) => plainLength(text) === text.length;
const hideAndEscape = (text, policy) => hideCredentials(text, policy, UNMARKED, escapeQuoted);
const isOrdinaryText = (text) => !(survey(text) & Has.Clue);
const ungated = (text, policy, reading) => hideSpans(text, findSecrets(text, policy, reading, 0, Has.Clue | Has.Quote));

test.each([
  "",
  "Blue cotton shirt",
  "12 High Street, Leeds",
  "Zoë’s café, 50% off (today)",
  "東京都",
  "connect ECONNREFUSED 10.0.0.7:5432",
  "db-1.internal.example.test",
  "ann.lee+shop@example.test",
  "/var/lib/orders/2026/index.json",
  "2026-01-31T09:30:00.000+01:00",
])("%j is ordinary", (text) => expect(isOrdinaryText(text)).toBe(true));

test.each([
  ["order_01HZX3K9QW7B5N2M8R4T6V0YCD", Has.LongWord],
  [random.uuid(), Has.LongWord],
  ["en-GB,en;q=0.9", Has.Equals],
  ["see https://example.test", Has.Scheme],
  ["status: paid", Has.Colon],
  ["gzip, deflate, br", 0],
])("%j runs only the finder that it needs", (text, clue) => expect(survey(text) & Has.Clue).toBe(clue));

test("no character that needs an escape goes without one", () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const isPassed = (each) => isPlainName(each) || escapeHarmless(each) === each || !(survey(each) & Has.Escape);
  expect(characters.filter((each) => NEEDS_ESCAPE.test(each) && isPassed(each))).toEqual([]);
});

test("no policy finds anything in an ordinary text", () => {
  const ordinary = TEXTS.filter((text) => isPlainName(text) || isOrdinaryText(text));
  expect(ordinary.length).toBeGreaterThan(100);
  expect(ordinary.filter((text) => ungated(text, EVERY_NAME, FREE_TEXT) !== text)).toEqual([]);
});

test.each([UNMARKED, FREE_TEXT])("the cues pass over no finder that would find something: %j", (reading) => {
  const gated = (text) => hideSpans(text, findSecrets(text, DEFAULT_POLICY, reading));
  expect(TEXTS.filter((text) => gated(text) !== ungated(text, DEFAULT_POLICY, reading))).toEqual([]);
});

test("escaping while reading gives what searching and then escaping gives", () => {
  const texts = [...TEXTS, 'the "orders" service', "C:\\tmp", "a\n\x7f\u2028é", "😀\ud800", `"npm_${random.text(36)}"`];
  const inTwoSteps = (text) => escapeQuoted(ungated(text, DEFAULT_POLICY, UNMARKED));
  expect(texts.filter((text) => hideAndEscape(text, DEFAULT_POLICY) !== inTwoSteps(text))).toEqual([]);
});

test.each([true, false])("a plain URL loses what the whole search would hide (autoMask: %s)", (autoMask) => {
  const parts = [
    ["postgres://", "https://"],
    [
      "",
      "app:hunter-2@",
      ":5432@",
      "token:a@",
      "app@",
      "a:x-oauth-basic@",
      `npm_${random.text(36)}:a@`,
      "a:b@c@",
      "a.b:80@",
    ],
    ["db-1.test", "localhost:5432", "auth:80", "hooks.slack.com", ""],
    ["", "/shop", `/npm_${random.text(36)}`, "/a/b/c", "/hooks/catch/1/a", "/token=a"],
    ["", "?a=1", "?a=1&token=PW&b=2", "#sig=a=&b", "?to=a@b.test"],
  ];
  const urls = random.some(3000, () => parts.map(random.pick).join(""));
  const policy = { ...DEFAULT_POLICY, autoMask };
  expect(urls.filter((url) => surveyAtColon(url) & Has.PlainUrl).length).toBeGreaterThan(500);
  expect(urls.filter((url) => hideAndEscape(url, policy) !== ungated(url, policy, UNMARKED))).toEqual([]);
});

test.each(["2026-01-31T09:30:00.000Z", "2026-01-31T09:30:00+01:00", "2026-01-31T09:30Z", "2026-01-31T09:token=PW"])(
  "%j has the same clues when it is tried as a time",
  (text) => expect(surveyAtColon(text) & Has.Clue).toBe(survey(text) & Has.Clue),
);

test("the survey that also reads the cues of personal data gives the same marks", () => {
  const endings = wordEndings(["mail"]);
  expect(TEXTS.filter((text) => (surveyWithCues(text, endings) & ~MAY_HOLD_ANY) !== survey(text))).toEqual([]);
});
