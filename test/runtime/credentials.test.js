import { maskConnectionString, maskText, maskUrl, redact } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";

const byDefault = (text) => redact({ text }).text;

describe.each([
  ["maskUrl", maskUrl],
  ["maskConnectionString", maskConnectionString],
  ["maskText", maskText],
  ["the safe defaults", byDefault],
])("URLs through %s", (_, mask) => {
  test.each([
    ["amqp://u:ab@PW@h/v", "amqp://u:***@h/v"],
    ["postgres://app:123#PW@db.test/x", "postgres://app:***@db.test/x"],
    ["postgres://app:123/PW@db.test/x", "postgres://app:***@db.test/x"],
    ["postgres://app:123?PW@db.test/x", "postgres://app:***@db.test/x"],
    ["mongodb://u:PW@a:27017,b:27017/db", "mongodb://u:***@a:27017,b:27017/db"],
    ["mongodb+srv://u:PW@c.test/db?w=1", "mongodb+srv://u:***@c.test/db?w=1"],
    ["redis://:PW@h", "redis://:***@h"],
    ["https://PW@h", "https://***@h"],
    ["https://s3cret:x-oauth-basic@h.test/r.git", "https://***@h.test/r.git"],
    ["postgres://u:PW@[::1]:5432/x", "postgres://u:***@[::1]:5432/x"],
    ["jdbc:mysql://h/db?user=u&password=PW", "jdbc:mysql://h/db?user=u&password=***"],
    ["https://h.test/b?sv=1&sig=PW%3D&sp=r", "https://h.test/b?sv=1&sig=***&sp=r"],
    ["https://h.test/#access_token=PW", "https://h.test/#access_token=***"],
    ["https://h/@scope/pkg", "https://h/@scope/pkg"],
    ["http://localhost:3000/@vite/client", "http://localhost:3000/@vite/client"],
  ])("%s", (text, expected) => expect(mask(text)).toBe(expected));
});

describe.each([
  ["maskConnectionString", maskConnectionString],
  ["the safe defaults", byDefault],
])("settings through %s", (_, mask) => {
  test.each([
    ['Server=h;Password="a;PW";Port=1', "Server=h;Password=***;Port=1"],
    ["Driver={ODBC Driver 18};PWD={a;PW}}c};UID=u", "Driver={ODBC Driver 18};PWD=***;UID=u"],
    ["PWD={a;PW}}c}", "PWD=***"],
    ["AccountName=a;AccountKey=PW==;EndpointSuffix=x.test", "AccountName=a;AccountKey=***;EndpointSuffix=x.test"],
    ["Endpoint=sb://b.test/;SharedAccessKey=PW=", "Endpoint=sb://b.test/;SharedAccessKey=***"],
    ['Server=h;Password="PW;Port=1', "Server=h;Password=***"],
    ["Server=h;User ID=u;Password = PW PW;Port=1", "Server=h;User ID=u;Password = ***;Port=1"],
    ["host=h password='a \\' PW' dbname=x", "host=h password=*** dbname=x"],
    ["cache.test:6380,password=abc=,ssl=True", "cache.test:6380,password=***,ssl=True"],
    [
      "jdbc:sqlserver://h:1433;user=u;password={PW;};encrypt=true",
      "jdbc:sqlserver://h:1433;user=u;password=***;encrypt=true",
    ],
    ["host=h password = abc== dbname=x", "host=h password = *** dbname=x"],
    [
      "InstrumentationKey=PW;IngestionEndpoint=https://x.test/",
      "InstrumentationKey=***;IngestionEndpoint=https://x.test/",
    ],
    ["mongodb://h/?authMechanismProperties=AWS_SESSION_TOKEN:PW&w=1", "mongodb://h/?authMechanismProperties=***&w=1"],
    ["mysql:host=h;dbname=x;password=PW", "mysql:host=h;dbname=x;password=***"],
  ])("%s", (text, expected) => expect(mask(text)).toBe(expected));
});

test.each([
  ["jdbc:oracle:thin:scott/PW@//h:1521/s", "jdbc:oracle:thin:scott/***@//h:1521/s"],
  ["scott/PW@h:1521/s", "scott/***@h:1521/s"],
  ["u:P@W@tcp(h:3306)/db", "u:***@tcp(h:3306)/db"],
  ['a.PlainLoginModule required username="u" password="PW";', 'a.PlainLoginModule required username="u" password=***'],
  ["a.test:9092,b.test:9092", "a.test:9092,b.test:9092"],
  ["just a PW", "***"],
])("maskConnectionString(%j)", (text, expected) => expect(maskConnectionString(text)).toBe(expected));

test("what is not a URL is hidden whole", () => {
  expect(["PW", "postgres://app:PW", "app:PW@h"].map((text) => maskUrl(text))).toEqual(["***", "***", "***"]);
});

test("an e-mail address is not a credential", () => {
  for (const mask of [maskUrl, maskText, byDefault]) expect(mask("ann@example.test")).toBe("ann@example.test");
});

test("a URL object prints as its string", () => {
  const url = new URL("https://u:PW@h.test/");
  expect([maskUrl(url), byDefault(url)]).toEqual(["https://u:***@h.test/", "https://u:***@h.test/"]);
});

test("a pattern's named groups are masked by the rule for their name", () => {
  const options = {
    patterns: [/\/users\/(?<email>[^/]+)\/keys\/(?<id>\w+)/],
    rules: [{ name: "^email$", format: "L1*" }],
  };
  expect(maskUrl("https://h.test/users/ann/keys/k1", options)).toBe("https://h.test/users/a**/keys/***");
});

test("a doubled quote does not end a value, after a label or beside a backslash escape", () => {
  expect(maskText("token: 'it''s PW' next")).toBe("token: '***' next");
  expect(byDefault("a=1 password='a\\'b''c PW' x=1")).toBe("a=1 password=*** x=1");
});
