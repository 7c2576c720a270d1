import { redact } from "@tostringer/runtime";
import { describe, expect, test } from "vitest";
import * as words from "../../packages/runtime/src/detect/names/secret-words.js";
import { entriesOf } from "./tables.js";

const isHidden = (name, value = "text") => redact({ [name]: value })[name] === "***";

const SECRET_WORDS = {
  password: "password DB_PASSWD passphrase passCode MYSQL_PWD",
  "short for password": "dbPass PGPASS requirepass storepass ADMIN_PW bindpw ADMINPASS",
  secret: "clientSecret credentials awsCreds GIT_CRED",
  token: "accessToken bearer",
  "key to a service": "x-api-key serviceRoleKey consumerKey writeKey",
  "key by its use": "anonKey stripeLiveKey openaiKey openAiKey googleMapsKey recaptchaKey streamKey",
  "key to a payment service": "stripeKey stripe_key stripeTestKey paystackKey",
  "key to a messaging service": "sendGridKey mailgunKey resendKey",
  "key to a model": "anthropicKey openRouterKey deeplKey",
  "key to a platform": "awsKey supabaseKey newRelicKey",
  "key that proves who calls": "authKey licenseKey sessionKey",
  "private key": "privateKey masterKey unsealKeys DUO_SKEY JWT_PRIVATE_JWK privatePem",
  "key that only sounds harmless": "ACTIVE_RECORD_ENCRYPTION_PRIMARY_KEY COSMOS_DB_PRIMARY_KEY PAGERDUTY_ROUTING_KEY",
  "key file's content": "GOOGLE_SERVICE_ACCOUNT_JSON KEYSTORE_BASE64 kubeconfig .dockerconfigjson",
  "key of a cipher or signature": "signingKey vaultEncKey fernetKey encryptionKey",
  "key material": "salt pepper psk keyMaterial WALLET_SEED",
  header: "Authorization Set-Cookie authHeader DOCKER_AUTH_CONFIG masterauth",
  "proof of a sign-in": "JSESSIONID PHPSESSID code_verifier client_assertion SAML_RESPONSE",
  "second factor or way back in": "otp totp mnemonic seedPhrase backupCodes accessCode INVITATION_CODE",
  PIN: "ADMIN_PIN HSM_USER_PIN cardPin pinCode",
  "payment card": "cardNumber ccNum cvv securityCode creditCard DEBIT_CARD",
  "MongoDB's session token": "authMechanismProperties",
  "request that an error repeats": "requestBodyValues CanonicalRequestBytes StringToSignBytes",
  "secret only as the last word": "basicAuth jwt X-Amz-Signature GITHUB_PAT",
};

const HARMLESS_KEYS = {
  "meant to be published": "VAPID_PUBLIC_KEY STRIPE_PUBLISHABLE_KEY RECAPTCHA_SITE_KEY VITE_POSTHOG_KEY",
  "of a table": "PRIMARY_KEY PARTITION_KEY",
  "names something else": "CACHE_KEY AMQP_ROUTING_KEY OIDC_USERNAME_KEY SORT_COLUMN_KEY",
};

describe.each([
  ["SECRET_WORDS", SECRET_WORDS, true],
  ["HARMLESS_KEYS", HARMLESS_KEYS, false],
])("%s", (table, samples, hidden) => {
  const entries = entriesOf(words[table], samples);

  test.each([...entries])("%s", (entry, pattern) => {
    for (const name of samples[entry].split(" ")) {
      expect(name.replace(/(?<=[a-z])(?=[A-Z])|[_-]/g, " ").toLowerCase()).toMatch(new RegExp(pattern));
      expect(isHidden(name), name).toBe(hidden);
    }
  });
});

test.each([
  "SERVICE_ROLE_KEY",
  "VAULT_ENC_KEY",
  "MAILGUN_KEY",
  "APP_KEYS",
  "passwordOneTime",
  "API_KEY_BACKEND",
  "OPENSSL_KEY_V1",
  "GCS_KEY_BASE64",
  "PUBLICATION_KEY",
  "VITE_OPENAI_API_KEY",
  "tokensByHost",
])("%s is secret", (name) => expect(isHidden(name)).toBe(true));

test.each([
  "JWT_PUBLIC_KEY_BASE64",
  "CACHE_KEY_V2",
  "KEY",
  "stripePublishableKey",
  "awsObjectKey",
  "LED_PIN",
  "mapPin",
  "spin",
])("%s is not", (name) => expect(isHidden(name)).toBe(false));

test("facts about a secret are shown", () => {
  const facts = {
    passwordMinLength: 8,
    ACCESS_TOKEN_TTL: "15m",
    CORS_CREDENTIALS: "true",
    tokenType: "opaque",
    SESSION_SECURE_COOKIE: "false",
  };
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
  ["field", "oldValue"],
  ["path", "value"],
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
  [["AUTH", "ann", "PW"]],
  [["deploy", "--token", "PW", "--env", "prod"]],
  [["curl", "-u", "ann:PW", "https://h.test"]],
  [["mysql", "-h", "db", "-pPWx", "shop"]],
  [["id", "name", "password", "createdAt"]],
  [["aws", "configure", "set", "aws_secret_access_key", "PW4821x"]],
  [["git", "config", "user.password", "PW4821x"]],
  [["auth", "user-service", "billing"]],
  [["auth.service.ts", "auth.module.ts", "main.ts", "index.ts"]],
  [["mkdir", "-p", "build"]],
])("the list %j", (list) => {
  expect(redact(list)).toEqual(list.map((item) => (item.includes("PW") ? "***" : item)));
});
