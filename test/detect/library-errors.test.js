/** The real errors of libraries that quote a value, and secrets that only their structure or place gives away. */
import { spawnSync } from "node:child_process";
import { createHash, generateKeyPairSync } from "node:crypto";
import { APICallError, TypeValidationError } from "@ai-sdk/provider";
import { maskFormat, maskText, redact, stringify } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import Ajv from "ajv";
import { buildSchema, graphql } from "graphql";
import { GraphQLClient } from "graphql-request";
import Joi from "joi";
import { load } from "js-yaml";
import * as struct from "superstruct";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import YAML from "yaml";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { sink } from "../loggers/logged.js";
import { masked, unmark } from "./samples.js";

const PW = "hunter2x";

function logged(record) {
  const { stream, lines } = sink();
  createLogger({ base: null, timestamp: false }, stream).info(record);
  return lines[0];
}

const schema = buildSchema(
  "enum R { A } input I { password: Int, hook: String, role: R } type Query { a(input: I): Int }",
);

async function query(input) {
  throw (await graphql({ schema, source: "query($input: I) { a(input: $input) }", variableValues: { input } }))
    .errors[0];
}

const refusing = new GraphQLClient("http://127.0.0.1/", {
  fetch: async () => Response.json({ errors: [{ message: "no" }] }),
});

const refuse = (password, given) => () => z.object({ password }).parse({ password: given }, { reportInput: true });

test.each([
  ["Joi", () => Joi.attempt({ password: PW }, Joi.object({ password: Joi.string().pattern(/^\d/) })), "fails to match"],
  ["Joi, annotated", () => Joi.assert({ password: PW }, Joi.object({ password: Joi.string().min(99) })), "at least 99"],
  ["superstruct", () => struct.assert({ password: PW }, struct.object({ password: struct.number() })), "a number"],
  ["zod", refuse(z.string().min(99), PW), "too_small"],
  ["zod, on a list", refuse(z.array(z.number()), [PW]), "invalid_type"],
  ["zod, on an object", refuse(z.string(), { current: PW }), "received object"],
  ["zod, on a number", refuse(z.string(), 48214821), "received number"],
  ["zod, on a union", refuse(z.union([z.number(), z.object({ a: z.number() })]), { a: PW }), "invalid_union"],
  ["valibot", () => v.parse(v.object({ password: v.number() }), { password: PW }), "Expected number"],
  ["zod 3, on a choice", () => z3.object({ password: z3.enum(["a"]) }).parse({ password: PW }), "invalid_enum_value"],
  ["zod 3, on a literal", () => z3.object({ password: z3.literal("a") }).parse({ password: PW }), "invalid_literal"],
  ["valibot, on a list", () => v.parse(v.object({ password: v.array(v.number()) }), { password: [1, PW] }), "Expected"],
  [
    "valibot, on a number",
    () => v.parse(v.object({ password: v.string() }), { password: 48214821 }),
    "Expected string",
  ],
  ["valibot, on two lines", () => v.parse(v.object({ password: v.number() }), { password: `a\n${PW}` }), "Expected"],
  [
    "a driver that keeps the statement",
    () => Promise.reject(Object.assign(new Error("no"), { query: `insert into t values ('${PW}')` })),
    "insert into t values",
  ],
  ["GraphQL, on a scalar", () => query({ password: PW }), "non-integer value"],
  ["GraphQL, on an enum", () => query({ role: PW }), "does not exist"],
  ["GraphQL, on a field", () => query({ other: 1, hook: PW }), "unknown field"],
  ["graphql-request", () => refusing.request("query($hook: String) { a }", { hook: PW }), "query($hook: String)"],
  [
    "the AI SDK",
    () => Promise.reject(new APICallError({ message: "busy", url: "/", requestBodyValues: { messages: [PW] } })),
    "busy",
  ],
  [
    "the AI SDK, on a prompt",
    () => Promise.reject(new Error(new TypeValidationError({ value: [PW], cause: "no" }).message)),
    "validation failed",
  ],
  [
    "PostgreSQL, in a function",
    () =>
      Promise.reject(
        Object.assign(new Error("no"), {
          where: `SQL statement "insert into t values (1) returning "id"\n, '${PW}'"\nPL/pgSQL`,
        }),
      ),
    "insert into t values",
  ],
  ["a null byte", () => spawnSync("true", { env: { HOOK: `${PW}\0` } }), "without null bytes"],
  ["a wrong type", () => Buffer.alloc(PW), "Received type string"],
  ["a wrong number", () => createHash("md5").update(48214821), "Received type number"],
  ["a header", () => new Headers({ hook: `${PW}\nx` }), "invalid header value"],
  ["BigInt", () => BigInt(PW), "to a BigInt"],
  ["JSON.parse", () => JSON.parse(PW), "is not valid JSON"],
  ...[`hook: ${PW}: x`, `hook: *${PW}`].flatMap((text) => [
    [`yaml, on ${text}`, () => YAML.parse(text), "Error"],
    [`js-yaml, on ${text}`, () => load(text), "(1:"],
  ]),
])("the error of %s", async (_, fail, kept) => {
  const err = await (async () => fail())().then(
    () => undefined,
    (thrown) => thrown,
  );
  const planted = new RegExp(`${PW}|48214821`);
  expect(JSON.stringify([err.message, err])).toMatch(planted);
  expect(logged({ err })).toContain(kept);
  const outputs = [logged({ err }), logged({ error: err.message }), logged({ issues: err.issues ?? err.details })];
  outputs.push(
    stringify({ err, reason: err.message }),
    maskText(err.stack),
    maskText(JSON.stringify(err.issues ?? [])),
    redact(JSON.stringify({ error: err.message })),
  );
  expect(outputs.filter((output) => planted.test(output))).toEqual([]);
});

test("a rule holds for the input of an issue whose path goes through its name", () => {
  const { issues } = z.object({ bank: z.array(z.number()) }).safeParse({ bank: [PW] }, { reportInput: true }).error;
  expect(redact(issues, { rules: [{ name: "^bank$", format: "REDACTED" }] })[0].input).not.toContain(PW);
});

test.each([
  '{"path":["user","password"],"message":"Too small","input":"«PW»"}',
  '{"input": "«PW»", "path": ["token"]}',
])("an issue as text, with its input after or before its path: %s", (sample) =>
  expect([maskText(unmark(sample)), redact(unmark(sample))]).toEqual(Array(2).fill(masked(sample))),
);

test("the type that zod 3 has received stays", () => {
  const { message } = z3.object({ name: z3.string() }).safeParse({}).error;
  expect(maskText(message)).toBe(message);
});

/** What every output makes of some data, as an object and as JSON. */
function everywhere(data) {
  const texts = [JSON.stringify(data), JSON.stringify(data, null, 2)].map((text) => JSON.parse(redact(text)));
  return [redact(data), JSON.parse(logged({ data })).data, ...texts];
}

describe("a structure", () => {
  test.each([
    ["rsa", { modulusLength: 1024 }],
    ["ec", { namedCurve: "P-256" }],
  ])("a private %s JWK keeps its public members", (type, options) => {
    const keys = generateKeyPairSync(type, options);
    const [key, shown] = [keys.privateKey, keys.publicKey].map((each) => ({
      kid: "k1",
      ...each.export({ format: "jwk" }),
    }));
    const expected = Object.fromEntries(Object.keys(key).map((name) => [name, shown[name] ?? "***"]));
    expect(everywhere({ keys: [key, key] })).toEqual(Array(4).fill({ keys: [expected, expected] }));
  });

  test("a query log loses the parameters of a statement, and a search does not", () => {
    const [query, search] = [
      { query: "select * from users where pin = $1", params: [PW] },
      { query: "desk", params: [2] },
    ];
    const expected = { query: { ...query, params: "***" }, search };
    expect(redact({ query, search })).toEqual(expected);
    expect(JSON.parse(logged({ query, search }))).toMatchObject(expected);
  });

  test("a Secret of Kubernetes loses its values, and a ConfigMap does not", () => {
    const secret = { data: { hook: btoa(PW) }, kind: "Secret", metadata: { name: "db" }, stringData: { a: `${PW} }` } };
    expect(everywhere(secret)).toEqual(Array(4).fill({ ...secret, data: "***", stringData: "***" }));
    expect(maskText(YAML.stringify(secret))).toBe(
      "data:\n  ***\nkind: Secret\nmetadata:\n  name: db\nstringData:\n  ***\n",
    );
    const map = { ...secret, kind: "ConfigMap", d: "1", code: "E_NO", state: "CA" };
    expect(everywhere(map)).toEqual(Array(4).fill(map));
  });

  test("an issue of Ajv loses the value that failed", () => {
    const validate = new Ajv({ verbose: true }).compile({
      type: "object",
      properties: { password: { type: "number" } },
    });
    validate({ password: PW });
    const [issue] = validate.errors;
    expect([redact(issue), JSON.parse(logged({ issue })).issue]).toEqual(Array(2).fill({ ...issue, data: "***" }));
  });

  test("the code of an order stays beside its state", () => {
    const order = { code: "ORD-2025-00012345", state: "shipped" };
    expect(everywhere(order)).toEqual(Array(4).fill(order));
  });

  test("the parameters of an OAuth callback", () => {
    const parameters = new URLSearchParams({ code: PW + PW, state: "x" });
    expect(stringify(parameters)).toBe('{code="***", state="x"}');
    expect(redact({ query: { code: PW + PW, state: "x" } })).toEqual({ query: { code: "***", state: "x" } });
  });
});

test.each([
  "/callback?code=«PW»&state=x",
  "/login?next=%2Freset-password%2F«Zq7xK2mVb9Lw4RtY8nPc3Hd6»",
  "/action?mode=resetPassword&oobCode=«PW»&lang=en",
  '<a href="/callback?state=x&amp;code=«PW»',
  "https://a.test/forgot-password/«Zq7xK2mVb9Lw4RtY8nPc3Hd6»",
  "https://a.test/reset-password?t=«Zq7xK2mVb9Lw4RtY8nPc3Hd6»",
  "oci://registry.test:5000/shop@sha256:abcdef",
  "GET /?state=x&code=«PW» 302",
  "grant_type=authorization_code&code=«a1b2c3d4e5f6g7h8»",
  "POST /pay cardNumber=«4000 0566 5566 5556»&step=2",
  "<CanonicalRequestBytes>«50 55 54 0a»</CanonicalRequestBytes>",
  "[postgres://app:«PW»@db1.test/shop] is down, fallback=postgres://app:«PW»@db2.test/shop",
  "a=redis://:«PW»@one/1&b=redis://:«PW»@two/1",
  "(amqp://app:«PW»@mq.test/v) failed for ann@example.test",
  'Job(user={id=1, password=«"abcdef"»}, item=1)',
  "Job(user={id=1, password=«abcdef»}, item=1)",
  'Job(all=[id=1, password=«"abcdef"»], item=1)',
  ...["=== rotate token ===", "as ann (auth:KERBEROS)", "spark://Scheduler@10.0.0.4:48069", "/countries?code=DE"],
  ...["/src/verification/EmailVerificationServiceImpl.ts", "/docs/reset-password/how-to-choose-a-new-one"],
  `Unexpected token '<', "<!DOCTYPE "... is not valid JSON`,
])("%j", (sample) =>
  expect([maskText(unmark(sample)), redact(unmark(sample))]).toEqual([masked(sample), masked(sample)]),
);

test("counts and times are no secrets, and what stands beside them still is", () => {
  const counts = {
    ...{ tokenUsage: { promptTokens: 55 }, inputTokenDetails: { cacheRead: 3, audio: null, by: { text: 120000 } } },
    ...{
      tokens: { input: 5 },
      "gen_ai.response.time_to_first_token": 0.35,
      RATE_LIMIT_RPM_AUTH: 120,
      msPerToken: 12.5,
      "x-ratelimit-remaining-tokens": "149984",
    },
  };
  expect(everywhere(counts)).toEqual(Array(4).fill(counts));
  const secrets = {
    tokenDetails: { n: 1, value: PW },
    RATE_LIMIT_AUTH: PW,
    RATELIMIT_BYPASS_TOKENS: PW,
    accessToken: { n: 123456 },
    otpStatus: { n: 123456 },
  };
  expect(everywhere(secrets)).toEqual(
    Array(4).fill(Object.fromEntries(Object.keys(secrets).map((name) => [name, "***"]))),
  );
});

test("the command of a mail server's error stays", () => {
  const err = Object.assign(new Error("RCPT TO was refused"), { command: "RCPT TO" });
  expect(JSON.parse(logged({ err })).err).toMatchObject({ message: "RCPT TO was refused", command: "RCPT TO" });
});

test("R2* is the format *R2", () =>
  expect(["R2*", "R2*3"].map((format) => maskFormat("abcdefgh", format))).toEqual(["******gh", "***gh"]));
