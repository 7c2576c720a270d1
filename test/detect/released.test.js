/** Nothing that the released scanners hide is shown, apart from the false alarms that are named here. */
import { readFileSync } from "node:fs";
import * as runtime from "@tostringer/runtime";
import { expect, test } from "vitest";
import { generator, jumble } from "./generate.js";
import { FORMS, password, WRAPPERS } from "./realistic.js";

const source = readFileSync(new URL("released-scanners.js.txt", import.meta.url));
const released = await import(/* @vite-ignore */ `data:text/javascript;base64,${source.toString("base64")}`);

/** `§` stands for the word that is no longer hidden. */
const FALSE_ALARMS = {
  "a parameter after a secret, in a form's body": /=.*&(?:[\w.%[\]-]*§[\w.%[\]-]*=|[\w.%[\]-]+=.*§)/s,
  "a query with nothing before it, which maskUrl hid whole": /^[?#][\w.%[\]§-]+=\S*$/,
  "the path of a web URL that has a port and an @": /https:\/\/(?:localhost|[\w-]+\.[\w.-]+):5432[/?#].*§.*@/s,
  "a URL whose parameter has an @": /:\/\/(?=[\w.§-]+(?:;|:\d+[/?#;]))(?=.*§.*@).*=\S*@/s,
  "what follows the string that holds a secret": /(["']).*[=: ].*\1[\s,:;)}\]].*§/s,
  "what follows a value in escaped JSON": /\\":.*[\s,}"].*§/s,
  "the host after a user with a secret name": /\/\/[\w.-]+:\S+@\S*§/,
};

function isFalseAlarm(text, word) {
  return Object.values(FALSE_ALARMS).some((kind) => kind.test(text.replace(word, "§")));
}

const SCANNERS = [
  ["an unmarked string", runtime.redact, (text) => released.hideCredentials(text, released.DEFAULT_POLICY)],
  ...["maskText", "maskUrl", "maskConnectionString"].map((name) => [name, runtime[name], released[name]]),
];

function uncovered(scan, scanAsReleased, runs) {
  const random = generator(20261221);
  const found = [];
  let compared = 0;
  for (let run = 0; run < runs; run++) {
    const { text, words } = jumble(random);
    const [before, after] = [scanAsReleased(text), scan(text)];
    const hidden = words.filter((word) => !before.includes(word));
    compared += hidden.length;
    if (hidden.some((word) => after.includes(word) && !isFalseAlarm(text, word))) found.push({ text, before, after });
  }
  return { compared, found: found.sort((a, b) => a.text.length - b.text.length) };
}

test.each(SCANNERS)("%s hides every word that it hid", (_, scan, scanAsReleased) => {
  const { compared, found } = uncovered(scan, scanAsReleased, 15_000);
  expect(found.slice(0, 5)).toEqual([]);
  expect(compared).toBeGreaterThan(7500);
});

test("the comparison notices a scanner that has lost a form", () => {
  const forgetful = (text) => (text.includes("Bearer") ? text : runtime.maskText(text));
  expect(uncovered(forgetful, released.maskText, 1000).found).not.toEqual([]);
});

/** Where a password that was not escaped ends cannot always be told. docs/protection.md names these cases. */
function isAmbiguous(secret, around) {
  const hasSeveralMarks = (secret.match(/["']|\\n/g) ?? []).length > 1;
  const isInNestedQuotes = /^cannot use (["']).*\1.*§/s.test(around);
  return hasSeveralMarks || (isInNestedQuotes && /^\W|["']|\W$/.test(secret));
}

test.each(Object.entries(WRAPPERS))("a realistic password stays hidden in a text %s", (_, wrap) => {
  const random = generator(78);
  const found = [];
  let compared = 0;
  for (let run = 0; run < 2500; run++) {
    const [{ text: secret, words }, [form, escape]] = [password(random), random.pick(FORMS)];
    const written = random.below(2) ? escape(secret) : secret;
    if (isAmbiguous(written, wrap(form))) continue;
    const text = wrap(form.replace("§", () => written));
    for (const [, scan, scanAsReleased] of SCANNERS.slice(0, 2)) {
      const [before, after] = [scanAsReleased(text), scan(text)];
      compared += Number(!before.includes(words[0]));
      if (words.some((word) => after.includes(word) && !before.includes(word))) found.push({ text, after });
    }
  }
  expect(found.slice(0, 5)).toEqual([]);
  expect(compared).toBeGreaterThan(1500);
});

const SECRET = "Q0x7Zq-hunter2";

const WORDS = `pass word password passwd pwd pw secret secrets credentials creds token tokens max api access private
  crypt encryption session app key keys auth authorization cookie bearer otp cvv jwt sig signature db user admin new
  hash value id url header body old 2 by type ttl domain length`.split(/\s+/);
const SPELLINGS = [
  (words) => words.join(""),
  (words) => words.join("-"),
  (words) => words.join("_").toUpperCase(),
  (words) => words.map((word, at) => (at ? word[0].toUpperCase() + word.slice(1) : word)).join(""),
];

test("a name hides what it hid", () => {
  const { below, pick, some } = generator(1);
  const names = some(10_000, () => pick(SPELLINGS)(some(1 + below(4), () => pick(WORDS))));
  const hiddenValues = [[], [SECRET], [SECRET, 48213377]];
  const shown = names.filter((name) => {
    const values = hiddenValues[released.secrecy(name, released.DEFAULT_POLICY)];
    return values.some((value) => runtime.redact({ [name]: value })[name] !== "***");
  });
  expect(shown).toEqual([]);
});

/** What commit a2bea3a or 78f1e30 hid. Entries may be added to the file, and none is ever taken out. */
const frozen = JSON.parse(readFileSync(new URL("released-hidden.json.txt", import.meta.url), "utf8"));

test("every frozen name hides a secret, in data and in text", () => {
  const forms = (name) => [
    runtime.redact({ [name]: SECRET }),
    runtime.redact({ [name]: { content: SECRET } }),
    runtime.redact({ name, value: SECRET }),
    runtime.redact(`a=1&${name}=${SECRET}`),
    runtime.maskText(`${name}: ${SECRET}`),
    runtime.maskText(JSON.stringify({ [name]: SECRET })),
  ];
  const names = frozen.names.flatMap((line) => line.split(" "));
  expect(names.length).toBeGreaterThan(500);
  expect(names.filter((name) => JSON.stringify(forms(name)).includes("Q0x7Zq"))).toEqual([]);
});

test.each(["redact", "maskText", "maskUrl", "maskConnectionString"])(
  "%s hides every frozen string's secret",
  (mask) => {
    const texts = frozen.strings.filter(([masks]) => masks.split(" ").includes(mask)).map(([, text]) => text);
    expect(texts.length).toBeGreaterThan(10);
    expect(texts.filter((text) => runtime[mask](text.replaceAll("§", SECRET)).includes("Q0x7Zq"))).toEqual([]);
  },
);
