/** Secrets inside strings, and text that only looks as if it held one. What stands between « and » is hidden. */
import { execFileSync } from "node:child_process";
import { maskConnectionString, maskText, maskUrl, redact, stringify } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { masked, unmark } from "./samples.js";

const HIDDEN = [
  "Bearer «PW»",
  "Authorization: «Basic PW»",
  "Proxy-Authorization: «Digest username=ann, response=PW»",
  "Authorization: «Token PW»",
  "Authorization: «Bot hunter»",
  "x-functions-key: «PW»",
  "X-Api-Key: «PW»",
  "x-api-key:«PW»",
  "GET / HTTP/1.1\r\nCookie: «sid=PW; theme=dark»\r\nHost: h.test",
  "retrying with Basic «YW5uOlBXUFc=» now",
  '{"db":{"password":"«PW»"}}',
  '{"db": {"host": "h", "password": "«P\\"W»", "port": 1}}',
  '{"credentials":«{"user":"a","word":"PW"}»,"id":1}',
  '[{"name":"API_KEY","value":"«PW»"}]',
  "{ user: 'ann', password: '«PW»' }",
  "db:\n  password: «PW»\n  port: 1",
  "db:\n  password: «|-\n    PW\n\n    PW»\n  port: 1",
  "tool /password:«PW» /quiet",
  "https://h.test/cart;jsessionid=«PW»",
  "tool --password «PW»",
  "tool --api-key=«PW» --verbose",
  "tool --token '«P W»' --verbose",
  "[ 'tool', '--password', '«PW»' ]",
  "env PGPASSWORD=«PW» psql -h h",
  "CREATE LOGIN a WITH PASSWORD = «'PW'»",
  "https://h.test/login?next=https%3A%2F%2Fa.test%2F%3Ftoken%3D«PW»%26page%3D2&x=1",
  "https://h.test/?u=https%253A%252F%252Fa.test%252F%253Ftoken%253D«PW»",
  "https://h.test/?db=postgres%3A%2F%2Fapp%3A«PW»%40db%2Fx",
  "token=«PW»&page=2",
];

const HARMLESS = [
  "https://api.test:8443/users?email=ann@example.test",
  "http://localhost:3000/logo@2x.png",
  "jdbc:sqlserver://h:1433;user=me@srv",
  "https://example.test/callback?state=abc&page=2",
  "Unexpected token: } at 4",
  "the bearer of this letter",
  "Bearer tokens are sent in a header",
  "Basic Settings",
  "X-Idempotency-Key: 42a",
  "pass the --token option",
  "passwordMinLength=8 tokenType=opaque",
  "docker run -p 8080:80 -u 1000:1000 app",
  "mkdir -p build",
  "npm config set registry https://r.test",
  "missing env API_KEY in production",
  '["password","name","email"]',
  "machine learning password reset",
  "the user is identified by name",
  "src/hooks/useToken.ts",
  "at next (/app/token:12:5)",
];

const PROSE = [
  "Authorization: required for this route",
  "Forgot your password: ask an admin",
  "secrets:read",
  "Access denied for user 'app' (using password: YES)",
  'Bearer realm="api"',
];

describe.each([
  ["the safe defaults", redact],
  ["maskText", maskText],
])("%s", (_, mask) => {
  test.each(HIDDEN)("%j", (sample) => expect(mask(unmark(sample))).toBe(masked(sample)));
  test.each(HARMLESS)("leaves %j", (text) => expect(mask(text)).toBe(text));

  test("the message of a failed execFile", () => {
    const run = () => execFileSync(process.execPath, ["-e", "process.exit(1)", "--", "--password", "PW"]);
    expect(run).toThrow(expect.toSatisfy(({ message }) => mask(message).endsWith("-- --password ***")));
  });
});

test("a header inside quotes ends with them, unless the text is a message", () => {
  const command = "curl -H 'Authorization: Bearer PW' https://h.test";
  expect(redact(command)).toBe("curl -H 'Authorization: ***' https://h.test");
  expect(maskText(command)).toBe("curl -H 'Authorization: ***");
});

test.each(PROSE)("an unmarked string may say %j", (text) => expect(redact(text)).toBe(text));

test.each([
  [maskUrl, "?user=ann&token=«PW»"],
  [maskUrl, "https://api.test:8443/users?email=ann@example.test"],
  [maskUrl, "http://localhost:3000/logo@2x.png"],
  [maskConnectionString, "jdbc:sqlserver://h:1433;user=me@srv"],
  [maskConnectionString, 'a.PlainLoginModule required username="ann" user_ann=«"PW"» user_bob=«"PW";»'],
])("%o of %j", (mask, sample) => expect(mask(unmark(sample))).toBe(masked(sample)));

describe("a string beyond maxStringLength", () => {
  const statement = (length) => "UPDATE t SET a = 1 WHERE b = 2; ".repeat(500).slice(0, length - 1) + " ";

  test("is cut, and not hidden whole", () => {
    expect(redact(statement(13_000))).toBe(`${statement(13_000).slice(0, 10_000)}... and 3000 more`);
  });

  test.each([
    `postgres://app:${"Q".repeat(30)}@db.test/x`,
    `postgres://app:${"Q".repeat(9000)}@db.test/x`,
    `<password>${"Q".repeat(9000)}</password>`,
    `IDENTIFIED BY '${"Q".repeat(30)}'`,
    `npm_${"Q".repeat(36)}`,
  ])("shows nothing of a credential that straddles the cut (%#)", (credential) => {
    for (let before = 9960; before <= 10_000; before++) {
      const text = statement(before) + credential + " " + statement(3000);
      expect(stringify({ text })).toMatch(/^\{text="UPDATE[^Q]*more"\}$/);
    }
  });
});
