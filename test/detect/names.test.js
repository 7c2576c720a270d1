import { redact } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import { entriesOf } from "./tables.js";

const isHidden = (name, value = "text") => redact({ [name]: value })[name] === "***";

const SECRET_WORDS = {
  password: "password DB_PASSWD passphrase passCode MYSQL_PWD",
  "short for password": "dbPass PGPASS requirepass storepass ADMIN_PW",
  secret: "clientSecret credentials awsCreds",
  token: "accessToken bearer",
  "key to a service": "x-api-key serviceRoleKey consumerKey writeKey",
  "key that proves who calls": "authKey licenseKey sessionKey",
  "private key": "privateKey masterKey unsealKeys",
  "key of a cipher or signature": "signingKey vaultEncKey encryptionKey",
  "key material": "salt pepper psk",
  header: "Authorization Set-Cookie",
  "second factor or way back in": "otp totp mnemonic seedPhrase backupCodes",
  "payment card": "cardNumber ccNum cvv securityCode",
  "MongoDB's session token": "authMechanismProperties",
  "secret only as the last word": "basicAuth jwt X-Amz-Signature GITHUB_PAT",
};

const FACT_WORDS = {
  time: "ACCESS_TOKEN_TTL tokenExpiresIn passwordChangedAt",
  amount: "passwordMinLength saltRounds",
  kind: "tokenType PASSWORD_POLICY",
  switch: "COOKIE_SECURE cookieSameSite",
  "where it is kept or used": "COOKIE_DOMAIN secretName DB_PASSWORD_FILE",
  "where OAuth hands tokens out": "OAUTH_TOKEN_URL",
};

const HARMLESS_KEYS = {
  "meant to be published": "VAPID_PUBLIC_KEY STRIPE_PUBLISHABLE_KEY RECAPTCHA_SITE_KEY",
  "of a table": "PRIMARY_KEY PARTITION_KEY",
  "names something else": "CACHE_KEY AMQP_ROUTING_KEY",
};

describe.each([
  ["SECRET_WORDS", SECRET_WORDS, true],
  ["FACT_WORDS", FACT_WORDS, false],
  ["HARMLESS_KEYS", HARMLESS_KEYS, false],
])("%s", (table, samples, hidden) => {
  const entries = entriesOf("secret-words", table);

  test("each sample has an entry", () => expect(Object.keys(samples)).toEqual([...entries.keys()]));

  test.each([...entries])("%s", (entry, pattern) => {
    for (const name of samples[entry].split(" ")) {
      expect(name.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ").toLowerCase()).toMatch(new RegExp(pattern));
      expect(isHidden(name), name).toBe(hidden);
    }
  });
});

test.each(["SERVICE_ROLE_KEY", "VAULT_ENC_KEY", "MAILGUN_KEY", "APP_KEYS", "tokensByHost"])("%s is secret", (name) =>
  expect(isHidden(name)).toBe(true),
);

test("facts about a secret are shown", () => {
  const facts = { passwordMinLength: 8, ACCESS_TOKEN_TTL: "15m", CORS_CREDENTIALS: "true", tokenType: "opaque" };
  expect(redact(facts)).toEqual(facts);
});

test("only a switch's setting is taken for one", () => {
  expect([isHidden("CORS_CREDENTIALS", "PW"), isHidden("password", "true")]).toEqual([true, true]);
});

test.each([
  ["key", "val"],
  ["k", "v"],
  ["name", "values"],
  ["field", "value"],
  ["header", "value"],
  ["ParameterKey", "ParameterValue"],
  ["header_name", "header_value"],
  ["NAME", "VALUE"],
])("{ %s, %s } is a pair", (nameKey, valueKey) => {
  const shown = (name) => redact({ [nameKey]: name, [valueKey]: "x" })[valueKey];
  expect([shown("DB_PASSWORD"), shown("DB_HOST")]).toEqual(["***", "x"]);
});

test.each([
  [["Host", "h.test", "Authorization", "PW", "Accept", "*/*", "cookie", "PW"]],
  [["user", "ann", "password", "PW"]],
  [["token", "PW"]],
  [["deploy", "--token", "PW", "--env", "prod"]],
  [["curl", "-u", "ann:PW", "https://h.test"]],
  [["mysql", "-h", "db", "-pPWx", "shop"]],
  [["id", "name", "password", "createdAt"]],
  [["mkdir", "-p", "build"]],
])("the list %j", (list) => {
  expect(redact(list)).toEqual(list.map((item) => (item.includes("PW") ? "***" : item)));
});
