import { redact } from "@tostringer/runtime";
import { expect, test } from "vitest";

const shown = (name, value, options) => redact({ [name]: value }, options)[name];

test.each(
  `password dbPass DB_PASSWORD PGPASSWORD x-api-key secretAccessKey signingKey Authorization pAsSwOrD password2
  client_secret accessToken tokens Set-Cookie privateKey passphrase credentials MYSQL_PWD`.split(/\s+/),
)("%s is secret", (name) => expect(shown(name, "x")).toBe("***"));

test.each("maxTokens bypass primaryKey author key passenger compass keyboard secretary authMode".split(" "))(
  "%s is not",
  (name) => expect(shown(name, "x")).toBe("x"),
);

test("booleans and unset values stay visible, and numbers unless the secret word comes last", () => {
  const value = { hasPassword: true, password: null, tokenTtlMs: 5, apiToken: 5, tokenUrl: "x" };
  expect(redact(value)).toEqual({ hasPassword: true, password: null, tokenTtlMs: 5, apiToken: "***", tokenUrl: "***" });
});

test("a structure under a secret name is hidden whole", () => {
  expect(redact({ credentials: { user: "u" }, secrets: ["a"] })).toEqual({ credentials: "***", secrets: "***" });
});

test("keys of maps, pairs, entries and flags name their values", () => {
  expect(redact(new Map([["token", "x"]]))).toEqual({ token: "***" });
  expect(redact({ name: "DB_PASSWORD", value: "x" })).toEqual({ name: "DB_PASSWORD", value: "***" });
  expect(redact({ Key: "token", Value: "x" })).toEqual({ Key: "token", Value: "***" });
  expect(redact({ key: "host", value: "x" })).toEqual({ key: "host", value: "x" });
  expect(redact([["cookie", "x"]])).toEqual([["cookie", "***"]]);
  expect(redact(["run", "--password", "x", "y"])).toEqual(["run", "--password", "***", "y"]);
});

test("secretNames add to the list, and autoMask turns it off", () => {
  expect(shown("customer_tax_id", "x", { secretNames: ["taxId"] })).toBe("***");
  expect(shown("password", "redis://:x@h", { autoMask: false })).toBe("redis://:x@h");
});

test("the first rule that fits wins, and a value that fits none is hidden", () => {
  const options = {
    formats: { card: "R4" },
    rules: [
      { name: "^account$", value: /^\d{8}$/, format: "card" },
      { name: "^account$", value: /@/, format: "L1*@" },
    ],
  };
  const values = ["12345678", "ann@example.test", "other"];
  expect(values.map((value) => shown("account", value, options))).toEqual(["****5678", "a**@example.test", "***"]);
});

test("a name matches however its accents are composed", () => {
  expect(redact({ "cl\u00e9": "PW" }, { secretNames: ["cle\u0301"] })).toEqual({ "cl\u00e9": "***" });
});
