import { redact, setHashKey } from "@tostringer/runtime";
import { createHmac } from "node:crypto";
import { describe, expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { compile } from "../support/project.js";

const WHEN = "new Date(Date.UTC(2026, 0, 2, 3, 4, 5))";

/** A marker, the code of a member's value, and how the member prints. */
const CASES = [
  ["OutputMask", '"abcdefgh"', '"********"'],
  ["OutputMask()", '"abcdefgh"', '"********"'],
  ["OutputMask({ prefixLen: 2, suffixLen: 1 })", '"abcdefgh"', '"ab*****h"'],
  ["OutputMask({ prefixLen: KEPT, maskChar: '#' })", '"abcdefgh"', '"abc#####"'],
  ["OutputMask({ prefixLen: 4, suffixLen: 4 })", '"abc123"', '"******"'],
  ["OutputMask({ prefixLen: 4, suffixLen: 4, revealShort: true })", '"abc123"', '"abc123"'],
  ["OutputMask({ prefixLen: 1, suffixLen: 0 })", '"abc123"', '"a*****"'],
  ["OutputMask({ prefixLen: 1 })", '"😀b😀"', '"😀**"'],
  ["OutputMask({ prefixLen: 2 })", '"\\"\\nabc"', '"\\"\\n***"'],
  ['OutputMask("L2*3R1")', '"abcdefgh"', '"ab***h"'],
  ['OutputMask("##***##")', '"abcdefgh"', '"ab***gh"'],
  ['OutputMask("L2*@")', '"annabel@example.test"', '"an*****@example.test"'],
  ['OutputMask("REDACTED")', '"abcdefgh"', '"REDACTED"'],
  ['OutputMask("null")', '"abcdefgh"', "null"],
  ["OutputMask()", "4821", '"****"'],
  ["OutputMask()", "10n", '"**"'],
  ["OutputMask()", "true", '"***"'],
  ["OutputMask()", "new Uint8Array([80, 87])", '"***"'],
  ["OutputMask()", '["ab", "cde"]', '["**", "***"]'],
  ["OutputMask()", 'new Set(["ab"])', '["**"]'],
  ["OutputMask()", '{ inner: "PW" }', '"***"'],
  ["OutputMask()", '{ toString: () => "PW" }', '"**"'],
  ["OutputMask()", "null", "null"],
  ["OutputMask()", "undefined as string | undefined", "undefined"],
  ["OutputMask()", "4821 as unknown as string", '"****"'],
  ["OutputRedact", '"abcdefgh"', '"***"'],
  ['OutputRedact("<`${hidden}`>")', '"abcdefgh"', '"<`${hidden}`>"'],
  ["OutputRegex(/b(cd)/)", '"abcdefgh"', '"ab***efgh"'],
  ['OutputRegex({ regex: "B(CD)", ignoreCase: true })', '"abcdefgh"', '"ab***efgh"'],
  ["OutputRegex(/pwd=([^;]+)/g)", '"user=app;pwd=app;pwd=x"', '"user=app;pwd=***;pwd=***"'],
  ["OutputRegex(/pwd=([^;]+)/y)", '"user=app;pwd=app;pwd=x"', '"user=app;pwd=***;pwd=***"'],
  ["OutputRegex(/x/)", '"abcdefgh"', '"***Regex no match***!"'],
  ["OutputLengthOnly", '"abcdefgh"', "Len = 8"],
  ["OutputUrl", '"amqp://u:ab@PW@h/v"', '"amqp://u:***@h/v"'],
  ["OutputUrl", 'new URL("https://u:PW@h.test/")', '"https://u:***@h.test/"'],
  ["OutputUrl", '"not a URL PW"', '"***"'],
  ["OutputUrl({ patterns: [/hooks\\/(?<id>\\w+)/] })", '"https://h.test/hooks/PW/x"', '"https://h.test/hooks/***/x"'],
  ["OutputConnectionString", `'Server=h;Password="a;PW";Port=1'`, '"Server=h;Password=***;Port=1"'],
  ['OutputDocument("json")', `'{"id":1,"token":"PW"}'`, '"{\\"id\\":1,\\"token\\":\\"***\\"}"'],
  ['OutputDocument("xml")', '"<a><secret>PW</secret></a>"', '"<a><secret>***</secret></a>"'],
  ["OutputPlain", '"https://u:p@h/?token=t"', '"https://u:p@h/?token=t"'],
  ['OutputFormatToString("N0")', "12345.6", '"12,346"'],
  ['OutputFormatToString("F2")', "1234.5", '"1234.50"'],
  ['OutputFormatToString("P1")', "0.256", '"25.6%"'],
  ['OutputFormatToString("X8")', "255", '"000000FF"'],
  ['OutputFormatToString("0.00")', "[1, 2.5]", '["1.00", "2.50"]'],
  ['OutputFormatToString("O")', WHEN, '"2026-01-02T03:04:05.000Z"'],
  ['OutputFormatToString("R")', WHEN, '"Fri, 02 Jan 2026 03:04:05 GMT"'],
  ['OutputFormatToString("yyyy-MM-dd HH:mm:ss")', WHEN, '"2026-01-02 03:04:05"'],
  ['OutputFormatToString({ style: "currency", currency: "EUR" })', "5", '"€5.00"'],
  ["OutputFormatProvider(maskText)", '"Bearer PW"', '"Bearer ***"'],
  ["OutputFormatProvider(seconds)", "5000", '"5s"'],
  ["OutputFormatProvider((ms: number) => seconds(ms), { noQuote: true })", "5000", "5s"],
  ['OutputFormatToString("N0") @OutputMask({ suffixLen: 2 })', "12345", '"****45"'],
  ["OutputProperties({ pin: OutputMask() })", '[{ id: 1, pin: "4821" }]', '[{id=1, pin="****"}]'],
  ["OutputProperties({ card: { pin: OutputIgnore() } })", '{ card: { id: 1, pin: "PW" } }', "{card={id=1}}"],
  ["OutputProperties({ pin: OutputRedact() })", 'new Map([["a", new Foreign()]])', '{a=Foreign(id=1, pin="***")}'],
];

const FORMS = [
  ["standard decorators", (marker) => `@${marker}`, {}],
  ["legacy decorators", (marker) => `@${marker}`, { experimentalDecorators: true }],
  ["JSDoc tags", (marker) => `/** @${marker} */`, {}],
];

describe.each(FORMS)("as %s", async (_, write, compiler) => {
  const classes = CASES.map(([marker, value], index) => `export class C${index} { ${write(marker)} v = ${value}; }`);
  const m = await compile(
    `import { maskText } from "@tostringer/runtime";
    const KEPT = 3;
    const seconds = (ms: number) => ms / 1000 + "s";
    class Foreign { id = 1; pin = "PW"; }
    ${classes.join("\n")}
    export class Unread {
      ${write("OutputRedact()")} get a(): string { throw new Error("read"); }
      ${write("OutputIgnore()")} get b(): string { throw new Error("read"); }
      ${write("OutputLengthOnly()")} c = "abc";
    }
    export class Hashed { ${write("OutputHash()")} v: string; constructor(v: string) { this.v = v; } }`,
    { compiler },
  );

  test.each(CASES.map((row, index) => [...row, index]))("%s on %s", (_marker, _value, expected, index) => {
    const value = new m[`C${index}`]();
    expect([`${value}`, `${value}`]).toEqual([`C${index}(v=${expected})`, `C${index}(v=${expected})`]);
    expect(allText(value)).not.toContain("PW");
  });

  test("a redacted or ignored member is never read, and a length is data in JSON", () => {
    expect(redact(new m.Unread())).toEqual({ a: "***", c: { Len: 3 } });
  });

  test("OutputHash is HMAC-SHA-256 under the key", () => {
    setHashKey("key");
    const digest = createHmac("sha256", "key").update("PW").digest("hex").slice(0, 16);
    expect(`${new m.Hashed("PW")}`).toBe(`Hashed(v="${digest}")`);
    setHashKey("another");
    expect(`${new m.Hashed("PW")}`).not.toContain(digest);
  });
});
