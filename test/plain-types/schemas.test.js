/** Tags on the schemas of real libraries, logged through a plain pino logger and protected. */
import { expect, test } from "vitest";
import { Project } from "../support/project.js";
import { OUT } from "./logged.js";

const SCHEMAS = `import { z } from "zod";
  import * as z3 from "zod/v3";
  import * as v from "valibot";
  import { createEnv } from "@t3-oss/env-core";
  import { cleanEnv, num, str } from "envalid";
  import { Type, type Static } from "@sinclair/typebox";
  import { protect, type Secret } from "@tostringer/runtime";

  const given = { PORT: 80, HOOK: "PW-hook", API_KEY: "PW" };
  const strings = { PORT: "80", HOOK: "PW-hook", API_KEY: "PW" };
  export const Zod = z.object({
    PORT: z.number(),
    /** @OutputMask("*R4") */
    HOOK: z.string(),
    API_KEY: z.string(),
  });
  export const zod = Zod.parse(given);
  export const extended = Zod.extend({ NAME: z.string().default("n") }).omit({ PORT: true }).partial().parse(given);
  export const redeclared = Zod.extend({ HOOK: z.string().min(1) }).extend({ HOOK: z.string().max(9) }).parse(given);
  export const merged = Zod.merge(z.object({ HOOK: z.string().min(1) })).parse(given);
  export const frozen = Zod.readonly().parse(given);
  export const branded = z.object({ HOOK: z.string().transform((text): Secret => text) }).parse(given);
  /** @OptionsToString */
  const Defaults = z.object({ PORT: z.number(), API_KEY: z.string() });
  export const defaults = Defaults.parse(given);
  export const zod3 = z3.object({ PORT: z3.number(), /** @OutputMask("*R4") */ HOOK: z3.string(), API_KEY: z3.string() }).parse(given);
  export const valibot = v.parse(v.object({ PORT: v.number(), /** @OutputMask("*R4") */ HOOK: v.string(), API_KEY: v.string() }), given);
  const server = (isServer: boolean) => createEnv({
    server: { PORT: z.coerce.number(), /** @OutputMask("*R4") */ HOOK: z.string(), API_KEY: z.string() },
    runtimeEnv: strings,
    isServer,
  });
  export const t3 = server(true);
  export const envalid = cleanEnv(strings, { PORT: num(), /** @OutputMask("*R4") */ HOOK: str(), API_KEY: str() });
  export const Box = Type.Object({ PORT: Type.Number(), /** @OutputMask("*R4") */ HOOK: Type.String(), API_KEY: Type.String() });
  export const typebox: Static<typeof Box> = given;
  const Composite = Type.Composite([Box, Type.Object({ NAME: Type.Optional(Type.String()) })]);
  export const composite: Static<typeof Composite> = given;

  export const guarded = { zod: protect(Zod.parse(given)), frozen: protect(frozen), t3: protect(t3), envalid: protect(envalid) };
  export const inBrowser = protect(server(false));`;

const NAMES = [
  "zod",
  "extended",
  "redeclared",
  "merged",
  "frozen",
  "branded",
  "defaults",
  "zod3",
  "valibot",
  "t3",
  "envalid",
  "typebox",
  "composite",
];

const MAIN = `import { format } from "node:util";
  import { Value } from "@sinclair/typebox/value";
  import { redact, stringify } from "@tostringer/runtime";
  import { lines, log } from "./out.js";
  import * as schemas from "./schemas.js";

  ${NAMES.map((name) => `log.info({ value: schemas.${name} }, "${name}"); lines["redact ${name}"] = redact(schemas.${name});`).join("\n")}
  const print = console.log;
  console.log = (value: unknown) => (lines.parsed = value);
  console.log(Value.Parse(schemas.Box, { ...schemas.typebox }));
  console.log = print;
  for (const [name, value] of Object.entries<unknown>(schemas.guarded))
    lines["protected " + name] = [format(value), stringify(value), JSON.stringify(value)];
  const thrown = (read: () => unknown) => { try { return read(); } catch (error) { return (error as Error).message; } };
  class Holder { /** @OutputPlain */ port = 1; envalid = schemas.envalid; t3 = schemas.t3; }
  lines.held = redact(new Holder());
  lines.guards = [
    thrown(() => (schemas.guarded.envalid as any).MISSING), schemas.guarded.envalid.isProduction,
    Object.isFrozen(schemas.guarded.envalid), thrown(() => schemas.inBrowser.HOOK),
  ];
  process.stdout.write(JSON.stringify(lines));`;

const project = Project.of(
  { "out.ts": OUT, "schemas.ts": SCHEMAS, "main.ts": MAIN },
  { compiler: { types: ["node"] } },
);
const lines = JSON.parse(await (await project.build()).print());

const MASKED = { PORT: 80, HOOK: "***hook", API_KEY: "***" };
const UNUSUAL = {
  extended: { HOOK: "***hook", API_KEY: "***", NAME: "n" },
  branded: { HOOK: "***" },
  defaults: { PORT: 80, API_KEY: "***" },
};

test.each(NAMES)("a configuration from %s", (name) => {
  expect(lines[name]).toEqual(UNUSUAL[name] ?? MASKED);
  expect(lines[`redact ${name}`]).toEqual(UNUSUAL[name] ?? MASKED);
});

test("a result whose type is inferred from the logger's parameter keeps the rules of its schema", () => {
  expect(lines.parsed).toEqual(MASKED);
});

test.each(["zod", "frozen", "t3", "envalid"])("protect keeps the rules of %s after its type is forgotten", (name) => {
  expect(lines[`protected ${name}`]).toEqual([
    "{ PORT: 80, HOOK: '***hook', API_KEY: '***' }",
    'PORT=80, HOOK="***hook", API_KEY="***"',
    '{"PORT":80,"HOOK":"PW-hook","API_KEY":"PW"}',
  ]);
});

test("a marked class prints the proxies of envalid and t3-env by their rules", () => {
  expect(lines.held).toEqual({ port: 1, envalid: MASKED, t3: MASKED });
});

test("the copy that protect makes of a proxy still refuses what the proxy did", () => {
  expect(lines.guards).toEqual([
    expect.stringContaining("MISSING"),
    true,
    true,
    expect.stringContaining("server-side environment variable"),
  ]);
});
