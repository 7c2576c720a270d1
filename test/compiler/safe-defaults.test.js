import { redact } from "@tostringer/runtime";
import { expect, test } from "vitest";
import { allText } from "../support/outputs.js";
import { compile } from "../support/project.js";

const m = await compile(`
@OptionsToString() export class Inner { host = "h"; password = "PW"; }
@OptionsToString() export class Names {
  dbPass = "PW"; PGPASSWORD = "PW"; "x-api-key" = "PW"; secretAccessKey = "PW"; Authorization = "PW"; apiKey = 4821;
  maxTokens = 5; bypass = "b"; primaryKey = "id"; author = "ann";
  tokenTtlMs = 60; useToken = true; clientSecret?: string; credentials = new Inner(); secrets = { a: "PW" };
}
@OptionsToString() export class Data {
  DATABASE_URL = "postgres://app:PW@db.test/shop";
  dsn = "host=h password=PW";
  env = { HOME: "/home", AWS_SECRET_ACCESS_KEY: "PW" };
  headers = new Map([["Authorization", "PW"]]);
  variables = [{ name: "API_TOKEN", value: "PW" }, { key: "region", value: "eu" }];
}
@OptionsToString() export class Setting { constructor(public key: string, public value: string) {} }
export class Constructed {
  @OutputMask() code: string; dsn: string; label: string; header: string; address: string; ttl: number;
  constructor(/** @OutputMask */ public pin = "PW", code = "PW", token = "PW", host = "h", tokenTtl = 5) {
    this.code = code; this.dsn = "u/" + pin; this.label = code.trim(); this.header = "x " + token;
    this.address = host + ":1"; this.ttl = tokenTtl;
  }
}
const FALLBACK = "PW";
@OptionsToString() export class Untyped {
  signer: string; bearer?: string; store: object;
  constructor(secret = FALLBACK, token: string | undefined = FALLBACK, tokenStore = new Set([1])) {
    this.signer = secret; this.bearer = token; this.store = tokenStore;
  }
}
export class Getters {
  @OutputMask() pin = "PW";
  #seed = "PW";
  private password = "PW";
  copy = this.pin;
  get direct() { return "x" + this.pin; }
  get indirect() { return this.encode(); }
  get destructured() { const { password } = this; return password; }
  get everything() { return JSON.stringify({ ...this }); }
  get isSet() { return this.pin !== ""; }
  get harmless() { return this.#seed.length; }
  @OutputPlain() get length() { return this.pin.length; }
  encode() { return btoa(this.direct); }
}
`);

test("secret names, by word", () => {
  expect(redact(new m.Names())).toEqual({
    ...{
      dbPass: "***",
      PGPASSWORD: "***",
      "x-api-key": "***",
      secretAccessKey: "***",
      Authorization: "***",
      apiKey: "***",
    },
    ...{
      maxTokens: 5,
      bypass: "b",
      primaryKey: "id",
      author: "ann",
      tokenTtlMs: 60,
      useToken: true,
      clientSecret: null,
    },
    ...{ credentials: { host: "h", password: "***" }, secrets: "***" },
  });
});

test("credentials inside strings and plain data", () => {
  expect(redact(new m.Data())).toEqual({
    DATABASE_URL: "postgres://app:***@db.test/shop",
    dsn: "host=h password=***",
    env: { HOME: "/home", AWS_SECRET_ACCESS_KEY: "***" },
    headers: { Authorization: "***" },
    variables: [
      { name: "API_TOKEN", value: "***" },
      { key: "region", value: "eu" },
    ],
  });
});

test("a class that is a pair", () => {
  expect(`${new m.Setting("smtp.password", "PW")} ${new m.Setting("port", "25")}`).toBe(
    'Setting(key="smtp.password", value="***") Setting(key="port", value="25")',
  );
});

test("what is made from a hidden member is hidden, unless it is a boolean or marked plain", () => {
  expect(redact(new m.Getters())).toEqual({
    ...{ pin: "**", copy: "***", direct: "***", indirect: "***", destructured: "***", everything: "***" },
    ...{ isSet: true, harmless: 2, length: 2 },
  });
});

test("what a constructor makes from a hidden parameter is hidden", () => {
  expect(`${new m.Constructed()}`).toBe(
    'Constructed(code="**", dsn="***", label="***", header="***", address="h:1", ttl=5, pin="**")',
  );
  expect(`${new m.Untyped()}`).toBe('Untyped(signer="***", bearer="***", store=[1])');
});

test.each(["Names", "Data", "Getters"])("no output of %s holds the secret", (name) => {
  expect(allText(new m[name]())).not.toContain("PW");
});
