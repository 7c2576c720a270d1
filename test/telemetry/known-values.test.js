import { IncomingMessage } from "node:http";
import { Writable } from "node:stream";
import { inspect } from "node:util";
import { maskText, maskValues, redact } from "@tostringer/runtime";
import { createLogger } from "@tostringer/runtime/pino";
import { createLogger as createWinston } from "@tostringer/runtime/winston";
import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import winston from "winston";
import { Db, sink } from "../loggers/logged.js";
import { compile, Project } from "../support/project.js";

afterEach(() => void delete globalThis[Symbol.for("tostringer.knownValues")]);

const isKnown = (value) => maskText(`(${value})`) === "(***)";

test("of the environment, it remembers what our rules hide", () => {
  const env = {
    API_KEY: "first-value",
    DATABASE_URL: "postgres://shop-user:second%2Fvalue@db-host.test/shop",
    REGION: "europe-west",
    SHORT_TOKEN: "seven77",
    DB_PASSWORD: "postgres",
    PWD: "/Users/Ann/Shop",
    GOOGLE_APPLICATION_CREDENTIALS: "/etc/shop/key.json",
  };
  maskValues(env);
  const texts = [
    "first-value",
    "second/value",
    "second%2Fvalue",
    "shop-user",
    "db-host.test",
    ...Object.values(env).slice(2),
  ];
  expect(texts.filter(isKnown)).toEqual(texts.slice(0, 3));
});

test("of a marked object, it remembers what that object's rules hide", async () => {
  const { Config } = await compile(`
    enum Mode { Careful = "careful-mode" }
    class Mail { @OutputMask({ prefixLen: 2 }) login = "hidden-1"; }
    @OptionsToString({ keys: "snake" }) export class Config {
      hostName = "shown-host"; mode = Mode.Careful; private note = "shown-note"; @OutputPlain() tokenKind = "shown-kind";
      mail = [new Mail()]; @OutputIgnore() draft = "hidden-2"; @OutputRedact() #pin = "hidden-3"; private apiKey = "hidden-4";
      credentials = { list: ["hidden-5"] }; @OutputUrl() link = "https://a.test/?key=hidden-7";
    }`);
  maskValues(new Config());
  const hidden = [1, 2, 3, 4, 5, 7].map((n) => `hidden-${n}`);
  expect([...hidden, "shown-host", "careful-mode", "shown-note", "shown-kind"].filter(isKnown)).toEqual(hidden);
});

test("each is hidden wherever it stands and in each spelling, and no other text changes", () => {
  const secrets = fc.stringMatching(/^Q[a-z "\\/&+é]{7,40}Z$/);
  const around = fc.stringMatching(/^[a-z ]{0,40}$/);
  const spellings = fc.constantFrom(
    String,
    encodeURIComponent,
    (text) => JSON.stringify(text).slice(1, -1),
    (text) => String(new URLSearchParams({ "": text })).slice(1),
  );
  const property = fc.property(
    fc.array(secrets, { minLength: 1 }),
    around,
    around,
    spellings,
    (all, before, after, spell) => {
      maskValues(all);
      expect(maskText(before + spell(all[0]) + after)).toBe(maskText(`${before}***${after}`));
    },
  );
  fc.assert(property, { seed: 22, numRuns: 200 });
});

test("it is hidden in the summary of a request, and in what an inspect hook returns", () => {
  const secret = "PW-by-value";
  maskValues([secret]);
  const request = Object.assign(new IncomingMessage(null), { method: "GET", url: `/hooks/${secret}` });
  let line;
  createLogger({ base: null, timestamp: false }, { write: (text) => (line = text) }, { instances: true }).info({
    request,
  });
  expect(JSON.parse(line).request).toEqual({ method: "GET", url: "/hooks/***", headers: {} });

  const format = winston.format.printf(({ response }) => (line = inspect(response)));
  const transports = [new winston.transports.Stream({ stream: new Writable({ write: (_, __, done) => done() }) })];
  const response = new Response("", { headers: { location: secret } });
  createWinston({ format, transports }, { instances: true }).info("sent", { response });
  expect(line).toContain("location: '***'");
});

test("the adapters hide it in messages, keys, numbers, errors and marked objects", () => {
  const secret = "PW-by-value";
  maskValues([secret, "12345678", undefined]);
  const record = () => ({
    a: [`x${secret}`],
    [secret]: 12345678,
    db: Object.assign(new Db(), { host: secret }),
    err: new Error(secret),
  });
  const { stream, take } = sink();
  createLogger({ base: null, timestamp: false }, stream).child({ b: secret }).info(record(), "got %s", secret);
  expect(take()).toMatchObject({
    a: ["x***"],
    "***": "***",
    b: "***",
    db: { host: "***" },
    err: { message: "***" },
    msg: "got ***",
  });

  let text = "";
  const transport = new winston.transports.Stream({ stream: new Writable({ write: (chunk) => (text += chunk) }) });
  createWinston({ transports: [transport] }).info(secret, record());
  expect(JSON.parse(text)).toMatchObject({ message: "***", db: { host: "***" } });
  expect(text).not.toContain(secret);
});

test("printing the global object shows no value, and redact is not affected", () => {
  maskValues(["PW-by-value"]);
  expect(
    inspect(
      Object.getOwnPropertySymbols(globalThis).map((key) => globalThis[key]),
      { customInspect: false, depth: 2 },
    ),
  ).not.toContain("PW-by-value");
  expect(redact("PW-by-value")).toBe("PW-by-value");
  expect(() => maskValues("PW-by-value")).toThrow("write maskValues([secret])");
});

test("the console and a crash hide it, by the project's own secret names", async () => {
  const source = `import { maskValues } from "@tostringer/runtime";
    import { maskConsole } from "@tostringer/runtime/console";
    import { maskCrashes } from "@tostringer/runtime/node";
    process.env.SHOP_PIN = "PW-" + "by-value";
    maskValues(process.env); maskConsole(); maskCrashes();
    console.log(process.env.SHOP_PIN, { pin: 1 });
    throw new Error(process.env.SHOP_PIN);`;
  const options = { compiler: { types: ["node"], lib: ["es2022"] }, plugin: { secretNames: ["pin"] } };
  const { output } = await (await Project.of({ "main.ts": source }, options).build()).node("dist/main.js");
  expect(output).toMatch(/^\*\*\* \{ pin: '\*\*\*' }\nError: \*\*\*\n/);
});
