import { inspect } from "node:util";
import {
  maskConnectionString,
  maskText,
  maskUrl,
  OptionsToString,
  optionsToString,
  OutputDocument,
  OutputMask,
  OutputRegex,
  redact,
  stringify,
} from "@tostringer/runtime";

@OptionsToString()
class Box {
  constructor(
    public held: unknown,
    public other?: unknown,
  ) {}
}

class Masked {
  @OutputMask() counted = "";
  @OutputRegex(/(x)y/) searched = "";
}

class Bodies {
  @OutputDocument("json") json?: string;
  @OutputDocument("xml") xml?: string;
}

type Work = () => unknown;

function everyLayout(value: object): Work[] {
  const layouts = ["line", "block", "json", "pairs", "tree"] as const;
  return [
    ...layouts.map((layout) => () => optionsToString(value, layout).charCodeAt(9)),
    () => redact(value),
    () => inspect(value),
    () => stringify({ value }).charCodeAt(9),
  ];
}

function wrapped(times: number, wrap: (inner: unknown) => unknown): Box {
  let value: unknown = 1;
  for (let level = 0; level < times; level++) value = wrap(value);
  return new Box(value);
}

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const flatText = (unit: string, length: number): string => Buffer.alloc(length, unit).toString();

/** Inputs far beyond the limits. */
export const LIMIT_CASES: Record<string, () => Work[]> = {
  "an array of a million items": () => everyLayout(new Box(range(1e6))),
  "a map of a million entries": () => everyLayout(new Box(new Map(range(1e6).map((n) => [n, n])))),
  "a 100,000-deep chain": () => everyLayout(wrapped(100_000, (inner) => new Box(inner))),
  "a graph that doubles at each of 100 levels": () => everyLayout(wrapped(100, (inner) => new Box(inner, inner))),
  "a string of 100 MB": () => everyLayout(new Box(flatText("x", 1e8))),
  "the same under a mask and a regex": () =>
    everyLayout(Object.assign(new Masked(), { counted: flatText("x", 1e8), searched: flatText("x", 1e8) })),
  "a graph that grows a hundredfold at each level": () =>
    everyLayout(wrapped(100, (inner) => range(100).map(() => inner))),
  "a plain object with a million keys": () =>
    everyLayout(new Box(Object.fromEntries(range(1e6).map((n) => [`k${n}`, n])))),
};

function scanning(scan: (text: string) => unknown, head: string, unit: string, tail = ""): (scale: number) => Work {
  return (scale) => {
    const text = head + flatText(unit, unit.length * Math.floor(900 / unit.length) * scale) + tail;
    return () => scan(text);
  };
}

const body = (kind: keyof Bodies) => (text: string) => String(Object.assign(new Bodies(), { [kind]: text }));

/** For each form of secret, a start that is repeated and keeps the search going. */
const NEVER_FINISHED = {
  "token prefixes": "eyJ-sk-proj-SG.tskey-a-",
  "JSON Web Tokens": "eyJa-",
  "private keys": "PRIVATE KEY----------END ",
  "XML elements": "<password a",
  webhooks: "hooks.slack.com/a/hooks/",
  "SQL statements": "identified with password (",
  "one word of many keywords": "asecret",
  "long options": "--token --",
  "short options": " -u a -p -P -a -w",
  "authentication schemes": "Basic Ab",
  "JSON members": '"token":{"value":',
  pairs: `["a","name='a' "value":"key: a `,
  DSNs: "a:jdbc:oracle:a:a/",
  "percent-encoded values": "a%3Dtoken%253D",
};

/** Inputs below the limits, at a scale. The scanners get the texts that are worst for them. */
export const SCALING_CASES: Record<string, (scale: number) => Work> = {
  "a list of objects": (scale) => {
    const value = new Box(range(10 * scale).map((n) => new Box(n, "text")));
    return () => String(value).charCodeAt(9);
  },
  "a string with escapes": scanning((text) => String(new Box(text)), "", 'a"\n'),
  "maskUrl, many @": scanning(maskUrl, "a://u:", "p@"),
  "maskUrl, many hosts": scanning(maskUrl, "a://", "h:1,", ":x"),
  "maskConnectionString, open quotes": scanning(maskConnectionString, "a=1;", "pwd='{"),
  "maskConnectionString, many endpoints": scanning(maskConnectionString, "", "a:b,", "!"),
  "maskText, many URLs": scanning(maskText, "", "a://u:p ", "@"),
  "maskText, many labels": scanning(maskText, "", "token: [ pwd="),
  "maskText, one long name": scanning(maskText, "", "aB", "=1"),
  ...Object.fromEntries(
    Object.entries(NEVER_FINISHED).map(([form, unit]) => [
      `maskText, ${form}`,
      scanning(maskText, "", unit, " token @ ="),
    ]),
  ),
  "an unmarked string, every form": scanning(redact, "", Object.values(NEVER_FINISHED).join(" ").concat(" ")),
  "a JSON document": scanning(body("json"), "[", '{"token":"x"},', "1]"),
  "an XML document": scanning(body("xml"), "<a>", '<b token="x">1</b>', "</a>"),
};
