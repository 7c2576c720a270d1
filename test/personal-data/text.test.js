/** Personal data and patterns, given as a call's options. */
import { maskFormat, maskText, maskUrl, redact, setHashKey, stringify } from "@tostringer/runtime";
import { hash } from "@tostringer/runtime/internal/hash";
import { maskLogger } from "@tostringer/runtime/logger";
import { createLogger } from "@tostringer/runtime/pino";
import { describe, expect, test } from "vitest";
import { generator } from "../detect/generate.js";
import { sink } from "../loggers/logged.js";
import { makers } from "./values.js";

const ALL = { personalData: true };
setHashKey("a key");

/** What the functions and the pino adapter make of a string, which must agree. */
function masked(text, options = ALL) {
  const { stream, lines } = sink();
  createLogger({}, stream, options).info({ text }, text);
  const { text: field, msg } = JSON.parse(lines[0]);
  const all = [
    maskText(text, options),
    redact(text, options),
    JSON.parse(stringify(text, { ...options, layout: "json" })),
    field,
    msg,
  ];
  expect(new Set(all)).toEqual(new Set([all[0]]));
  return all[0];
}

test.each([
  ["welcome ann@example.test", "welcome ***@example.test"],
  ["ann@example.test", "***@example.test"],
  ["*al@example.test*", "****@example.test*"],
  ["550 <ann@example.test>: rejected", "550 <***@example.test>: rejected"],
  ["to 'o'brien@example.test', 发送给ann@example.test", "to '***@example.test', 发送给***@example.test"],
  ["/s?email=ann%40example.test&phone=%2B4915112345678", "/s?email=***%40example.test&phone=************78"],
  ["/s?q=%7B%22to%22%3A%22ann%40example.test%22%7D&n=1", "/s?q=%7B%22to%22%3A%22***%40example.test%22%7D&n=1"],
  ['{"a":"hello\\nann@example.test"}', '{"a":"hello\\n***@example.test"}'],
  ["<to>ann@example.test</to><phone>030 1234</phone>", "<to>***@example.test</to><phone>******34</phone>"],
  ["charge failed for 4242424242424242 at 1767225600000", "charge failed for ************4242 at 1767225600000"],
  ["to=%2B1+415+555+2671&e=a1+2%40example.test", "to=*************71&e=***%40example.test"],
  ["n=4242+4242+4242+4242&m=1+2", "n=***************4242&m=1+2"],
  ["3782 822463 10005", "*************0005"],
  ["in 2026 4242 4242 4242 4242 123", "in 2026 ***************4242 123"],
  ['{"n":4242424242424242,"m":[4242424242424242]}', '{"n":"************4242","m":["************4242"]}'],
  ["pay DE89 3704 0044 0532 0130 00 TODAY", "pay DE*********************0 00 TODAY"],
  ["call +49 151 12345678, or phone: 030 1234567 now", "call **************78, or phone: *********67 now"],
  ["078-05-1120 or SSN 078051120", "*** or SSN ***"],
  ["from 203.0.113.7:443 and [2001:db8::7]", "from 203.0.***:443 and [2001:db8:***]"],
  ['{"email":"bob","phone":301234,"ip":null}', '{"email":"***","phone":"***","ip":null}'],
  ["email=ann@example.test was refused", "email=***@example.test was refused"],
  ["password=ann@example.test", "password=***"],
  ["postgres://app:hunter2@db.example.test/shop", "postgres://app:***@db.example.test/shop"],
])("%j", (text, shown) => {
  expect(masked(text)).toBe(shown);
  expect(masked(shown)).toBe(shown);
});

test.each([
  "at 2026-01-31T09:30:00+01:00, 1767225600000 or Sat Jan 31 09:30:00 +1000 2026",
  "ids 4242424242424241, 9242424242424248, blk_-4242424242424242, 0.4242424242424242 and 15112345678",
  "DE89370400440532013001 and DE8937040044053201300",
  "000-12-3456 and 2026-01-3112",
  "Mozilla/5.0 Chrome/120.0.0.0 Edg/120.1.2.3 openresty/1.21.4.1 version 4.1.2.3, Firefox 120.0.1.2",
  "pino@9.1.0, @types/node@20.1.0-rc.next and logo@2x.png",
  "git@github.com:acme/shop.git and ssh://git@github.com/acme",
  "127.0.0.1:3000, ::1, 0.0.0.0 and ip=127.0.0.1",
  "00:0D:60:E9:1D:DC, 12:30:45 and std::vector",
  "emailType=reset&emailVerified=true&email=&n=+12.345678901",
])("%j stays", (text) => expect(masked(text)).toBe(text));

test("it is off unless asked for, and each kind by itself", () => {
  const text = "ann@example.test from 203.0.113.7";
  expect([{}, { personalData: false }].map((options) => masked(text, options))).toEqual([text, text]);
  expect(masked(text, { personalData: ["ip"] })).toBe("ann@example.test from 203.0.***");
  const options = { personalData: { email: "short", ip: false }, formats: { short: "L1*@" }, autoMask: false };
  expect(masked(text, options)).toBe("a**@example.test from 203.0.113.7");
});

test("fields go by their names, whatever their values look like", () => {
  const names =
    "email userEmail email_address phone mobileNumber tel iban ssn socialSecurityNumber ip clientIP remoteAddress x-forwarded-for";
  const record = (value) => Object.fromEntries(names.split(" ").map((name) => [name, value]));
  expect(redact(record("whatever"), ALL)).toEqual(record("***"));
  expect(redact({ rejected: ["ann@example.test"], "bob@example.test": 1, phone: 4915112345678 }, ALL)).toEqual({
    ...{ rejected: ["***@example.test"], "***@example.test": 1, phone: "***********78" },
  });
  const card = { card: { number: "3782 822463 10005", brand: "amex" }, cardNumber: "4242424242424242" };
  expect(redact(card, ALL)).toEqual({ card: { number: "*************0005", brand: "amex" }, cardNumber: "***" });
});

test("facts about personal data stay", () => {
  const facts = {
    ...{ emailVerified: true, emailVerifiedAt: "2026-01-31", emailsSent: 3, emailType: "reset", mailer: { port: 25 } },
    ...{ notify: { email: true }, maxEmails: 5, zip: "10115", "sec-ch-ua-mobile": "?0", ip: "::1", phone: null },
  };
  expect(redact(facts, ALL)).toEqual(facts);
});

describe("patterns", () => {
  const patterns = [
    { pattern: "/firstname/(?<first>[^/]+)/lastname/(?<last>[^/]+)", format: "L1*" },
    { pattern: /\bcus-\d{6}\b/i },
  ];
  const [route, shown] = ["/firstname/ann/lastname/lee", "/firstname/a**/lastname/l**"];

  test.each([
    (path) => path,
    (path) => JSON.stringify({ url: path, n: 1 }),
    (path) => JSON.stringify({ body: JSON.stringify([{ name: "url", value: path }]) }),
    (path) => `<call><url>${path}</url></call>`,
    (path) => `/go?to=${encodeURIComponent(path)}&n=1`,
  ])("only named groups are masked, in %s", (around) =>
    expect(masked(around(route), { patterns })).toBe(around(shown)),
  );

  test("a pattern with no group is masked whole, in a stack's frames too", () => {
    expect(masked("CUS-123456", { patterns })).toBe("***");
    const { stream, lines } = sink();
    const err = Object.assign(new Error("no"), { stack: "Error: no\n    at /srv/cus-123456/main.js:1:1" });
    createLogger({}, stream, { patterns }).error({ err });
    expect(JSON.parse(lines[0]).err.stack).toBe("Error: no\n    at /srv/***/main.js:1:1");
  });

  test("maskUrl takes them beside its own", () => {
    expect(maskUrl(`https://h.test/k/1${route}`, { patterns: [/\/k\/(?<k>\d)/, ...patterns] })).toBe(
      `https://h.test/k/***${shown}`,
    );
  });
});

test("HASH gives one person one pseudonym, which is the digest of OutputHash", () => {
  const options = { personalData: { email: "HASH", phone: "HASH" }, rules: [{ name: "^userId$", format: "HASH" }] };
  const [email, phone, id] = ["ann@example.test", "+4915112345678", "u 7"].map(hash);
  expect(redact({ email: "Ann@example.test", phone: "+49 151 12345678", userId: "u 7" }, options)).toEqual({
    email,
    phone,
    userId: id,
  });
  expect(masked("/s?email=ann%40example.test&userId=u%207&tel=%2B4915112345678", options)).toBe(
    `/s?email=${email}&userId=${id}&tel=${phone}`,
  );
  expect(masked('{"to":"ann@example.test","userId":"u 7"}', options)).toBe(`{"to":"${email}","userId":"${id}"}`);
  expect(maskFormat("u 7", "HASH")).toBe(id);
});

test.each(["josé@example.test", "иван@пример.рф", "संपर्क@डाटामेल.भारत", "ann@ตัวอย่าง.ไทย"])(
  "%s has one pseudonym however it is spelled",
  (address) => {
    const options = { personalData: { email: "HASH" } };
    for (const spelled of [address, address.normalize("NFD"), encodeURIComponent(address)]) {
      expect(masked(`/s?to=${spelled}&q=caf%C3%A9%ED%A0%80`, options)).toBe(
        `/s?to=${hash(address)}&q=caf%C3%A9%ED%A0%80`,
      );
    }
  },
);

test("plainNames undoes a safe default, but no rule and no search", () => {
  const options = { ...ALL, plainNames: ["next_token", "phone", "pin"], rules: [{ name: "^pin$", format: "*R1" }] };
  const record = { nextToken: "page2", token: "a", phone: "desk", pin: "4821", note: "got nextToken=page2" };
  expect(redact(record, options)).toEqual({ ...record, token: "***", pin: "***1" });
  expect(redact({ nextToken: "redis://:hunter2@h" }, options)).toEqual({ nextToken: "redis://:***@h" });
});

test.each([
  [{ personalData: ["mail"] }, '"mail" is no kind of personalData. Use one of email, phone, card, iban, ssn, ip.'],
  [{ personalData: "email" }, "personalData must be true, a list of kinds, or a mask format for each kind."],
  [{ personalData: { email: "stars" } }, "not a mask format"],
  [{ patterns: [{ pattern: "(" }] }, "patterns[0] is not a valid regular expression (Unterminated group)."],
  [{ patterns: [{ pattern: /\d*/ }] }, "patterns[0] matches empty text."],
  [{ patterns: [{ pattern: "\\b" }] }, "patterns[0] matches empty text."],
  [{ patterns: ["\\d+"] }, "patterns[0] must be { pattern, format? }."],
  [{ plainNames: "token" }, "plainNames must be a list of names."],
  [{ secretName: ["ssn"] }, 'unknown option "secretName"'],
])("%j is refused", (options, message) => {
  for (const call of [maskText, redact]) expect(() => call("text", options)).toThrow(message);
});

describe.each(Object.keys(makers({})))("a planted %s", (kind) => {
  const random = generator(29);
  const WORDS = [
    "order 1042",
    "took 35 ms",
    "at 2026-01-31T09:30:00Z",
    "Zoë said",
    "pino@9.1.0",
    "id=7 and",
    "now 50% off",
  ];
  const WRAPPERS = [
    (text) => JSON.stringify({ note: text, n: 1 }),
    (text) => JSON.stringify([JSON.stringify({ a: [text] })]),
    (text) => JSON.stringify({ url: `/s?q=${encodeURIComponent(text)}&n=1` }),
    (text) => JSON.stringify(`<note id="1">${text}</note>`),
  ];

  test("is gone, JSON stays valid, and the rest of the text is kept", () => {
    for (let round = 0; round < 300; round++) {
      const [value, part] = makers(random)[kind]();
      const [before, after] = [
        random.pick(WORDS) + random.pick([" ", " (", ",\n", " <"]),
        random.pick([" ", ") ", ". ", ";"]) + random.pick(WORDS),
      ];
      const shown = maskText(before + value + after, ALL);
      expect(shown).not.toContain(part);
      expect([shown.slice(0, before.length), shown.slice(-after.length)]).toEqual([before, after]);
      const wrap = random.pick(WRAPPERS);
      expect(JSON.parse(redact(wrap(before + value + after), ALL))).toEqual(JSON.parse(wrap(shown)));
    }
  });
});

describe("under a rule that hashes", () => {
  const options = { rules: [{ name: "^userId$", format: "HASH" }] };

  test("what a hook or a serialiser passes on is not hashed twice", () => {
    const { stream, take } = sink();
    const hooks = {
      logMethod(given, method) {
        method.apply(this, given);
      },
    };
    const serializers = { user: ({ userId }) => `userId=${userId}` };
    createLogger({ hooks, serializers }, stream, options).info({ user: { userId: "u1" } }, "userId=u1");
    expect(take()).toMatchObject({ user: `userId=${hash("u1")}`, msg: `userId=${hash("u1")}` });
  });

  test.each([
    ["saw userId=u1.", "saw userId=#."],
    ["userId=u1, then left", "userId=#, ***"],
    ["userId=u1 signed in", "userId=# ***"],
  ])("the id in %s ends with its word", (text, expected) => {
    expect(maskText(text, options)).toBe(expected.replace("#", hash("u1")));
  });

  test.each(["userId:", "userId=", "userId"])("the argument after %s gets its digest", (label) => {
    const calls = [];
    maskLogger({ info: (...given) => calls.push(given) }, options).info(label, "u1");
    expect(calls).toEqual([[label, hash("u1")]]);
  });
});
