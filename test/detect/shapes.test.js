import { readdirSync, readFileSync } from "node:fs";
import { maskText, redact } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import * as shapes from "../../packages/runtime/src/detect/finders/phrase-shapes.js";
import { QUOTED_VALUES } from "../../packages/runtime/src/detect/finders/quoted-values.js";
import { TOKEN, TOKEN_SHAPES } from "../../packages/runtime/src/detect/finders/token-shapes.js";
import { ALPHANUMERIC, BASE64URL, generator, HEX } from "./generate.js";
import {
  LOGIN_SAMPLES,
  masked,
  OPTION_SAMPLES,
  PAIR_SAMPLES,
  PHRASE_SAMPLES,
  QUOTED_SAMPLES,
  tokenSamples,
  unmark,
} from "./samples.js";
import { entriesOf } from "./tables.js";

const SURROUNDINGS = ["%", "sent % twice", "(%)", '["%"]', "https://h.test/a?q=%&b=1", "x%20%", "line\\n%"];

describe("tokens", () => {
  const draws = Array.from({ length: 20 }, (_, seed) => tokenSamples(seed));
  const entries = entriesOf(TOKEN_SHAPES, draws[0]);

  test.each([...entries])("%s: hidden anywhere, but for the prefix", (name, pattern) => {
    for (const [prefix, secret] of draws.flatMap((samples) => samples[name])) {
      expect(prefix + secret).toMatch(new RegExp(pattern));
      const within = (token) => SURROUNDINGS.map((text) => text.replace(/%(?!20)/, () => token));
      expect(within(prefix + secret).map((text) => redact(text))).toEqual(within(`${prefix}***`));
    }
  });

  test.each([...entries.keys()])("%s: a near miss stays", (name) => {
    const misses = draws[0][name].map(
      ([prefix, secret]) => `${prefix}${secret.slice(0, 7)} in-a-text-with-a-long-word`,
    );
    expect(misses.map((text) => redact(text))).toEqual(misses);
  });
});

describe("quoted values", () => {
  const entries = entriesOf(QUOTED_VALUES, QUOTED_SAMPLES);

  test.each([...entries])("%s: hidden in any string, and in JSON", (name, pattern) => {
    for (const sample of QUOTED_SAMPLES[name]) {
      const [text, shown] = [unmark(sample), masked(sample.replace(/«\{.*»/, '"$&"'))];
      expect(text).toMatch(new RegExp(pattern));
      expect([redact(text), maskText(text)]).toEqual([shown, shown]);
      expect(JSON.parse(redact(JSON.stringify({ error: text, n: 1 })))).toEqual({ error: shown, n: 1 });
    }
  });
});

describe.each([
  ["PHRASE_SHAPES", PHRASE_SAMPLES, "i"],
  ["PAIR_SHAPES", PAIR_SAMPLES, "i"],
  ["OPTION_SHAPES", OPTION_SAMPLES, ""],
  ["LOGIN_SHAPES", LOGIN_SAMPLES, "m"],
])("%s", (table, samples, flags) => {
  const entries = entriesOf(shapes[table], samples);

  test.each([...entries])("%s", (name, pattern) => {
    for (const sample of samples[name]) {
      expect(unmark(sample)).toMatch(new RegExp(pattern, flags));
      expect([redact(unmark(sample)), maskText(unmark(sample))]).toEqual([masked(sample), masked(sample)]);
    }
  });
});

describe("no token shape fires", () => {
  const root = new URL("../../", import.meta.url);
  const manual = readdirSync(new URL("docs", root)).filter((name) => name.endsWith(".md"));

  test.each(["pnpm-lock.yaml", "README.md", ...manual.map((name) => `docs/${name}`)])("on %s", (file) => {
    expect(readFileSync(new URL(file, root), "utf8").match(TOKEN)).toBeNull();
  });

  const { below, pick, some, text, uuid } = generator(2);
  const WORDS = `task risk desk ask sk npm hf api admin proj ant or live test key pat hooks use asia config release
    notes internationalization v1 2026 dp st sg glass secret token`.split(/\s+/);
  const words = (joint) => some(2 + below(7), () => pick(WORDS)).join(joint);
  const HARMLESS = {
    "hexadecimal hashes": () => text(pick([32, 40, 64, 128]), HEX),
    "Base64 hashes": () => `sha512-${text(86, `${ALPHANUMERIC}+/`)}==`,
    "random ids": () => text(pick([21, 26, 43]), BASE64URL),
    UUIDs: () => pick([uuid(), uuid().toUpperCase()]),
    slugs: () => words(pick(["-", "_", "."])),
    paths: () => `/${words("/")}/${words("-")}.${text(8, HEX)}.js`,
  };

  test.each(Object.entries(HARMLESS))("on %s", (_, make) => {
    expect(some(2000, make).filter((each) => redact(each) !== each)).toEqual([]);
  });
});
