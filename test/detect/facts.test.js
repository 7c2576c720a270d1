/** Names whose verdict depends on the value, or on the names beside them. */
import { maskText, redact } from "@tostringer/runtime";
import { documentMask } from "@tostringer/runtime/internal";
import { expect, test } from "vitest";
import { DEFAULT_POLICY } from "../../packages/runtime/src/detect/policy.js";
import { allText } from "../support/outputs.js";
import { compile } from "../support/project.js";
import { BASE64URL, generator, HEX } from "./generate.js";

const { text, uuid } = generator(7);

const FACTS = {
  ACCESS_TOKEN_TTL: ["15m", "3600", "7 days", "1h30m", "PT15M", "never"],
  passwordChangedAt: ["2026-01-31T09:30:00.000Z", "1767225600000", "Sat, 31 Jan 2026 09:30:00 GMT"],
  TOKEN_REFRESH_SCHEDULE: ["*/5 * * * *"],
  JWT_SECRET_AT: ["2026-01-31"],
  CLIENT_SECRET_MS: ["500"],
  saltRounds: ["12"],
  cookieSameSite: ["lax"],
  passwordFromStdin: ["true"],
  tokenType: ["Bearer", "opaque", "refresh_token"],
  PASSWORD_ALGORITHM: ["argon2id", "HS256", "aes-256-gcm"],
  privateKeyPemFormat: ["pkcs8"],
  secretVersion: ["3", "v2", "latest"],
  tokenPrefix: ["ghp_"],
  tokenWithoutPrefix: [],
  COOKIE_DOMAIN: [".example.test"],
  secretName: ["prod/orders/db"],
  passwordLabel: ["Enter your password"],
  DB_PASSWORD_FILE: ["/run/secrets/db_password", "C:\\keys\\db.txt", "./certs/server1.key"],
  tokenFromFile: ["~/.config/token"],
  passwordRegex: ["^.{12,}$"],
  ssoLoginTokenUrl: ["https://sso.test/oauth2/token"],
};

const SECRETS = ["hunter2", "Tr0ub4dor&3", text(32, HEX), text(40, BASE64URL), `/${text(20)}/${text(19)}`, uuid()];

/** The same entry as data, in a document, and in three forms of text. */
const shownForms = (name, value) => {
  const json = JSON.stringify({ [name]: value });
  const texts = [json, `${name}="${value}"`, `<${name}>${value}</${name}>`];
  return [
    redact({ [name]: value })[name] === value,
    documentMask("json")(json, DEFAULT_POLICY) === json,
    ...texts.map((each) => maskText(each) === each),
  ];
};

test.each(Object.entries(FACTS))("%s shows only what looks like that fact", (name, values) => {
  for (const value of values) expect(shownForms(name, value), value).not.toContain(false);
  for (const value of SECRETS) expect(shownForms(name, value), value).not.toContain(true);
  for (const value of [{ payload: "a" }, ["a"], Buffer.from("a")]) expect(redact({ [name]: value })[name]).toBe("***");
  expect(maskText(`{"${name}":{"content":"a"}}`)).toBe(`{"${name}":"***"}`);
});

test("a word is no time and no path, and a link is no endpoint", () => {
  const data = {
    JWT_SECRET_AT: "swordfish",
    tokenFromFile: "swordfish",
    tokenWithoutPrefix: "swordfish",
    ssoLoginTokenUrl: "https://sso.test/in/abc",
  };
  expect(Object.values(redact(data))).toEqual(["***", "***", "***", "***"]);
});

test("numbers, booleans and dates are facts", () => {
  const data = { tokenTtlMs: 5, passwordFromStdin: true, tokenExpiresAt: new Date(0) };
  expect(redact(data)).toEqual({ ...data, tokenExpiresAt: "1970-01-01T00:00:00.000Z" });
});

test("hash is secret beside a salt", () => {
  const row = { id: 1, hash: "a", salt: "b" };
  const shown = { id: 1, hash: "***", salt: "***" };
  expect(redact(row)).toEqual(shown);
  expect(documentMask("json")(JSON.stringify(row), DEFAULT_POLICY)).toBe(JSON.stringify(shown));
  expect(redact({ hash: "a" })).toEqual({ hash: "a" });
});

test("the members of a class are judged in the same way", async () => {
  const { Settings, Row, Commit } = await compile(`
    @OptionsToString() export class Settings {
      JWT_SECRET_AT = "PW-hunter2"; secretVersion = { payload: "PW" }; tokenFromFile: string = "PW-hunter2";
      tokenTtl = "15m"; tokenTtlMs = 5; passwordFile = "/run/password";
      get copy() { return this.JWT_SECRET_AT; }
    }
    @OptionsToString() export class Row { hash = "PW"; salt = "PW"; }
    @OptionsToString() export class Commit { hash = "3f2a"; }
  `);
  expect(allText(new Settings()) + allText(new Row())).not.toContain("PW");
  expect(redact(new Settings())).toMatchObject({ tokenTtl: "15m", tokenTtlMs: 5, passwordFile: "/run/password" });
  expect(redact(new Settings(), { secretNames: ["tokenTtl"] }).tokenTtl).toBe("***");
  expect(redact(new Commit())).toEqual({ hash: "3f2a" });
});
